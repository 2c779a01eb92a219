import { ExpressionError } from "./tree";

/** Blocks inside blocks could otherwise double a text at every level. */
const LONGEST_TEXT = 100_000;

export function isMissing(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

/** An own property only, so that nothing of JavaScript's can be reached through a value. */
export function member(target: unknown, key: unknown): unknown {
  if (typeof target !== "object" || target === null || (typeof key !== "string" && typeof key !== "number"))
    return undefined;
  return Object.hasOwn(target, key) ? (target as Record<string, unknown>)[key] : undefined;
}

/** A number, or text that is one. Anything else is missing. */
export function toNumber(value: unknown): number | undefined {
  const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
}

/** Lists and objects have no text, so that nobody reads "[object Object]". */
export function toText(value: unknown): string | undefined {
  // Fifteen digits hide the float noise of sums such as 0.1 + 0.2.
  if (typeof value === "number")
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  return typeof value === "string" || typeof value === "boolean" ? String(value) : undefined;
}

/** Joins texts. If one of them is missing, so is the whole. */
export function joinTexts(values: unknown[], separator = ""): string | undefined {
  const texts = values.map(toText);
  let length = 0;
  for (const text of texts) {
    if (text === undefined) return undefined;
    length += text.length + separator.length;
  }
  if (length > LONGEST_TEXT)
    throw new ExpressionError("An expression can make a text of at most 100,000 characters.");
  return texts.join(separator);
}

/** A value as one piece of a URL, which cannot add a path segment or a query parameter to it. */
export function encodeForUrl(value: unknown): string | undefined {
  const text = toText(value);
  // A browser resolves these two even when they are percent-encoded.
  return text === undefined || text === "." || text === ".."
    ? undefined
    : encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd"));
}

/** A function gives `undefined` where its arguments are missing or of the wrong kind. Its `this` is the scope's client. */
export type Functions = Readonly<Record<string, (this: unknown, ...args: unknown[]) => unknown>>;
