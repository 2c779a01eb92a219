import { Minus } from "lucide-react";
import type { ReactNode } from "react";
import { labelOfPath } from "@/lib/expression/describe";
import { guessValue, type Simple } from "@/lib/personalise/chip";
import { typeOfValue, type Name, type NameType } from "@/lib/personalise/names";
import { operatorOf, OPERATORS_BY_TYPE, type OperatorName, type Rule } from "@/lib/personalise/rules";
import { IconButton } from "../../ui/button";
import { FIELD_CLASS, type ControlProps } from "../inspector/controls/control";
import { SelectInput } from "../inspector/controls/select-input";
import { useDraft } from "../inspector/controls/use-draft";
import { CHIP_CLASS, NameButton } from "./name-button";
import { TypedInput } from "./typed-input";

const DATE_WORDS: Partial<Record<OperatorName, string>> = { above: "is after", below: "is before" };

function blankOf(type: NameType): Simple {
  return type === "number" ? 0 : type === "date" ? new Date().toISOString().slice(0, 10) : "";
}

/** A first rule about a name, which starts from its value in the samples. */
export function ruleFor({ path, type, example }: Name): Rule {
  const [operator] = OPERATORS_BY_TYPE[type];
  const known = type !== "date" && (typeof example === "string" || typeof example === "number");
  return { path, operator, value: known ? example : blankOf(type) };
}

function withOperator(rule: Rule, operator: OperatorName, type: NameType): Rule {
  const values = [rule.value ?? []].flat().filter((value) => value !== "");
  return {
    ...rule,
    operator,
    value: operatorOf(operator).takes === "values" ? values : (values[0] ?? blankOf(type)),
  };
}

function ValuesInput({
  label,
  value,
  onChange,
  numeric,
}: ControlProps<Simple[]> & { numeric: boolean }): ReactNode {
  const [draft, keep] = useDraft(value);
  const type = (text: string): void => {
    const words = text.split(",").flatMap((word) => word.trim() || []);
    const next = numeric ? words.map(guessValue) : words;
    keep({ text }, onChange(next, true) ? value : next);
  };
  return (
    <input
      aria-label={label}
      placeholder="gold, silver"
      value={draft?.text ?? value?.join(", ") ?? ""}
      onChange={(event) => type(event.target.value)}
      onBlur={() => keep(undefined)}
      className={FIELD_CLASS}
    />
  );
}

interface RuleRowProps {
  label: string;
  rule: Rule;
  names: Name[];
  onChange: (rule: Rule, burst?: boolean) => string | undefined | void;
  onRemove: () => void;
}

/** One test of one name. It knows nothing of cards: give it any names. */
export function RuleRow({ label, rule, names, onChange, onRemove }: RuleRowProps): ReactNode {
  const { path, operator, value } = rule;
  const name = names.find((known) => known.path === path);
  const type = name?.type ?? "any";
  const itemType = names.find((known) => known.path === `${path}.0`)?.type ?? "text";
  const options = [...new Set([...OPERATORS_BY_TYPE[type], operator])].map(
    (each) => [each, (type === "date" && DATE_WORDS[each]) || operatorOf(each).label] as const,
  );
  const { takes } = operatorOf(operator);
  return (
    <div role="group" aria-label={label} className="flex flex-col gap-1 border-l-2 pl-2">
      <div className="flex gap-1">
        <NameButton
          names={names}
          title={path}
          onPick={(picked) => onChange(ruleFor(picked))}
          className={CHIP_CLASS}
        >
          <span className="truncate">{name?.label ?? labelOfPath(path)}</span>
        </NameButton>
        <IconButton
          icon={Minus}
          label={`Remove ${label.toLowerCase()}`}
          onClick={onRemove}
          className="-mr-1.5"
        />
      </div>
      <div className="grid auto-cols-fr grid-flow-col gap-1">
        <SelectInput
          label="Test"
          options={options}
          value={operator}
          onChange={(next = operator) => onChange(withOperator(rule, next, type))}
        />
        {takes &&
          (Array.isArray(value) ? (
            <ValuesInput
              label="Compared with"
              numeric={type === "number" || typeOfValue(value[0]) === "number"}
              value={value}
              onChange={(next, burst) => onChange({ ...rule, value: next }, burst)}
            />
          ) : (
            <TypedInput
              label="Compared with"
              type={type === "list" ? itemType : type}
              placeholder={type === "number" ? "0" : "Value"}
              value={value === "" ? undefined : value}
              onChange={(next, burst) => onChange({ ...rule, value: next ?? "" }, burst)}
            />
          ))}
      </div>
    </div>
  );
}
