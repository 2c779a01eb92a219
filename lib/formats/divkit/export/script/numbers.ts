import { LRUCache } from "lru-cache";
import { formatter, pluralForm } from "../../../../expression/format";
import { choice, FAIL, numeral, quoted, type Code } from "./code";
import type { Client } from "./functions";
import { asNumber, MISSING, valueOf, type Value } from "./value";

// DivKit has no locale-aware number formats. These read the pattern from Intl, and write it out as string operations.

/** As many digits as a number holds exactly. */
const WIDEST = 123_456_789_012_345;

type Part = Intl.NumberFormatPart;

const isDigits = ({ type }: Part): boolean => ["integer", "group", "decimal", "fraction"].includes(type);

const symbol = (parts: Part[], type: Part["type"]): string =>
  parts.find((part) => part.type === type)?.value ?? "";

/** What stands before the digits, and after. */
function affixes(parts: Part[]): [Code, Code] {
  const text = (some: Part[]): Code => quoted(some.map(({ value }) => value).join(""));
  return [
    text(parts.slice(0, parts.findIndex(isDigits))),
    text(parts.slice(parts.findLastIndex(isDigits) + 1)),
  ];
}

/** Pads the number to its widest, cuts that into groups, and drops the padding again. */
function grouped(integer: Code, format: Intl.NumberFormat): Code {
  const percent = format.resolvedOptions().style === "percent" ? 100 : 1;
  const parts = format.formatToParts(WIDEST / percent);
  const separator = symbol(parts, "group");
  const sizes = parts.filter(({ type }) => type === "integer").map(({ value }) => Array.from(value).length);
  const padded = `padStart(${integer}, ${`${WIDEST}`.length}, '_')`;
  let end = 0;
  const groups = sizes.map((size) => `substring(${padded}, ${end}, ${(end += size)})`);
  const all = `replaceAll(replaceAll(${groups.join(` + ${quoted(separator)} + `)}, ${quoted(`_${separator}`)}, ''), '_', '')`;
  const from = symbol(format.formatToParts(1000 / percent), "group") ? 1000 : 10_000;
  return choice(`${integer} < ${from}`, `toString(${integer})`, all);
}

/** The fraction, with as few of its `most` digits as say it, but at least `least`. */
function fraction(scaled: Code, least: number, most: number, point: string): Code {
  const digits = (count: number): Code =>
    count === 0
      ? "''"
      : `${quoted(point)} + padStart(${scaled} % ${10 ** most} / ${10 ** (most - count)}, ${count}, '0')`;
  let code = digits(most);
  for (let count = most - 1; count >= least; count--)
    code = choice(`${scaled} % ${10 ** (most - count)} == 0`, digits(count), code);
  return code;
}

function inLocalDigits(code: Code, locale: string): Code {
  const format = formatter(Intl.NumberFormat, locale, {});
  return [..."0123456789"].reduce((text, digit) => {
    const local = format?.format(Number(digit)) ?? digit;
    return local === digit ? text : `replaceAll(${text}, '${digit}', ${quoted(local)})`;
  }, code);
}

export function formatted(
  value: Value,
  { locale }: Client,
  options: Intl.NumberFormatOptions,
  digits?: number,
): Value {
  const { as, sure, whole } = asNumber(value);
  const fixed = digits === undefined ? {} : { minimumFractionDigits: digits, maximumFractionDigits: digits };
  const format = formatter(Intl.NumberFormat, locale, { ...options, ...fixed });
  if (!format || as.number === undefined) return MISSING;
  const { minimumFractionDigits = 0, maximumFractionDigits = 0 } = format.resolvedOptions();
  const most = Math.min(9, whole ? minimumFractionDigits : maximumFractionDigits);
  const scale = 10 ** most * (options.style === "percent" ? 100 : 1);
  const scaled = `toInteger(abs(${as.number}) * ${numeral(scale)} + 0.500000001)`;
  const point = symbol(format.formatToParts(0.12345), "decimal");
  const integer = grouped(most > 0 ? `(${scaled} / ${10 ** most})` : scaled, format);
  const number = inLocalDigits(
    `${integer} + ${fraction(scaled, minimumFractionDigits, most, point)}`,
    locale,
  );
  const [plus, minus] = [affixes(format.formatToParts(1)), affixes(format.formatToParts(-1))];
  const affix = (side: 0 | 1): Code => choice(`${as.number} < 0.0`, minus[side], plus[side]);
  return valueOf("string", `(${affix(0)} + ${number} + ${affix(1)})`, sure);
}

/** Past 100, a plural rule goes by the last two digits. A half stands for any fraction. */
const categories = new LRUCache<string, Map<string, number[]>>({
  max: 200,
  memoMethod(language) {
    const rules = formatter(Intl.PluralRules, language, {});
    const halves = new Map<string, number[]>();
    for (let half = 0; half < 400; half++) {
      const category = rules?.select(half / 2) ?? "other";
      if (category !== "other") halves.set(category, [...(halves.get(category) ?? []), half]);
    }
    return halves;
  },
});

export function plural(value: Value, forms: string[], client: Client): Value {
  const { as, sure } = asNumber(value);
  const count = as.number;
  if (count === undefined) return MISSING;
  const size = `abs(${count})`;
  const step = `(${size} < 100.0 ? ${size} : 100.0 + ${size} % 100.0)`;
  const half = `toString(toInteger(floor(${step}) + ceil(${step})))`;
  const form = (number: number, category: string): Code => {
    const text = pluralForm(number, category, forms);
    return text === undefined ? FAIL : quoted(text);
  };
  const other = form(NaN, "other");
  let code = other;
  for (const [category, halves] of categories.memo(client.language))
    code = choice(`contains(',${halves.join()},', ',' + ${half} + ',')`, form(NaN, category), code);
  for (const exact of forms.flatMap((text) => /^=(\d+):/.exec(text)?.[1] ?? []))
    code = choice(`${count} == ${numeral(Number(exact))}`, form(Number(exact), "other"), code);
  const number = forms.some((text) => text.includes("#")) && formatted(value, client, {}).as.string;
  return valueOf("string", number ? `replaceAll(${code}, '#', ${number})` : code, sure && other !== FAIL);
}
