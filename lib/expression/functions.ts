import { FORMATS } from "./format";
import { joinTexts, member, toNumber, toText, type Functions } from "./values";

function extreme(pick: (a: number, b: number) => number): Functions[string] {
  return (...args) => {
    const numbers = args.flat().map(toNumber);
    return numbers.length > 0 && numbers.every((number) => number !== undefined)
      ? numbers.reduce((a, b) => pick(a, b))
      : undefined;
  };
}

export const FUNCTIONS: Functions = {
  ...FORMATS,
  upper: (text) => toText(text)?.toUpperCase(),
  lower: (text) => toText(text)?.toLowerCase(),
  len: (value) =>
    Array.isArray(value) ? value.length : typeof value === "string" ? Array.from(value).length : undefined,
  round(value, digits = 0) {
    const scale = 10 ** Math.round(toNumber(digits) ?? NaN);
    return toNumber(Math.round(Number(((toNumber(value) ?? NaN) * scale).toPrecision(15))) / scale);
  },
  min: extreme(Math.min),
  max: extreme(Math.max),
  contains(whole, part) {
    if (Array.isArray(whole)) return whole.includes(part);
    const text = toText(part);
    return typeof whole === "string" && text !== undefined ? whole.includes(text) : undefined;
  },
  join: (list, separator = ", ") => (Array.isArray(list) ? joinTexts(list, toText(separator)) : undefined),
  pluck: (list, key) => (Array.isArray(list) ? list.map((item) => member(item, key) ?? null) : undefined),
};
