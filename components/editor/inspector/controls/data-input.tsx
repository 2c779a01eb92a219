import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { Json } from "@/lib/card/values";
import { Button, IconButton } from "../../../ui/button";
import type { ControlProps } from "./control";
import { ANY_NUMBER, NumberInput } from "./number-input";
import { SelectInput } from "./select-input";
import { TextInput } from "./text-input";
import { Toggle } from "./toggle";

const BLANKS = { Text: "", Number: 0, "Yes/no": false, List: [], Group: {}, Nothing: null } satisfies Record<
  string,
  Json
>;
type Kind = keyof typeof BLANKS;
const KINDS = (Object.keys(BLANKS) as Kind[]).map((kind) => [kind, kind] as const);

type Collection = Json[] | Record<string, Json>;
type Change<T> = (value: T, burst?: boolean) => string | undefined | void;

function kindOf(value: Json): Kind {
  if (typeof value === "object") return value === null ? "Nothing" : Array.isArray(value) ? "List" : "Group";
  return typeof value === "string" ? "Text" : typeof value === "number" ? "Number" : "Yes/no";
}

interface DataProps<T> {
  label: string;
  value: T;
  onChange: Change<T>;
  /** Renames the key at a path inside the value, where more than the value has to follow. */
  onRename?: (path: string[], to: string) => string | undefined;
}

export function KindInput({ label, value, onChange }: DataProps<Json>): ReactNode {
  return (
    <SelectInput
      label={label}
      options={KINDS}
      value={kindOf(value)}
      onChange={(kind = "Text") => onChange(BLANKS[kind])}
    />
  );
}

/** The control that fits a value's kind. */
export function ValueOfKind({ label, value, onChange, onRename }: DataProps<Json>): ReactNode {
  if (value === null) return null;
  if (typeof value === "object")
    return <CollectionInput label={label} value={value} onChange={onChange} onRename={onRename} />;
  if (typeof value === "boolean")
    return <Toggle label={label} value={value} onChange={(on) => onChange(on ?? false)} />;
  if (typeof value === "string")
    return (
      <TextInput
        label={label}
        placeholder="Value"
        value={value}
        onChange={(text, burst) => onChange(text ?? "", burst)}
      />
    );
  return (
    <NumberInput
      label={label}
      bounds={ANY_NUMBER}
      value={value}
      onChange={(number, burst) => onChange(number ?? 0, burst)}
    />
  );
}

export function CollectionInput({ label, value, onChange, onRename }: DataProps<Collection>): ReactNode {
  const list = Array.isArray(value);
  const entries = Object.entries(value);
  const write: Change<[string, Json][]> = (next, burst) =>
    onChange(list ? next.map(([, item]) => item) : Object.fromEntries(next), burst);
  const rename = (index: number, [from, item]: [string, Json], name?: string): ReturnType<typeof write> => {
    if (!name) return "Give it a name.";
    if (name === from) return undefined;
    if (Object.hasOwn(value, name)) return "That name is taken.";
    return onRename ? onRename([from], name) : write(entries.with(index, [name, item]), true);
  };
  const add = (): void => {
    let count = entries.length + 1;
    while (Object.hasOwn(value, `value${count}`)) count += 1;
    // A list's items are alike as a rule, so a new one starts as a copy of the last.
    write([...entries, [`value${count}`, list ? (value.at(-1) ?? "") : ""]]);
  };
  return (
    <div role="group" aria-label={label} className="flex min-w-0 flex-1 flex-col gap-2">
      {entries.map(([name, item], index) => (
        <div key={index} className="flex flex-col gap-1 border-l-2 pl-2">
          <div className="flex items-start gap-1">
            {!list && (
              <TextInput
                label={`Name of ${name}`}
                whenDone
                value={name}
                onChange={(next) => rename(index, [name, item], next)}
              />
            )}
            <KindInput
              label={`Kind of ${name}`}
              value={item}
              onChange={(next) => write(entries.with(index, [name, next]))}
            />
            <IconButton
              icon={Minus}
              label={`Remove ${name}`}
              onClick={() => write(entries.toSpliced(index, 1))}
              className="-mr-1.5"
            />
          </div>
          <ValueOfKind
            onRename={onRename && ((path, to) => onRename([name, ...path], to))}
            label={`Value of ${name}`}
            value={item}
            onChange={(next, burst) => write(entries.with(index, [name, next]), burst)}
          />
        </div>
      ))}
      <Button variant="link" size="sm" icon={Plus} onClick={add} className="-ml-2 self-start">
        {list ? "Add an item" : "Add a value"}
      </Button>
    </div>
  );
}

/** Named values for the host app, of any JSON kind, edited without JSON. */
export function DataInput({ label, value = {}, onChange }: ControlProps<Record<string, Json>>): ReactNode {
  const write: Change<Collection> = (next, burst) =>
    onChange(Object.keys(next).length > 0 ? (next as Record<string, Json>) : undefined, burst);
  return <CollectionInput label={label} value={value} onChange={write} />;
}
