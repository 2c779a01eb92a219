import type { Expression } from "../expression/tree";
import { toNumber } from "../expression/values";

export type Simple = string | number | boolean;

export const FORMAT_NAMES = [
  "money",
  "number",
  "percent",
  "plural",
  "date",
  "upper",
  "lower",
  "join",
] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

export interface Format {
  name: FormatName;
  /** The arguments after the value. */
  settings: Simple[];
}

/** An expression as a marketer sees it: `money(data.price, 'USD') ?? 'Ask us'` is a value, a format and a default. */
export interface Chip {
  value: Expression;
  format?: Format;
  default?: Simple;
}

export function literal(value: Simple): Expression {
  return { op: "value", value };
}

/** A text, number or yes/no that is written out. */
export function simpleOf(expression: Expression | undefined): Simple | undefined {
  if (expression?.op === "negate") {
    const number = simpleOf(expression.args[0]);
    return typeof number === "number" ? -number : undefined;
  }
  return expression?.op === "value" && typeof expression.value !== "object" ? expression.value : undefined;
}

/** Every item as a simple value, or nothing if one is not. */
export function simplesOf(expressions: Expression[]): Simple[] | undefined {
  const values = expressions.map(simpleOf);
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** Any expression is a chip: what is not understood stays whole, as its value. */
export function toChip(expression: Expression): Chip {
  const [left, right] = expression.op === "??" ? expression.args : [];
  const fallback = simpleOf(right);
  const value = left && fallback !== undefined ? left : expression;
  const name = value.op === "call" && FORMAT_NAMES.find((known) => known === value.name);
  const [first, ...others] = name ? value.args : [];
  const settings = simplesOf(others);
  return name && first && settings
    ? { value: first, format: { name, settings }, default: fallback }
    : { value, default: fallback };
}

export function fromChip({ value, format, default: fallback }: Chip): Expression {
  const formatted: Expression = format
    ? { op: "call", name: format.name, args: [value, ...format.settings.map(literal)] }
    : value;
  return fallback === undefined ? formatted : { op: "??", args: [formatted, literal(fallback)] };
}

/** Where nothing says what a typed value is, what reads as a number is one. */
export function guessValue(text: string): Simple {
  return String(toNumber(text)) === text ? Number(text) : text;
}
