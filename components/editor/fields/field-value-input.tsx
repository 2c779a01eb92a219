import type { ReactNode } from "react";
import { setValue } from "@/lib/card/set-value";
import { valueAt, type Json } from "@/lib/card/values";
import type { FieldNode } from "@/lib/edit/fields";
import { hasTemplate } from "@/lib/expression/parse";
import { toText } from "@/lib/expression/values";
import { optionsOf } from "@/lib/form/rule";
import { durationOf, minutesIn } from "@/lib/form/time";
import { Button } from "../../ui/button";
import { FIELD_CLASS, type ControlProps } from "../inspector/controls/control";
import { OrExpression } from "../inspector/controls/expression-chip";
import { InstantInput } from "../inspector/controls/instant-input";
import { ANY_NUMBER, NumberInput } from "../inspector/controls/number-input";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { Hint } from "../inspector/section";
import { ValueInput } from "../personalise/value-input";

type Props = ControlProps<Json> & { node: FieldNode };

const MINUTES = { min: 0, max: 525_600, integer: true };

function MomentInput({ node, label, value, onChange }: Props): ReactNode {
  if (node.kind === "dateTime")
    return (
      <div className="flex min-w-0 flex-1 flex-col items-stretch gap-1 [&_input]:px-1.5 [&_input]:text-[11px]">
        <InstantInput label={label} bindable value={toText(value)} onChange={onChange} />
        {value !== undefined && !hasTemplate(value) && (
          <Button
            variant="link"
            size="sm"
            aria-label={`Clear ${label.toLowerCase()}`}
            onClick={() => onChange(undefined)}
            className="h-6! self-end"
          >
            Clear
          </Button>
        )}
      </div>
    );
  return (
    <OrExpression of={{ label, value, bindable: true, onChange }} want={{ kind: "date" }}>
      <input
        type={node.kind ?? "date"}
        aria-label={label}
        max={node.kind === "time" ? undefined : "9999-12-31"}
        value={toText(value) ?? ""}
        onChange={({ target }) => onChange(target.value || undefined, true)}
        className={FIELD_CLASS}
      />
    </OrExpression>
  );
}

/** One control for each part of a value that has several. */
function Parts({
  parts,
  Input,
  ...props
}: Props & { parts: string[]; Input: (props: Props) => ReactNode }): ReactNode {
  const { label, value, onChange } = props;
  return (
    <OrExpression of={props} want={{ kind: "any" }}>
      <div className="flex min-w-0 flex-1 flex-col gap-1">
        {parts.map((part) => (
          <Input
            key={part}
            {...props}
            label={`${label}: ${part}`}
            value={valueAt(value, [part]) as Json}
            onChange={(next, burst) => onChange(setValue(value, [part], next) as Json, burst)}
          />
        ))}
      </div>
    </OrExpression>
  );
}

function WordsInput({ label, value, onChange }: Props): ReactNode {
  return (
    <TextInput
      label={label}
      placeholder={label.split(": ")[1] ?? "Empty"}
      value={toText(value)}
      onChange={onChange}
    />
  );
}

function SeveralInput({ node, label, value, onChange }: Props): ReactNode {
  const chosen = Array.isArray(value) ? value : [];
  const options = optionsOf(node);
  const toggle = (choice: Json): void => {
    const next = chosen.includes(choice) ? chosen.filter((other) => other !== choice) : [...chosen, choice];
    onChange(next.length > 0 ? next : undefined);
  };
  return (
    <OrExpression of={{ label, value, bindable: true, onChange }} want={{ kind: "list" }}>
      <div
        role="group"
        aria-label={label}
        className="flex max-h-40 min-w-0 flex-1 flex-col overflow-y-auto py-0.5 text-sm"
      >
        {options.length === 0 && <Hint>Nothing, or a list from data</Hint>}
        {options.map((option, index) => (
          <label key={index} className="flex h-6 shrink-0 items-center gap-1.5">
            <input
              type="checkbox"
              className="accent-accent"
              checked={chosen.includes(option.value)}
              onChange={() => toggle(option.value)}
            />
            <span className="truncate">{option.text}</span>
          </label>
        ))}
      </div>
    </OrExpression>
  );
}

/** A value of the kind that a field holds. `name` is its key: what the field starts with, or a bound. */
export function FieldValueInput({ name, ...props }: Props & { name: string }): ReactNode {
  const { node, label, value, onChange } = props;
  const plain = { label, value: value as never, bindable: true, onChange };
  if (node.multiple) return <SeveralInput {...props} />;
  if (node.type === "picker") return <Parts {...props} parts={["text", "value"]} Input={WordsInput} />;
  if (node.type === "date")
    return node.range && name === "value" ? (
      <Parts {...props} parts={["start", "end"]} Input={MomentInput} />
    ) : (
      <MomentInput {...props} />
    );
  if (node.type === "duration")
    return (
      <OrExpression of={plain}>
        <NumberInput
          label={label}
          bounds={MINUTES}
          suffix="minutes"
          value={minutesIn(toText(value) ?? "")}
          onChange={(minutes, burst) =>
            onChange(minutes === undefined ? undefined : durationOf(minutes), burst)
          }
        />
      </OrExpression>
    );
  if (node.type === "textField")
    return node.kind === "number" ? (
      <NumberInput {...plain} bounds={ANY_NUMBER} placeholder="Empty" />
    ) : (
      <WordsInput {...props} />
    );
  if (typeof node.options === "string") return <ValueInput {...plain} />;
  return (
    <SelectInput
      {...plain}
      none="Nothing"
      options={optionsOf(node).map((option) => [option.value, option.text] as const)}
    />
  );
}
