import { useState, type ReactNode } from "react";
import type { Action, ActionType } from "@/lib/card/action";
import { isEqual, isRecord, withoutUndefined, type Json } from "@/lib/card/values";
import { statePaths } from "@/lib/edit/state";
import { Button } from "../../ui/button";
import type { ControlProps } from "../inspector/controls/control";
import { CollectionInput } from "../inspector/controls/data-input";
import { NumberInput } from "../inspector/controls/number-input";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { Row } from "../inspector/section";
import { partOf, type Binding } from "../inspector/use-value";
import { ValueInput } from "../personalise/value-input";
import { useEditor } from "../store/context";
import { PathInput } from "./path-input";
import { setChoices } from "./set-choices";

interface FieldsProps<T extends ActionType> {
  action: Extract<Action, { type: T }>;
  onChange: Binding<Action>["onChange"];
  nodeId?: string;
}

const POSITIONS = { min: 0, max: 100_000, integer: true };
const OTHER = "Set it to…";

function useInitial(path: string | undefined, nodeId: string | undefined): Json | undefined {
  return useEditor((state) => statePaths(state.card, nodeId).get(path ?? ""));
}

/** A simple value or an expression, or else a group of values such as a cart's item. */
export function AnyValue({ label, value, onChange }: ControlProps<NonNullable<Json>>): ReactNode {
  const grouped = typeof value === "object";
  return (
    <>
      <Row>
        {grouped ? (
          <CollectionInput label={label} value={value} onChange={onChange} />
        ) : (
          <ValueInput label={label} value={value} onChange={(next, burst) => onChange(next ?? "", burst)} />
        )}
      </Row>
      {(grouped || !value) && (
        <Button
          variant="link"
          size="sm"
          onClick={() => onChange(grouped ? "" : { value1: "" })}
          className="-ml-2 self-start"
        >
          {grouped ? "Use a single value" : "Use a group of values"}
        </Button>
      )}
    </>
  );
}

export function SetFields({ action, onChange, nodeId }: FieldsProps<"set">): ReactNode {
  const initial = useInitial(action.path, nodeId);
  // Someone who is typing a value must not lose the field on passing a ready one, such as 0 on the way to 0.5.
  const [typed, setTyped] = useState(false);
  const choices = setChoices(action.path ?? "", initial);
  const [ready] = (!typed && [...choices].find(([, value]) => isEqual(value, action.value))) || [];
  const write = (value: Json | undefined, burst?: boolean): ReturnType<typeof onChange> =>
    onChange(withoutUndefined({ ...action, value }), burst);
  const choose = (choice = OTHER): void => {
    setTyped(choice === OTHER);
    if (choice !== OTHER) write(choices.get(choice));
  };
  const changePath = (
    path: string | undefined,
    held: Json | undefined,
    burst?: boolean,
  ): ReturnType<typeof onChange> => {
    const offered = setChoices(path ?? "", held);
    const value = offered.get(ready ?? "") ?? [...offered.values()][0] ?? (ready ? "" : (action.value ?? ""));
    setTyped(false);
    return onChange(withoutUndefined({ ...action, path, value }), burst);
  };
  return (
    <>
      <PathInput
        label="Value to change"
        kind="value"
        value={action.path}
        onChange={changePath}
        nodeId={nodeId}
      />
      {choices.size > 0 && (
        <Row>
          <SelectInput
            label="Change"
            options={[...choices.keys(), OTHER].map((choice) => [choice, choice] as const)}
            value={ready ?? OTHER}
            onChange={choose}
          />
        </Row>
      )}
      {action.path && !ready && (
        <AnyValue
          label="New value"
          value={action.value ?? undefined}
          onChange={(value, burst) => (setTyped(true), write(value, burst))}
        />
      )}
    </>
  );
}

export function InsertFields({ action: value, onChange, nodeId }: FieldsProps<"insert">): ReactNode {
  const path = partOf({ value, onChange }, "path");
  return (
    <>
      <PathInput
        label="List"
        kind="list"
        value={path.value}
        onChange={(next, _, burst) => path.onChange(next, burst)}
        nodeId={nodeId}
      />
      <AnyValue label="Value to add" {...partOf({ value, onChange }, "value")} />
      <NumberInput
        label="Position"
        prefix="Position"
        placeholder="last (0 is first)"
        bounds={POSITIONS}
        {...partOf({ value, onChange }, "index")}
      />
    </>
  );
}

export function PutFields({ action: value, onChange, nodeId }: FieldsProps<"put">): ReactNode {
  const path = partOf({ value, onChange }, "path");
  return (
    <>
      <PathInput
        label="Dictionary"
        kind="dictionary"
        value={path.value}
        onChange={(next, _, burst) => path.onChange(next, burst)}
        nodeId={nodeId}
      />
      <TextInput label="Key" placeholder="Key" {...partOf({ value, onChange }, "key")} />
      <AnyValue label="Value to put" {...partOf({ value, onChange }, "value")} />
    </>
  );
}

const REMOVALS = [
  ["key", "The entry with a key"],
  ["index", "The item at a position"],
  ["value", "Items that equal a value"],
] as const;
const BLANKS = { key: "", index: 0, value: "" };

export function RemoveFields({ action: value, onChange, nodeId }: FieldsProps<"remove">): ReactNode {
  const initial = useInitial(value.path, nodeId);
  const { key: _key, index: _index, value: _value, ...bare } = value;
  const [by] = REMOVALS.find(([key]) => value[key] !== undefined) ?? [];
  const fits = ([key]: (typeof REMOVALS)[number]): boolean =>
    key === by || initial === undefined || (key === "key") === isRecord(initial);
  // Without its key the action would empty the list, so a cleared field leaves a blank.
  const field = <K extends keyof typeof BLANKS>(key: K): Binding<NonNullable<(typeof value)[K]>> => ({
    value: value[key] ?? undefined,
    onChange: (next, burst) => onChange({ ...bare, [key]: next ?? BLANKS[key] }, burst),
  });
  return (
    <>
      <PathInput
        label="List or dictionary"
        kind="collection"
        value={value.path}
        onChange={(path, _, burst) => onChange(withoutUndefined({ ...value, path }), burst)}
        nodeId={nodeId}
      />
      <Row>
        <SelectInput
          label="What to remove"
          none="Everything in it"
          options={REMOVALS.filter(fits)}
          value={by}
          onChange={(key) => onChange(key ? { ...bare, [key]: BLANKS[key] } : bare)}
        />
      </Row>
      {by === "key" && <TextInput label="Key" placeholder="Key" {...field("key")} />}
      {by === "index" && (
        <NumberInput label="Position" prefix="Position (0 is first)" bounds={POSITIONS} {...field("index")} />
      )}
      {by === "value" && <AnyValue label="Value to remove" {...field("value")} />}
    </>
  );
}
