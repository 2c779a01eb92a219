import { instantOf } from "./format";
import { FUNCTIONS } from "./functions";
import { metered } from "./meter";
import type { BinaryOperator, Expression } from "./tree";
import { encodeForUrl, isMissing, joinTexts, member, toNumber, toText } from "./values";

/** The values that an expression can name, such as `params`. */
export type Scope = Readonly<Record<string, unknown>>;

/** Interprets an expression. A missing value is `undefined`, and makes whatever is built from it missing too. */
export function evaluate(expression: Expression, scope: Scope): unknown {
  if (expression.op === "value") return expression.value;
  if (expression.op === "name") return member(scope, expression.name);
  const arg = (index: number): unknown => {
    const operand = expression.args[index];
    return operand && evaluate(operand, scope);
  };
  const read = (index: number): unknown => metered(arg(index), scope);
  switch (expression.op) {
    case "get":
      return member(arg(0), arg(1));
    case "list":
      return expression.args.map((_, index) => arg(index) ?? null);
    case "call":
      return Object.hasOwn(FUNCTIONS, expression.name)
        ? FUNCTIONS[expression.name]?.call(scope.client, ...expression.args.map((_, index) => read(index)))
        : undefined;
    case "text":
      return joinTexts(expression.args.map((_, index) => toText(arg(index)) ?? ""));
    case "url":
      return encodeForUrl(read(0));
    case "!":
      return !arg(0);
    case "negate":
      return combine("-", 0, read(0));
    case "?:":
      return arg(0) ? arg(1) : arg(2);
    case "??":
      return arg(0) ?? arg(1);
    case "||":
      return arg(0) || arg(1);
    case "&&":
      return arg(0) && arg(1);
    default:
      return combine(expression.op, read(0), read(1));
  }
}

function combine(op: Exclude<BinaryOperator, "??" | "||" | "&&">, left: unknown, right: unknown): unknown {
  if (op === "==" || op === "!=") return (!isMissing(left) && left === right) === (op === "==");
  if (op === "+" && (typeof left === "string" || typeof right === "string")) return joinTexts([left, right]);
  const [a, b] = [toNumber(left) ?? NaN, toNumber(right) ?? NaN];
  const [from, to] = [instantOf(left), instantOf(right)];
  const texts = typeof left === "string" && typeof right === "string";
  const [x, y] = from !== undefined && to !== undefined ? [from, to] : texts ? [left, right] : [a, b];
  switch (op) {
    case "<":
      return x < y;
    case "<=":
      return x <= y;
    case ">":
      return x > y;
    case ">=":
      return x >= y;
    default:
      return toNumber({ "+": a + b, "-": a - b, "*": a * b, "/": a / b, "%": a % b }[op]);
  }
}
