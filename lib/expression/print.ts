import type { Expression, Template } from "./tree";

const ESCAPES: Record<string, string> = { "\\": "\\\\", "'": "\\'", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Source text that parses back to this expression. */
export function printExpression(expression: Expression): string {
  if (expression.op === "name") return expression.name;
  if (expression.op === "value") {
    const { value } = expression;
    if (Array.isArray(value))
      return `[${value.map((item) => printExpression({ op: "value", value: item })).join(", ")}]`;
    return typeof value === "string"
      ? `'${value.replace(/[\\'\n\r\t]/g, (character) => ESCAPES[character] ?? "")}'`
      : String(value);
  }
  const list = (): string => expression.args.map(printExpression).join(", ");
  if (expression.op === "call") return `${expression.name}(${list()})`;
  if (expression.op === "list") return `[${list()}]`;
  const [first, second, third] = expression.args.map(printOperand);
  const key = expression.args[1];
  switch (expression.op) {
    case "get":
      return key?.op === "value" && typeof key.value === "string" && /^[A-Za-z_]\w*$/.test(key.value)
        ? `${first}.${key.value}`
        : `${first}[${second}]`;
    case "url":
      return `${first}`;
    case "!":
      return `!${first}`;
    case "negate":
      return `-${first}`;
    case "?:":
      return `${first} ? ${second} : ${third}`;
    default:
      return `${first} ${expression.op} ${second}`;
  }
}

function printOperand(expression: Expression): string {
  const text = printExpression(expression);
  return ["value", "name", "get", "call", "list"].includes(expression.op) ? text : `(${text})`;
}

/** Source text that parses back to a template with the same result, whatever its literal parts hold. */
export function printTemplate(template: Template): string {
  let [source, literal] = ["", ""];
  for (const part of template) {
    if (typeof part === "string") {
      literal += part;
      continue;
    }
    // A backslash or a brace just before the {{ would change its meaning, so it moves inside braces of its own.
    const kept = literal.replace(/(?<![\\{])[\\{]+$/, "");
    const moved =
      kept === literal ? "" : `{{ ${printExpression({ op: "value", value: literal.slice(kept.length) })} }}`;
    source += `${escapeText(kept)}${moved}{{ ${printExpression(part)} }}`;
    literal = "";
  }
  return source + escapeText(literal);
}

export function escapeText(text: string): string {
  return text.replaceAll("{{", "\\{{");
}
