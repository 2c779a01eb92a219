import type { Literal } from "../../../../expression/tree";
import { toNumber, toText } from "../../../../expression/values";
import { anyOf, choice, FAIL, firstOf, numeral, quoted, type Code } from "./code";

export const KINDS = ["string", "number", "boolean", "array", "dict"] as const;

export type Kind = (typeof KINDS)[number];

/**
 * One of our loosely typed values in DivKit's strictly typed language. For each kind that it may have, `as` holds
 * code that gives the value if it has that kind, and fails if not. For a missing value they all fail.
 */
export interface Value {
  as: Partial<Record<Kind, Code>>;
  /** It has one kind, and is never missing. */
  sure?: boolean;
  /** As a number it has no fraction. */
  whole?: boolean;
  /** The value itself, where it is fixed. */
  fixed?: Literal;
  /** The items of a list that is written out. */
  items?: Value[];
  /** How many items of a list to search. DivKit has no loops, so each takes its own code. */
  reach?: () => number;
}

export const MISSING: Value = { as: {} };

export function kindOf(value: unknown): Kind | undefined {
  if (value === null || value === undefined) return undefined;
  return Array.isArray(value) ? "array" : typeof value === "object" ? "dict" : (typeof value as Kind);
}

export const kindsOf = (value: Value): Kind[] => KINDS.filter((kind) => value.as[kind] !== undefined);

export function valueOf(kind: Kind, code: Code | undefined, sure = false, whole = false): Value {
  return code === undefined ? MISSING : { as: { [kind]: code }, sure, whole };
}

export function byKind(code: (kind: Kind) => Code | undefined): Value["as"] {
  const as: Value["as"] = {};
  for (const kind of KINDS) as[kind] = code(kind);
  return as;
}

export function scalar(fixed: string | number | boolean): Value {
  const code =
    typeof fixed === "string" ? quoted(fixed) : typeof fixed === "number" ? numeral(fixed) : `${fixed}`;
  return { ...valueOf(typeof fixed as Kind, code, true, Number.isInteger(fixed)), fixed };
}

/** The code, or `otherwise` where it fails. */
export function orElse(code: Code | undefined, sure: boolean | undefined, otherwise: Code): Code {
  return code !== undefined && sure ? code : (firstOf(code, otherwise) as Code);
}

/** Applies the function for whichever kind the value has. It fails for a kind that has none. */
export function match(value: Value, cases: Partial<Record<Kind, (code: Code) => Code>>): Code | undefined {
  return firstOf(...kindsOf(value).map((kind) => cases[kind]?.(value.as[kind] as Code)));
}

const HOLDS: Record<Kind, (code: Code) => Code> = {
  string: (code) => `(len(${code}) >= 0)`,
  number: (code) => `(abs(${code}) >= 0.0)`,
  boolean: (code) => `(${code} || true)`,
  array: (code) => `(len(${code}) >= 0)`,
  dict: (code) => `(toString(${code}) != '')`,
};

export function hasKind(value: Value, kind: Kind): Code {
  const code = value.as[kind];
  return code === undefined ? "false" : value.sure ? "true" : `(${HOLDS[kind](code)} !: false)`;
}

export function isPresent(value: Value): Code {
  return value.sure ? "true" : orElse(match(value, HOLDS), false, "false");
}

export function isTrue(value: Value): Code {
  if (value.fixed !== undefined) return `${Boolean(value.fixed)}`;
  const test = match(value, {
    ...HOLDS,
    string: (code) => `(${code} != '')`,
    number: (code) => `(${code} != 0.0)`,
    boolean: (code) => code,
  });
  return orElse(test, value.sure, "false");
}

export function areEqual(a: Value, b: Value, kinds: readonly Kind[] = ["string", "number", "boolean"]): Code {
  const side = (value: Value, kind: Kind): Code =>
    kind === "array" || kind === "dict" ? `toString(${value.as[kind]})` : (value.as[kind] as Code);
  const shared = kinds.filter((kind) => a.as[kind] !== undefined && b.as[kind] !== undefined);
  return anyOf(
    shared.map((kind) => orElse(`(${side(a, kind)} == ${side(b, kind)})`, a.sure && b.sure, "false")),
  );
}

export function chosen(test: Code, yes: Value, no: Value): Value {
  if (test === "true" || test === "false") return test === "true" ? yes : no;
  const as = byKind(
    (kind) => (yes.as[kind] ?? no.as[kind]) && choice(test, yes.as[kind] ?? FAIL, no.as[kind] ?? FAIL),
  );
  const whole = [yes, no].every((value) => value.whole || value.as.number === undefined);
  return { as, whole, sure: yes.sure && no.sure && kindsOf({ as }).length === 1 };
}

/** As arithmetic reads it: a text that is a number counts. */
export function asNumber(value: Value): Value {
  if (value.fixed !== undefined) {
    const number = toNumber(value.fixed);
    return number === undefined ? MISSING : scalar(number);
  }
  const code = match(value, { number: (number) => number, string: (text) => `toNumber(trim(${text}))` });
  const plain = value.as.string === undefined;
  return valueOf("number", code, plain && value.sure, plain && value.whole);
}

/** DivKit prints 4 as 4.0, and shows the noise of sums such as 0.1 + 0.2. */
function printed(number: Code, whole = false): Code {
  const digits = `toString(toInteger(${number}))`;
  const rounded = `round(${number} * 10000000000.0) / 10000000000.0`;
  return whole
    ? digits
    : `(${rounded} % 1.0 == 0.0 ? toString(toInteger(${rounded})) : toString(${rounded}))`;
}

/** Lists and dictionaries have no text. */
export function asText(value: Value): Value {
  if (value.fixed !== undefined) {
    const text = toText(value.fixed);
    return text === undefined ? MISSING : scalar(text);
  }
  const code = match(value, {
    string: (text) => text,
    number: (number) => printed(number, value.whole),
    boolean: (flag) => `toString(${flag})`,
  });
  return valueOf("string", code, value.sure);
}

/** The value's text, or none. */
export function textOf(value: Value): Code {
  const text = asText(value);
  return orElse(text.as.string, text.sure, "''");
}

export function jsonOf(value: Value): Code {
  const escape = (text: Code, character: string): Code =>
    `replaceAll(${text}, ${quoted(character)}, ${quoted(JSON.stringify(character).slice(1, -1))})`;
  const plain = (code: Code): Code => `toString(${code})`;
  const json = match(value, {
    string: (text) => `('"' + ${["\\", '"', "\n", "\r", "\t"].reduce(escape, text)} + '"')`,
    number: (number) => printed(number, value.whole),
    boolean: plain,
    array: plain,
    dict: plain,
  });
  return orElse(json, value.sure, "'null'");
}

const GETTERS: Record<Kind, string> = {
  string: "getString",
  number: "getNumber",
  boolean: "getBoolean",
  array: "getArray",
  dict: "getDict",
};

function indexOf(key: Value): Code | undefined {
  if (key.fixed !== undefined)
    return /^(?:0|[1-9]\d{0,8})$/.test(`${key.fixed}`) ? `${key.fixed}` : undefined;
  return match(key, {
    number: (number) => `toInteger(${key.whole ? number : choice(`(${number} % 1.0 == 0.0)`, number, FAIL)})`,
    string: (text) => `toInteger(${text})`,
  });
}

/** A list's item, or a dictionary's entry. */
export function memberOf(target: Value, key: Value): Value {
  const { array, dict } = target.as;
  const index = array && indexOf(key);
  const name = dict && asText(key).as.string;
  const length = array && key.fixed === "length" ? `toNumber(len(${array}))` : undefined;
  return {
    as: byKind((kind) =>
      firstOf(
        index && `${GETTERS[kind]}FromArray(${array}, ${index})`,
        name && `${GETTERS[kind]}FromDict(${dict}, ${name})`,
        kind === "number" ? length : undefined,
      ),
    ),
  };
}
