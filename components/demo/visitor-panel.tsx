import { Eraser, UserPlus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { isEqual } from "@/lib/card/values";
import { useCardstock, type Data } from "@/sdk";
import { Button } from "../ui/button";
import { Field, Select, Textarea } from "../ui/form";
import { Panel } from "../ui/panel";
import { Notice } from "../ui/states";
import { LOCALES, newVisitor, parseValues, PEOPLE, SITUATIONS, type Values, type Visitor } from "./visitor";

const APPS = { 3: "Latest (schema 3)", 2: "Older app (schema 2)", 1: "Old app (schema 1)" };

interface ChoiceProps<T> {
  label: string;
  value: T;
  onChange: (value: T) => void;
}

function Choice({ label, value, options, onChange }: ChoiceProps<string> & { options: object }): ReactNode {
  return (
    <Field label={label}>
      {(control) => (
        <Select {...control} value={value} onChange={(event) => onChange(event.target.value)}>
          {Object.entries(options).map(([key, name]) => (
            <option key={key} value={key}>
              {name}
            </option>
          ))}
        </Select>
      )}
    </Field>
  );
}

function Preset({
  label,
  value,
  presets,
  onChange,
}: ChoiceProps<Data> & { presets: Record<string, Data> }): ReactNode {
  const names = Object.keys(presets);
  const chosen = names.find((name) => isEqual(presets[name], value)) ?? "Your own";
  const options = Object.fromEntries([...names, chosen].map((name) => [name, name]));
  return (
    <Choice
      label={label}
      value={chosen}
      options={options}
      onChange={(name) => onChange(presets[name] ?? value)}
    />
  );
}

function ValuesForm({ initial, onApply }: { initial: string; onApply: (values: Values) => void }): ReactNode {
  const [text, setText] = useState(initial);
  const [fault, setFault] = useState<string>();
  const apply = (): void => {
    try {
      onApply(parseValues(text));
      setFault(undefined);
    } catch (error) {
      setFault((error as Error).message);
    }
  };
  return (
    <div className="mt-2 flex flex-col gap-2">
      <Textarea
        aria-label="Values as JSON"
        rows={12}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
        className="font-mono text-xs!"
      />
      {fault && <Notice>{fault}</Notice>}
      <Button onClick={apply}>Use these values</Button>
    </div>
  );
}

interface VisitorPanelProps {
  visitor: Visitor;
  onChange: (visitor: Visitor) => void;
  /** Called once the device has forgotten what everyone saw. */
  onForget: () => void;
}

/** Chooses who is in the shop, and which app they have. */
export function VisitorPanel({ visitor, onChange, onForget }: VisitorPanelProps): ReactNode {
  const { clearCache, clearHistory } = useCardstock();
  const [stranger, setStranger] = useState(newVisitor);
  const { user, data, host, locale, schemaVersion } = visitor;
  const change = (part: Partial<Visitor>): void => onChange({ ...visitor, ...part });
  const json = JSON.stringify({ user, data, host }, null, 2);
  function welcomeAnother(): void {
    const next = newVisitor();
    setStranger(next);
    change({ user: next });
  }
  function forget(): void {
    clearHistory();
    clearCache();
    onForget();
  }
  return (
    <Panel title="Visitor">
      <Preset
        label="Person"
        value={user}
        presets={{ ...PEOPLE, "A new visitor": stranger }}
        onChange={(next) => change({ user: next })}
      />
      <div className="grid grid-cols-2 gap-2">
        <Button icon={UserPlus} title="Someone new, who may get another variant" onClick={welcomeAnother}>
          New visitor
        </Button>
        <Button icon={Eraser} title="Forgets what was seen and dismissed on this device" onClick={forget}>
          Forget history
        </Button>
      </div>
      <Preset label="Data" value={data} presets={SITUATIONS} onChange={(next) => change({ data: next })} />
      <Choice
        label="Language"
        value={locale}
        options={LOCALES}
        onChange={(next) => change({ locale: next })}
      />
      <Choice
        label="App version"
        value={String(schemaVersion)}
        options={APPS}
        onChange={(next) => change({ schemaVersion: Number(next) })}
      />
      <details className="text-sm">
        <summary className="cursor-pointer font-medium">Edit the values</summary>
        <ValuesForm key={json} initial={json} onApply={change} />
      </details>
    </Panel>
  );
}
