import { parseExpression } from "../expression/parse";
import { readerOf, soleExpression } from "../expression/pieces";
import { printExpression } from "../expression/print";
import { pathsIn, type Expression } from "../expression/tree";
import { isStep } from "./attribute";
import { simpleOf, simplesOf, type Simple } from "./chip";
import type { NameType } from "./names";

interface Operator {
  label: string;
  takes?: "value" | "values";
  /** Its source, given those of the name and the value. */
  write(name: string, value: string): string;
}

const comparing = (sign: string, label: string): Operator => ({
  label,
  takes: "value",
  write: (name, value) => `${name} ${sign} ${value}`,
});

export const OPERATORS = {
  is: comparing("==", "is"),
  isNot: comparing("!=", "is not"),
  above: comparing(">", "is more than"),
  atLeast: comparing(">=", "is at least"),
  below: comparing("<", "is less than"),
  atMost: comparing("<=", "is at most"),
  contains: { label: "contains", takes: "value", write: (name, value) => `contains(${name}, ${value})` },
  lacks: {
    label: "does not contain",
    takes: "value",
    write: (name, value) => `!contains(${name}, ${value})`,
  },
  oneOf: { label: "is one of", takes: "values", write: (name, values) => `contains(${values}, ${name})` },
  noneOf: { label: "is none of", takes: "values", write: (name, values) => `!contains(${values}, ${name})` },
  yes: { label: "is yes", write: (name) => name },
  no: { label: "is no", write: (name) => `!${name}` },
  past: { label: "is in the past", write: (name) => `${name} < now` },
  future: { label: "is in the future", write: (name) => `${name} > now` },
  filled: { label: "has items", write: (name) => `len(${name}) > 0` },
  empty: { label: "is empty", write: (name) => `!len(${name})` },
  // A missing value equals nothing, not even null, so it is given a default to compare.
  set: { label: "has a value", write: (name) => `(${name} ?? '') != ''` },
  unset: { label: "has no value", write: (name) => `(${name} ?? '') == ''` },
} satisfies Record<string, Operator>;

export type OperatorName = keyof typeof OPERATORS;

export function operatorOf(name: OperatorName): Operator {
  return OPERATORS[name];
}

/** Expressions compare texts letter by letter, which would put 2.10 before 2.9, so versions are not ordered. */
export const OPERATORS_BY_TYPE: Record<NameType, [OperatorName, ...OperatorName[]]> = {
  text: ["is", "isNot", "oneOf", "noneOf", "contains", "lacks", "set", "unset"],
  number: ["is", "isNot", "above", "atLeast", "below", "atMost", "set", "unset"],
  boolean: ["yes", "no"],
  date: ["above", "below", "past", "future", "set", "unset"],
  version: ["is", "isNot", "oneOf", "noneOf", "set", "unset"],
  list: ["filled", "empty", "contains", "lacks"],
  group: ["set", "unset"],
  any: ["is", "isNot", "above", "atLeast", "below", "atMost", "contains", "yes", "no", "set", "unset"],
};

export interface Rule {
  path: string;
  operator: OperatorName;
  value?: Simple | Simple[];
}

export interface Rules {
  match: "all" | "any";
  rules: Rule[];
}

function printRule({ path, operator, value = "" }: Rule): string {
  return operatorOf(operator).write(printExpression(readerOf(path)), printExpression({ op: "value", value }));
}

export function printRules({ match, rules }: Rules): string | undefined {
  if (rules.length === 0) return undefined;
  return `{{ ${rules.map(printRule).join(match === "all" ? " && " : " || ")} }}`;
}

function valuesIn(expression: Expression): (Simple | Simple[])[] {
  const value = expression.op === "list" ? simplesOf(expression.args) : simpleOf(expression);
  if (value !== undefined) return [value];
  return "args" in expression && expression.op !== "get" ? expression.args.flatMap(valuesIn) : [];
}

const printed = (rule: Rule): string => printExpression(parseExpression(printRule(rule)));

/** A rule is recognised by writing it out again, so the builder cannot change what a condition means. */
function readRule(expression: Expression): Rule | undefined {
  const [steps] = pathsIn(expression);
  if (!steps?.every(isStep)) return undefined;
  const [value] = valuesIn(expression);
  const source = printExpression(expression);
  return (Object.keys(OPERATORS) as OperatorName[])
    .filter((operator) => (operatorOf(operator).takes === "values") === Array.isArray(value))
    .map((operator) => ({ path: steps.join("."), operator, ...(operatorOf(operator).takes && { value }) }))
    .find((rule) => printed(rule) === source);
}

/** A condition as rules, or nothing where it needs more than they can say. */
export function readRules(condition: string): Rules | undefined {
  const expression = soleExpression(condition);
  if (!expression) return undefined;
  const joiner = expression.op === "||" ? "||" : "&&";
  const split = (part: Expression): Expression[] => (part.op === joiner ? part.args.flatMap(split) : [part]);
  const rules = split(expression).map(readRule);
  return rules.every((rule) => rule !== undefined)
    ? { match: joiner === "&&" ? "all" : "any", rules }
    : undefined;
}
