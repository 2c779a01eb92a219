import type { BinaryOperator, Expression, Literal } from "../../../../expression/tree";
import { toNumber } from "../../../../expression/values";
import { choice, FAIL, firstOf, Inexpressible, type Code } from "./code";
import { call, type Client } from "./functions";
import {
  areEqual,
  asNumber,
  asText,
  chosen,
  isPresent,
  isTrue,
  kindsOf,
  memberOf,
  MISSING,
  orElse,
  scalar,
  textOf,
  valueOf,
  type Value,
} from "./value";

/** What an expression can read. */
export interface Names {
  client: Client;
  state(key: string): Value;
  field(name: string): Value;
  /** `host`, or a live repeat's item or index. */
  named(name: string): Value;
  /** DivKit cannot write a list or a dictionary inside an expression, so each becomes a variable. */
  constant(value: Literal & object): Value;
  /** How many items of a list to search, where it does not say. */
  reach(): number;
  warn(message: string): void;
}

/** A value whose kind is unknown is read once for each, so code can grow fast with depth. */
const LONGEST_CODE = 200_000;

/** Our expression in DivKit's language. It throws `Inexpressible`. */
export function compile(expression: Expression, names: Names): Value {
  const value = translate(expression, names);
  if (kindsOf(value).some((kind) => (value.as[kind] as Code).length > LONGEST_CODE))
    throw new Inexpressible("a live value with this many parts");
  return value;
}

export function literal(value: Literal | undefined, names: Names): Value {
  if (value === null || value === undefined) return MISSING;
  return typeof value === "object" ? { ...names.constant(value), fixed: value } : scalar(value);
}

function translate(expression: Expression, names: Names): Value {
  if (expression.op === "value") return literal(expression.value, names);
  if (expression.op === "name") {
    if (expression.name === "state" || expression.name === "form")
      throw new Inexpressible(`the whole ${expression.name} as one value`);
    if (expression.name === "result") throw new Inexpressible("a request's reply");
    return names.named(expression.name);
  }
  const [target, key] = expression.args;
  if (expression.op === "get" && target?.op === "name" && target.name === "state" && key?.op === "value")
    return names.state(String(key.value));
  if (expression.op === "get" && target?.op === "name" && target.name === "form" && key?.op === "value")
    return names.field(String(key.value));
  if (expression.op === "call")
    return call(
      expression.name,
      expression.args.map((arg) => argument(arg, names)),
      names,
    );
  if (expression.op === "list") throw new Inexpressible("a list that is made of live values");

  const args = expression.args.map((arg) => compile(arg, names));
  const [a = MISSING, b = MISSING, c = MISSING] = args;
  switch (expression.op) {
    case "get":
      return memberOf(a, b);
    case "text":
      return valueOf("string", args.length > 0 ? `(${args.map(textOf).join(" + ")})` : "''", true);
    case "url": {
      const text = asText(a).as.string;
      return valueOf(
        "string",
        text && choice(`contains('|.|..|', '|' + ${text} + '|')`, FAIL, `encodeUri(${text})`),
      );
    }
    case "!":
      return flag(`(!${isTrue(a)})`);
    case "negate":
      return arithmetic("-", scalar(0), a);
    case "?:":
      return chosen(isTrue(a), b, c);
    default:
      return binary(expression.op, a, b, names);
  }
}

/** A function can go through the items of a list that is written out. */
function argument(expression: Expression, names: Names): Value {
  if (expression.op === "list") return { as: {}, items: expression.args.map((item) => compile(item, names)) };
  if (expression.op !== "value" || !Array.isArray(expression.value)) return compile(expression, names);
  return { as: {}, items: expression.value.map((item) => literal(item, names)) };
}

const flag = (code: Code): Value => valueOf("boolean", code, true);

const areFlags = (...values: Value[]): boolean => values.every(({ sure, as }) => sure && as.boolean);

function binary(op: BinaryOperator, a: Value, b: Value, names: Names): Value {
  switch (op) {
    case "??":
      return otherwise(a, b);
    case "||":
      return areFlags(a, b) ? flag(`(${a.as.boolean} || ${b.as.boolean})`) : chosen(isTrue(a), a, b);
    case "&&":
      return areFlags(a, b) ? flag(`(${a.as.boolean} && ${b.as.boolean})`) : chosen(isTrue(a), b, a);
    case "==":
      return flag(areEqual(a, b));
    case "!=":
      return flag(`(!${areEqual(a, b)})`);
    case "<":
    case "<=":
    case ">":
    case ">=":
      return comparison(op, a, b, names);
    case "+":
      return sum(a, b);
    default:
      return arithmetic(op, a, b);
  }
}

function otherwise(a: Value, b: Value): Value {
  const either = chosen(isPresent(a), a, b);
  const [kind, another] = kindsOf(either);
  if (a.sure || !kind || another) return either;
  return valueOf(kind, firstOf(a.as[kind], b.as[kind]), b.sure, either.whole);
}

function comparison(op: string, a: Value, b: Value, names: Names): Value {
  if ([a, b].some(({ fixed }) => typeof fixed === "string" && toNumber(fixed) === undefined))
    throw new Inexpressible("live texts or dates put in order");
  if (a.as.string && b.as.string)
    names.warn("DivKit puts live values in order only as numbers, never as texts or dates.");
  const [x, y] = [asNumber(a), asNumber(b)];
  return flag(
    orElse(x.as.number && y.as.number && `(${x.as.number} ${op} ${y.as.number})`, x.sure && y.sure, "false"),
  );
}

/** `+` joins if either side is a text. */
function sum(a: Value, b: Value): Value {
  const plus = (left?: Code, right?: Code): Code | undefined => left && right && `(${left} + ${right})`;
  const [left, right] = [asText(a), asText(b)];
  if ([a, b].some(({ sure, as }) => sure && as.string))
    return valueOf("string", plus(left.as.string, right.as.string), left.sure && right.sure);
  const string = firstOf(plus(a.as.string, right.as.string), plus(left.as.string, b.as.string));
  const number = plus(a.as.number, b.as.number);
  return { as: { string, number }, sure: Boolean(number && a.sure && b.sure), whole: a.whole && b.whole };
}

function arithmetic(op: "-" | "*" | "/" | "%", a: Value, b: Value): Value {
  const [x, y] = [asNumber(a), asNumber(b)];
  const safe = op === "-" || op === "*" || Boolean(y.fixed);
  const code = x.as.number && y.as.number && `(${x.as.number} ${op} ${y.as.number})`;
  return valueOf("number", code, safe && x.sure && y.sure, op !== "/" && x.whole && y.whole);
}
