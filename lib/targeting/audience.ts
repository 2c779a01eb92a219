import type { AttributeType } from "../personalise/attribute";

export type RuleValue = string | number | boolean;

export interface Rule {
  attribute: string;
  op: Operator;
  value?: RuleValue | RuleValue[];
}

/** Who a campaign is for. `saved` names a saved audience, and `list` a list of user ids. */
export type Audience =
  { all: Audience[] } | { any: Audience[] } | { not: Audience } | { saved: string } | { list: string } | Rule;

/** What each operator takes beside the attribute. */
export const OPERANDS = {
  "==": "value",
  "!=": "value",
  "<": "value",
  "<=": "value",
  ">": "value",
  ">=": "value",
  in: "values",
  notIn: "values",
  contains: "value",
  notContains: "value",
  startsWith: "value",
  endsWith: "value",
  withinDays: "days",
  olderThanDays: "days",
  exists: "nothing",
  notExists: "nothing",
} as const;

export type Operator = keyof typeof OPERANDS;

/** A platform is text in any letter case. A locale covers its regions: ja is also ja-JP. */
export type RuleType = AttributeType | "platform" | "locale";

const PRESENCE = { exists: "has a value", notExists: "has no value" };
const EQUALITY = { "==": "is", "!=": "is not" };
const CHOICE = { in: "is one of", notIn: "is none of" };

/** The operators of each type, as the studio words them, the commonest first. */
export const OPERATORS: Record<RuleType, Partial<Record<Operator, string>>> = {
  text: {
    ...EQUALITY,
    ...CHOICE,
    contains: "contains",
    notContains: "does not contain",
    startsWith: "starts with",
    endsWith: "ends with",
    ...PRESENCE,
  },
  platform: { ...EQUALITY, ...CHOICE, ...PRESENCE },
  locale: { ...EQUALITY, ...CHOICE, ...PRESENCE },
  number: {
    ">=": "is at least",
    ">": "is more than",
    "<=": "is at most",
    "<": "is less than",
    ...EQUALITY,
    ...CHOICE,
    ...PRESENCE,
  },
  version: {
    ">=": "is at least",
    ">": "is newer than",
    "<=": "is at most",
    "<": "is older than",
    ...EQUALITY,
    ...CHOICE,
    ...PRESENCE,
  },
  date: {
    withinDays: "is in the last",
    olderThanDays: "is before the last",
    ">": "is after",
    ">=": "is on or after",
    "<": "is before",
    "<=": "is on or before",
    "==": "is on",
    "!=": "is not on",
    ...PRESENCE,
  },
  boolean: { ...EQUALITY, ...PRESENCE },
  list: {
    contains: "contains",
    notContains: "does not contain",
    in: "contains any of",
    notIn: "contains none of",
    ...PRESENCE,
  },
};

export interface RuleAttribute {
  key: string;
  type: RuleType;
  label: string;
}

/** What a rule can read with no entry in the attribute registry. */
export const BUILT_IN_ATTRIBUTES: RuleAttribute[] = [
  { key: "client.platform", type: "platform", label: "Platform" },
  { key: "client.appVersion", type: "version", label: "App version" },
  { key: "client.locale", type: "locale", label: "Locale" },
  { key: "client.schemaVersion", type: "number", label: "Schema version" },
  { key: "client.timeZone", type: "text", label: "Time zone" },
  { key: "user.id", type: "text", label: "User id" },
];

export function childrenOf(audience: Audience): Audience[] {
  if ("all" in audience) return audience.all;
  if ("any" in audience) return audience.any;
  return "not" in audience ? [audience.not] : [];
}

/** The audience and all that it holds, without following saved audiences. */
export function partsOf(audience: Audience): Audience[] {
  return [audience, ...childrenOf(audience).flatMap(partsOf)];
}

export function savedIn(audience: Audience): string[] {
  return partsOf(audience).flatMap((part) => ("saved" in part ? part.saved : []));
}

export function listsIn(audience: Audience): string[] {
  return partsOf(audience).flatMap((part) => ("list" in part ? part.list : []));
}
