import { toNumber, toText } from "../../../../expression/values";
import type { DeliveredCard } from "../../../../resolve/delivered";
import { anyOf, choice, firstOf, Inexpressible, numeral, quoted, type Code } from "./code";
import type { Names } from "./expression";
import { formatted, plural } from "./numbers";
import { areEqual, asNumber, asText, match, memberOf, MISSING, scalar, valueOf, type Value } from "./value";

export type Client = Pick<NonNullable<DeliveredCard["client"]>, "locale" | "language">;

/** The items of a list, as far as it is searched. Those past its end are missing. */
export function itemsOf(list: Value, names: Names): Value[] {
  if (list.as.array === undefined) return list.items ?? [];
  const only = valueOf("array", list.as.array);
  return Array.from({ length: (list.reach ?? names.reach)() }, (_, index) => memberOf(only, scalar(index)));
}

function fixedOf(value: Value | undefined, what: string): Value["fixed"] {
  if (value && value.fixed === undefined) throw new Inexpressible(`a live ${what}`);
  return value?.fixed;
}

function digitsOf(value: Value | undefined): number | undefined {
  return toNumber(fixedOf(value, "number of digits"));
}

function recased(name: string, value: Value): Value {
  const text = asText(value);
  return valueOf("string", text.as.string && `${name}(${text.as.string})`, text.sure);
}

function length(value: Value): Value {
  if (value.items) return scalar(value.items.length);
  const count = (code: Code): Code => `toNumber(len(${code}))`;
  return valueOf("number", match(value, { string: count, array: count }), value.sure, true);
}

/** Halves go up, where DivKit's own `round` takes them away from zero. */
function rounded(value: Value, digits = 0): Value {
  const { as, sure } = asNumber(value);
  const scale = numeral(10 ** Math.max(-15, Math.min(15, Math.round(digits))));
  return valueOf(
    "number",
    as.number && `(floor(${as.number} * ${scale} + 0.500000001) / ${scale})`,
    sure,
    digits <= 0,
  );
}

function extreme(name: string, args: Value[]): Value {
  const numbers = args.flatMap((arg) => arg.items ?? [arg]).map(asNumber);
  if (numbers.length === 0 || numbers.includes(MISSING)) return MISSING;
  const code = `${name}(${numbers.map(({ as }) => as.number).join(", ")})`;
  return valueOf(
    "number",
    code,
    numbers.every(({ sure }) => sure),
    numbers.every(({ whole }) => whole),
  );
}

function contains(whole: Value, part: Value, names: Names): Value {
  const among = (): Code => anyOf(itemsOf(whole, names).map((item) => areEqual(item, part)));
  if (whole.items || (whole.sure && whole.as.array)) return valueOf("boolean", among(), true);
  const text = asText(part);
  const inText = whole.as.string && text.as.string && `contains(${whole.as.string}, ${text.as.string})`;
  const inList = whole.as.array && `(len(${whole.as.array}) > 0 && ${among()})`;
  return valueOf("boolean", firstOf(inText, inList), whole.sure && text.sure);
}

function joined(list: Value, separator: string, names: Names): Value {
  const texts = itemsOf(list, names).map((item) => asText(item).as.string);
  if (texts.includes(undefined) || !(list.items ?? list.as.array)) return MISSING;
  const parts = texts.map((text, index) => {
    const part = index === 0 ? `${text}` : `${quoted(separator)} + ${text}`;
    return list.items ? part : choice(`len(${list.as.array}) > ${index}`, part, "''");
  });
  return valueOf("string", `(${parts.join(" + ") || "''"})`);
}

export function call(name: string, args: Value[], names: Names): Value {
  const [first = MISSING, second, third] = args;
  switch (name) {
    case "upper":
      return recased("toUpperCase", first);
    case "lower":
      return recased("toLowerCase", first);
    case "len":
      return length(first);
    case "round":
      return rounded(first, digitsOf(second));
    case "min":
    case "max":
      return extreme(name, args);
    case "contains":
      return contains(first, second ?? MISSING, names);
    case "join":
      return joined(first, toText(fixedOf(second, "separator")) ?? ", ", names);
    case "number":
      return formatted(first, names.client, {}, digitsOf(second));
    case "percent":
      return formatted(first, names.client, { style: "percent" }, digitsOf(second));
    case "money": {
      const currency = toText(fixedOf(second, "currency"));
      return formatted(first, names.client, { style: "currency", currency }, digitsOf(third));
    }
    case "plural": {
      const forms = args.slice(1).map((form) => toText(fixedOf(form, "plural form")) ?? "");
      return plural(first, forms, names.client);
    }
    default:
      throw new Inexpressible(`${name}() of a live value`);
  }
}
