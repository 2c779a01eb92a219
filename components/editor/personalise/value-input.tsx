import type { ReactNode } from "react";
import type { Json } from "@/lib/card/values";
import { soleExpression } from "@/lib/expression/pieces";
import { toNumber, toText } from "@/lib/expression/values";
import type { ControlProps } from "../inspector/controls/control";
import { ExpressionChip } from "../inspector/controls/expression-chip";
import { ANY_NUMBER, NumberInput } from "../inspector/controls/number-input";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { Toggle } from "../inspector/controls/toggle";

const KINDS = [
  ["string", "Text"],
  ["number", "Number"],
  ["boolean", "Yes/no"],
] as const;

const ANY = { kind: "any" } as const;

function Literal({ label, value, onChange }: ControlProps<Json>): ReactNode {
  if (typeof value === "boolean")
    return <Toggle bindable label={label} value={value} onChange={(on) => onChange(on ?? false)} />;
  if (typeof value === "number")
    return (
      <NumberInput
        bindable
        label={label}
        bounds={ANY_NUMBER}
        value={value}
        onChange={(number, burst) => onChange(number ?? 0, burst)}
      />
    );
  if (typeof value === "object")
    return <code className="min-w-0 flex-1 truncate text-xs leading-7">{JSON.stringify(value)}</code>;
  return <TextInput label={label} placeholder="Value" want={ANY} value={value} onChange={onChange} />;
}

/** A text, a number, a yes or no, or an expression. */
export function ValueInput(props: ControlProps<Json>): ReactNode {
  const { label, value, onChange } = props;
  if (typeof value === "string" && soleExpression(value))
    return <ExpressionChip label={label} value={value} want={ANY} onChange={onChange} />;
  const converted = { string: toText(value) ?? "", number: toNumber(value) ?? 0, boolean: true };
  return (
    <div className="flex min-w-0 flex-1 items-start gap-1">
      <SelectInput
        label={`Kind of ${label.toLowerCase()}`}
        options={KINDS}
        none={typeof value === "object" ? "Other" : undefined}
        value={typeof value === "object" ? undefined : (typeof (value ?? "") as keyof typeof converted)}
        onChange={(kind) => kind && onChange(converted[kind])}
        className="max-w-20"
      />
      <Literal {...props} />
    </div>
  );
}
