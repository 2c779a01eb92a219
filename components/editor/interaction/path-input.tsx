import { useState, type ReactNode } from "react";
import { isRecord, type Json } from "@/lib/card/values";
import { stateNameFault, statePaths } from "@/lib/edit/state";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { Row } from "../inspector/section";
import { PersonalScope } from "../personalise/scope";
import { useEditor, useEditorStore } from "../store/context";
import { keyNameFault } from "./key-name";

/** The kinds of value that an action can be about, and what a new one starts as. */
const KINDS = {
  value: { "yes/no": false, number: 0, text: "" },
  list: { list: [] },
  dictionary: { dictionary: {} },
  collection: { list: [], dictionary: {} },
} satisfies Record<string, Record<string, Json>>;

const FITS: Record<keyof typeof KINDS, (value: Json) => boolean> = {
  value: () => true,
  list: Array.isArray,
  dictionary: isRecord,
  collection: (value) => Array.isArray(value) || isRecord(value),
};

// No path has braces, so these choices cannot be mistaken for one.
const TYPE_IT = "{path}";
const creating = (noun: string): string => `{${noun}}`;

interface PathInputProps {
  label: string;
  kind: keyof typeof KINDS;
  value: string | undefined;
  /** Hears the path, and what the state holds there at first. */
  onChange: (
    path: string | undefined,
    initial: Json | undefined,
    burst?: boolean,
  ) => string | undefined | void;
  nodeId?: string;
}

/** Picks a path of the state. It can also add a key to the card's state, or take a path that is not there yet. */
export function PathInput({ label, kind, value, onChange, nodeId }: PathInputProps): ReactNode {
  const store = useEditorStore();
  const paths = statePaths(
    useEditor((state) => state.card),
    nodeId,
  );
  const [special, setSpecial] = useState<string>();
  const blanks = Object.entries<Json>(KINDS[kind]);
  const [, blank] = blanks.find(([noun]) => creating(noun) === special) ?? [];
  const options = [
    ...[...paths].flatMap(([path, initial]) => (FITS[kind](initial) ? [[path, path] as const] : [])),
    ...blanks.map(([noun]) => [creating(noun), `New ${noun}…`, "Something else"] as const),
    [TYPE_IT, "Type a path…", "Something else"] as const,
  ];
  const choose = (choice: string | undefined): void => {
    setSpecial(choice?.startsWith("{") ? choice : undefined);
    if (!choice?.startsWith("{")) onChange(choice, paths.get(choice ?? ""));
  };
  const create = (name = ""): string | undefined | void => {
    const { card, edit } = store.getState();
    const fault =
      keyNameFault(name) ??
      stateNameFault(card, undefined, name) ??
      edit({ type: "setCard", path: ["state", name], value: blank }, { quiet: true });
    if (fault) return fault;
    setSpecial(undefined);
    return onChange(name, blank);
  };
  return (
    <PersonalScope value={undefined}>
      <Row>
        <SelectInput
          label={label}
          none={`Choose a ${label.toLowerCase()}`}
          options={options}
          value={special ?? value}
          onChange={choose}
        />
      </Row>
      {blank !== undefined && (
        <TextInput
          label="Name of the new value"
          placeholder="Name it, and press Enter"
          whenDone
          value={undefined}
          onChange={create}
        />
      )}
      {special === TYPE_IT && (
        <TextInput
          label="Path"
          placeholder="Such as cart.items.0"
          value={value}
          onChange={(path, burst) => onChange(path, paths.get(path ?? ""), burst)}
        />
      )}
    </PersonalScope>
  );
}
