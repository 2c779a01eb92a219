/** A piece of DivKit's expression language, without the `@{}` around it. */
export type Code = string;

/** Fails wherever it is evaluated. DivKit has no missing value, so one is an error that `!:` catches. */
export const FAIL: Code = "toNumber('')";

/** A text as a property's value, where DivKit would else read `\` and `@{` as its own. */
export function escaped(text: string): string {
  return text.replace(/\\|@\{/g, "\\$&");
}

export function quoted(text: string): Code {
  return `'${text.replace(/\\|'|@\{/g, "\\$&")}'`;
}

/** Always with a point: DivKit divides whole numbers without a remainder. */
export function numeral(value: number): Code {
  const digits = String(Math.abs(value)).replace(/^\d+(?=e|$)/, "$&.0");
  return value < 0 ? `(-${digits})` : digits;
}

/** A property whose value is this code's. */
export const computed = (code: Code): string => `@{${code}}`;

/** The first of these that does not fail. Nothing where there is none. */
export function firstOf(...codes: (Code | undefined)[]): Code | undefined {
  const given = codes.filter((code) => code !== undefined);
  return given.length > 1 ? given.reduceRight((rest, code) => `(${code} !: ${rest})`) : given[0];
}

export function allOf(...codes: (Code | undefined)[]): Code | undefined {
  const given = codes.filter((code) => code !== undefined);
  return given.length > 1 ? `(${given.join(" && ")})` : given[0];
}

export function anyOf(codes: Code[]): Code {
  return codes.length > 1 ? `(${codes.join(" || ")})` : (codes[0] ?? "false");
}

export function choice(test: Code, yes: Code, no: Code): Code {
  if (test === "true" || yes === no) return yes;
  return test === "false" ? no : `(${test} ? ${yes} : ${no})`;
}

/** Something that DivKit's expressions cannot do. The message is a phrase, such as "the function date()". */
export class Inexpressible extends Error {}
