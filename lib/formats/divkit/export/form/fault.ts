import { checkField, EMAIL } from "../../../../form/check";
import type { FieldRule } from "../../../../form/rule";
import type { Item } from "../build";
import { flagAt } from "../live";
import { choice, numeral, quoted, type Code } from "../script/code";
import { isPresent } from "../script/value";
import type { Field } from "./form";

type Fault = [holds: Code, message: string | undefined];

/** Each message is asked of our own check, with one rule and a value that breaks it. */
function textFaults({ node, variable, read }: Field): Fault[] {
  const { type, id, kind, invalidMessage, min, max, minLength = 0 } = node;
  const says = (rule: Partial<FieldRule>, value: unknown): string | undefined =>
    checkField({ type, id, invalidMessage, ...rule }, value);
  if (kind !== "number")
    return [
      [`!testRegex(trim(${variable}), ${quoted(EMAIL.source)})`, says({ kind }, "x")],
      [`len(${variable}) < ${minLength}`, says({ minLength }, "x")],
    ];
  const value = read(variable);
  const beyond = (sign: string, bound: unknown): Code =>
    `((${value.as.number} ${sign} ${numeral(Number(bound))}) !: false)`;
  return [
    [`!${isPresent(value)}`, says({ kind }, "x")],
    [beyond("<", min), says({ kind, min }, -Number.MAX_VALUE)],
    [beyond(">", max), says({ kind, max }, Number.MAX_VALUE)],
  ];
}

function isEmpty({ node, type, variable }: Field): Code {
  if (type === "string") return `(trim(${variable}) == '')`;
  return type === "boolean" ? `(!${variable})` : node.type === "rating" ? `(${variable} == 0)` : "false";
}

/** What is wrong with a field's value, or else an empty text. The other controls cannot take a wrong one. */
export function faultOf(field: Field, item: Item): Code {
  const { node } = field;
  const missing = quoted(checkField({ ...node, required: true }, undefined) ?? "");
  const invalid = (node.type === "textField" ? textFaults(field) : []).reduceRight<Code>(
    (rest, [holds, message]) => (message ? choice(`(${holds})`, quoted(message), rest) : rest),
    "''",
  );
  const fault = choice(
    isEmpty(field),
    choice(flagAt(item, "required", node.required), missing, "''"),
    invalid,
  );
  return choice(flagAt(item, "disabled", node.disabled), "''", fault);
}
