export const BINARY = ["??", "||", "&&", "==", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/", "%"] as const;

export type BinaryOperator = (typeof BINARY)[number];

export type Literal = string | number | boolean | null | Literal[] | { [key: string]: Literal };

/**
 * A parsed expression. It is plain JSON, so that an app can be sent one and needs no parser.
 * `text` joins its parts, with nothing for a missing one, and `url` percent-encodes its one. Only the server writes those.
 */
export type Expression =
  | { op: "value"; value: Literal }
  | { op: "name"; name: string }
  | { op: "call"; name: string; args: Expression[] }
  | { op: BinaryOperator | "get" | "list" | "!" | "negate" | "?:" | "text" | "url"; args: Expression[] };

/** A string cut into its literal text and its expressions. */
export type Template = (string | Expression)[];

/** Something is wrong with an expression. The message is for whoever wrote it. */
export class ExpressionError extends Error {}

/** `params.title` as ["params", "title"]. Anything but a chain of fixed names has no path. */
export function pathOf(expression: Expression): string[] | undefined {
  if (expression.op === "name") return [expression.name];
  const [target, key] = expression.op === "get" ? expression.args : [];
  const before = target && pathOf(target);
  const step = key?.op === "value" ? key.value : undefined;
  return before && (typeof step === "string" || typeof step === "number")
    ? [...before, String(step)]
    : undefined;
}

/** Every path that an expression reads. */
export function pathsIn(expression: Expression): string[][] {
  const path = pathOf(expression);
  return path ? [path] : "args" in expression ? expression.args.flatMap(pathsIn) : [];
}
