import type { ReactNode } from "react";
import { BOUNDS } from "@/lib/card/bounds";
import { isRecord, own, valueAt, type Json } from "@/lib/card/values";
import { placeOf } from "@/lib/edit/locate";
import type { Operation } from "@/lib/edit/operation";
import { renameState, stateNameFault } from "@/lib/edit/state";
import { KindInput, ValueOfKind } from "../inspector/controls/data-input";
import { NumberInput } from "../inspector/controls/number-input";
import { TextInput } from "../inspector/controls/text-input";
import { Toggle } from "../inspector/controls/toggle";
import { Hint, Row } from "../inspector/section";
import { useEditor, useEditorStore } from "../store/context";
import { typing, type EditorState } from "../store/store";
import { EntryRow } from "./entry-row";
import { innerNameFault, keyNameFault } from "./key-name";
import { writingState } from "./new-state-key";
import { useCardValue } from "./use-card-value";

const DEFAULT_DAYS = 30;

function RememberRows({ name }: { name: string }): ReactNode {
  const { value, onChange } = useCardValue<number>("remember", name, "days");
  return (
    <>
      <div className="flex min-h-7 items-center text-sm text-muted">
        Remember it on the device
        <Toggle
          label="Remember"
          value={value !== undefined}
          onChange={(on) => onChange(on ? DEFAULT_DAYS : undefined)}
        />
      </div>
      {value !== undefined && (
        <Row label="For">
          <NumberInput
            label="Days to remember"
            suffix="days"
            bounds={{ ...BOUNDS.days, min: 0.001 }}
            value={value}
            onChange={(days, burst) => onChange(days ?? DEFAULT_DAYS, burst)}
          />
        </Row>
      )}
    </>
  );
}

interface KeyProps {
  owner?: string;
  name: string;
  value: Json;
}

function KeyEditor({ owner, name, value }: KeyProps): ReactNode {
  const store = useEditorStore();
  const write = (next: Json, burst?: boolean): string | undefined =>
    store.getState().edit(writingState(owner, name, next), {
      group: burst ? typing(`state ${owner} ${name}`) : undefined,
      quiet: burst,
    });
  const rename = (path: string[], to: string): string | undefined => {
    const { card, edit } = store.getState();
    return edit({ type: "replace", card: renameState(card, { owner, path, to }) }, { quiet: true });
  };
  const renameKey = (to = ""): string | undefined =>
    to === name
      ? undefined
      : (keyNameFault(to) ?? stateNameFault(store.getState().card, owner, to) ?? rename([name], to));
  return (
    <>
      <Row label="Name">
        <TextInput label="Name of the value" whenDone value={name} onChange={renameKey} />
      </Row>
      <Row label="Kind">
        <KindInput label="Kind" value={value} onChange={write} />
      </Row>
      {value !== null && (
        <Row label={typeof value === "object" ? undefined : "At first"}>
          <ValueOfKind
            label="Initial value"
            value={value}
            onChange={write}
            onRename={(path, to) => innerNameFault(to) ?? rename([name, ...path], to)}
          />
        </Row>
      )}
      {owner === undefined && <RememberRows name={name} />}
      <Hint>Expressions read it as state.{name}. They follow when you rename it.</Hint>
    </>
  );
}

function summaryOf(value: Json): string {
  if (Array.isArray(value)) return `List of ${value.length}`;
  if (isRecord(value)) return `Group of ${Object.keys(value).length}`;
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return typeof value === "string" ? `“${value}”` : String(value ?? "Nothing");
}

function stateOf({ card }: EditorState, owner: string | undefined): Record<string, Json> | undefined {
  return owner === undefined ? card.state : placeOf(card, owner)?.node.state;
}

/** The keys of a node's own state, or with no owner the card's. */
export default function StateKeys({ owner }: { owner?: string }): ReactNode {
  const store = useEditorStore();
  const state = useEditor((editor) => stateOf(editor, owner));
  const remember = useEditor(({ card }) => (owner === undefined ? card.remember : undefined));
  const remove = (name: string): void => {
    const forget: Operation[] = own(remember ?? {}, name)
      ? [{ type: "setCard", path: ["remember", name], value: undefined }]
      : [];
    store.getState().edit([...forget, writingState(owner, name, undefined)]);
  };
  return Object.entries(state ?? {}).map(([name, value], index) => (
    <EntryRow
      key={index}
      label={`State ${name}`}
      name={name}
      summary={summaryOf(value) + (valueAt(remember, [name]) ? ", remembered" : "")}
      side={owner === undefined ? "right" : "left"}
      onRemove={() => remove(name)}
    >
      <KeyEditor owner={owner} name={name} value={value} />
    </EntryRow>
  ));
}
