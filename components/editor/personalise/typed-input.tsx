import type { ReactNode } from "react";
import { toText } from "@/lib/expression/values";
import { guessValue, type Simple } from "@/lib/personalise/chip";
import type { NameType } from "@/lib/personalise/names";
import { FIELD_CLASS, type ControlProps } from "../inspector/controls/control";
import { ANY_NUMBER, NumberInput } from "../inspector/controls/number-input";
import { SelectInput } from "../inspector/controls/select-input";
import { TextInput } from "../inspector/controls/text-input";
import { PersonalScope } from "./scope";

const ANSWERS = [
  ["true", "Yes"],
  ["false", "No"],
] as const;

interface TypedInputProps extends ControlProps<Simple> {
  type: NameType;
  placeholder?: string;
}

function Control({ type, label, value, onChange, placeholder }: TypedInputProps): ReactNode {
  const text = toText(value);
  if (type === "number" && typeof (value ?? 0) === "number")
    return (
      <NumberInput
        label={label}
        bounds={ANY_NUMBER}
        placeholder={placeholder}
        value={value as number}
        onChange={onChange}
      />
    );
  if (typeof value === "boolean" || (type === "boolean" && value === undefined))
    return (
      <SelectInput
        label={label}
        none={placeholder ?? "None"}
        options={ANSWERS}
        value={text}
        onChange={(answer) => onChange(answer === undefined ? undefined : answer === "true")}
      />
    );
  // A date field would lose the time of an instant.
  if (type === "date" && /^(?:\d{4}-\d\d-\d\d)?$/.test(text ?? ""))
    return (
      <input
        type="date"
        aria-label={label}
        max="9999-12-31"
        value={text ?? ""}
        onChange={(event) => onChange(event.target.value || undefined, true)}
        className={FIELD_CLASS}
      />
    );
  const guesses = type === "any" || type === "number";
  return (
    <TextInput
      label={label}
      placeholder={placeholder}
      value={text || undefined}
      onChange={(next, burst) => onChange(next !== undefined && guesses ? guessValue(next) : next, burst)}
    />
  );
}

/** A value of a type of the registry. It is taken as it is typed: braces in it are only braces. */
export function TypedInput(props: TypedInputProps): ReactNode {
  return (
    <PersonalScope value={undefined}>
      <Control {...props} />
    </PersonalScope>
  );
}
