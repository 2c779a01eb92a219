import { evaluate, type Scope } from "../expression/evaluate";
import { FUNCTIONS } from "../expression/functions";
import { parseTemplate } from "../expression/parse";
import { printExpression } from "../expression/print";
import { ExpressionError, pathsIn, type Expression } from "../expression/tree";
import { isMissing, joinTexts, member, toText } from "../expression/values";
import { quote, type Path } from "./problem";
import { didYouMean } from "./suggest";
import { isTextAt, isUrlAt } from "./templates";
import { isRecord } from "./values";

/** The value of a string with `{{ }}` at a path of a node. Throws an ExpressionError where it has none. */
export function fill(text: string, path: Path, scope: Scope): unknown {
  const parts = parseTemplate(text);
  const [only] = parts;
  if (parts.length === 1 && typeof only === "object") {
    const value = valueOf(only, scope);
    return isTextAt(path) ? textOf(value, only) : value;
  }
  const texts = parts.map((part) => {
    if (typeof part === "string") return part;
    const piece = textOf(valueOf(part, scope), part);
    return isUrlAt(path) ? encodeForUrl(piece) : piece;
  });
  return joinTexts(texts);
}

/** A value is one piece of a URL, and cannot add a path segment or a query parameter to it. */
export function encodeForUrl(piece: string): string {
  // A browser resolves these two even when they are percent-encoded.
  if (piece === "." || piece === "..")
    throw new ExpressionError(`${quote(piece)} cannot be a part of a link.`);
  return encodeURIComponent(piece.replace(/\p{Surrogate}/gu, "\ufffd"));
}

function textOf(value: unknown, expression: Expression): string {
  const text = toText(value);
  if (text === undefined)
    throw new ExpressionError(
      `${quote(printExpression(expression))} is a list or a group of values, not a text.`,
    );
  return text;
}

function valueOf(expression: Expression, scope: Scope): unknown {
  const value = evaluate(expression, scope);
  if (isMissing(value)) throw new ExpressionError(whyMissing(expression, scope));
  return value;
}

function unknownFunction(expression: Expression): string | undefined {
  if (expression.op === "call" && !Object.hasOwn(FUNCTIONS, expression.name)) return expression.name;
  return "args" in expression ? expression.args.map(unknownFunction).find(Boolean) : undefined;
}

function whyMissing(expression: Expression, scope: Scope): string {
  const name = unknownFunction(expression);
  if (name) return `There is no function called ${quote(name)}.${didYouMean(name, Object.keys(FUNCTIONS))}`;
  for (const path of pathsIn(expression)) {
    let holder: unknown = scope;
    for (const step of path) {
      const next = member(holder, step);
      if (isMissing(next))
        return `${quote(path.join("."))} has no value.${didYouMean(step, isRecord(holder) ? Object.keys(holder) : [])}`;
      holder = next;
    }
  }
  return `${quote(printExpression(expression))} has no value.`;
}
