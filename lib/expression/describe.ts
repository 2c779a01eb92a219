import { piecesOf } from "./pieces";
import { printExpression } from "./print";
import { pathOf, type Expression } from "./tree";

export type Labeller = (path: string) => string;

const UNSPOKEN = ["user", "data", "client", "params", "state", "host", "form", "sources"];

/** user.firstName as "First name", and data.item.price as "Item price". */
export const labelOfPath: Labeller = (path) => {
  const steps = path.split(".");
  const words = (steps.length > 1 && UNSPOKEN.includes(steps[0] ?? "") ? steps.slice(1) : steps)
    .map((step) => (/^\d+$/.test(step) ? String(Number(step) + 1) : step))
    .join(" ")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/[_-]+/g, " ")
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
};

function labelled(expression: Expression, label: Labeller): Expression {
  const path = pathOf(expression);
  if (path) return { op: "name", name: label(path.join(".")) };
  if (!("args" in expression)) return expression;
  return { ...expression, args: expression.args.map((arg) => labelled(arg, label)) };
}

const WRAPPERS = ["money", "number", "percent", "date", "plural", "upper", "lower", "round", "join"];

/** A few words for an expression: what it reads, without its format and its default. */
export function describe(expression: Expression, label: Labeller = labelOfPath): string {
  if (expression.op === "value") return String(expression.value);
  const [first, ...others] = "args" in expression ? expression.args : [];
  if (first && (expression.op === "??" || (expression.op === "call" && WRAPPERS.includes(expression.name))))
    return describe(first, label);
  if (first && expression.op === "!") return `Not ${describe(first, label)}`;
  if (expression.op === "?:")
    return others.map((result) => describe(result, label) || "nothing").join(" or ");
  return printExpression(labelled(expression, label)).replaceAll(" * ", " × ");
}

/** A text as a person would read it out: "Hello [First name]". */
export function describeText(text: string, label?: Labeller): string {
  const pieces = piecesOf(text);
  return pieces
    .map(({ source, expression }) => {
      if (!expression) return source.replaceAll("\\{{", "{{");
      return pieces.length === 1 ? describe(expression, label) : `[${describe(expression, label)}]`;
    })
    .join("");
}
