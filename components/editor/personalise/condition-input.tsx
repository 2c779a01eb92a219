import { Code, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { printRules, readRules, type Rule, type Rules } from "@/lib/personalise/rules";
import { buttonClass, IconButton } from "../../ui/button";
import { Segmented } from "../../ui/segmented";
import type { ControlProps } from "../inspector/controls/control";
import { Hint } from "../inspector/section";
import { ExpressionInput } from "./expression-input";
import { NameButton } from "./name-button";
import { ruleFor, RuleRow } from "./rule-row";
import { useNames } from "./scope";

const MATCHES = [
  { value: "all", label: "All of these" },
  { value: "any", label: "Any of these" },
] as const;

const NO_RULES: Rules = { match: "all", rules: [] };

/** A condition as rules. One that they cannot express is edited as text, and is never rewritten. */
export function ConditionInput({ label, value, mixed, onChange }: ControlProps<boolean | string>): ReactNode {
  const names = useNames();
  const [asText, setAsText] = useState(false);
  const read = typeof value === "string" ? readRules(value) : NO_RULES;
  const { match, rules } = read ?? NO_RULES;
  const write = (next: Rule[], burst?: boolean): ReturnType<typeof onChange> =>
    onChange(printRules({ match, rules: next }), burst);
  const typing = asText || !read;
  return (
    <div role="group" aria-label={label} className="flex min-w-0 flex-1 flex-col gap-2">
      {mixed && <Hint>These layers have different conditions. A new one replaces them all.</Hint>}
      {typeof value === "boolean" && <Hint>{value ? "Always." : "Never."} Add a rule to change that.</Hint>}
      {typing && (
        <ExpressionInput
          label={`${label} expression`}
          value={typeof value === "string" ? value : undefined}
          onChange={(next, burst) => (setAsText(true), onChange(next, burst))}
        />
      )}
      {!typing && rules.length > 1 && (
        <Segmented
          label="Rules that must hold"
          choices={MATCHES}
          value={match}
          onChange={(next) => onChange(printRules({ match: next, rules }))}
        />
      )}
      {!typing &&
        rules.map((rule, index) => (
          <RuleRow
            key={index}
            label={`Rule ${index + 1}`}
            rule={rule}
            names={names}
            onChange={(next, burst) => write(rules.with(index, next), burst)}
            onRemove={() => write(rules.toSpliced(index, 1))}
          />
        ))}
      <div className="flex items-center justify-between">
        {typing ? (
          <Hint>{read ? "Written as an expression." : "This is more than rules can show."}</Hint>
        ) : (
          <NameButton
            names={names}
            onPick={(name) => write([...rules, ruleFor(name)])}
            className={`${buttonClass({ variant: "link", size: "sm" })} -ml-2`}
          >
            <Plus size={15} />
            Add a rule
          </NameButton>
        )}
        {read && (
          <IconButton
            icon={Code}
            label="Write as an expression"
            pressed={asText}
            onClick={() => setAsText(!asText)}
            className="-mr-1.5"
          />
        )}
      </div>
    </div>
  );
}
