import jsep from "jsep";
import { BINARY, ExpressionError, type BinaryOperator, type Expression, type Template } from "./tree";

const LONGEST_EXPRESSION = 2000;
export const TOO_LONG = "An expression can be at most 2,000 characters long.";
const DEEPEST_EXPRESSION = 64;
const FORBIDDEN_NAMES = ["__proto__", "constructor", "prototype"];

// This lets `a.0` parse. A number on its own is still read as a number, which jsep tries first.
for (const digit of "0123456789") jsep.addIdentifierChar(digit);

export function hasTemplate(value: unknown): value is string {
  return typeof value === "string" && value.includes("{{");
}

/** Where the expression that starts at `from` ends. Braces inside its quotes do not count. */
export function closingOf(text: string, from: number): number {
  let quote: string | undefined;
  for (let at = from; at < text.length && at - from <= LONGEST_EXPRESSION; at++) {
    const character = text[at];
    if (quote && character === "\\") at += 1;
    else if (quote) quote = character === quote ? undefined : quote;
    else if (character === "'" || character === '"') quote = character;
    else if (text.startsWith("}}", at)) return at;
  }
  if (text.length - from > LONGEST_EXPRESSION && text.includes("}}", from + LONGEST_EXPRESSION)) {
    throw new ExpressionError(TOO_LONG);
  }
  throw new ExpressionError(
    quote
      ? "A quote inside {{ }} is never closed."
      : "A {{ has no closing }}. To show the braces themselves, write \\{{.",
  );
}

/** Throws an ExpressionError that says what is wrong. */
export function parseTemplate(text: string): Template {
  const parts: Template = [];
  let literal = "";
  let at = 0;
  for (let open = text.indexOf("{{"); open >= 0; open = text.indexOf("{{", at)) {
    if (open > at && text[open - 1] === "\\") {
      literal += `${text.slice(at, open - 1)}{{`;
      at = open + 2;
      continue;
    }
    const close = closingOf(text, open + 2);
    parts.push(literal + text.slice(at, open), parseExpression(text.slice(open + 2, close)));
    [literal, at] = ["", close + 2];
  }
  return [...parts, literal + text.slice(at)].filter((part) => part !== "");
}

export function exceedsLength(text: string): boolean {
  try {
    if (text.length > LONGEST_EXPRESSION) parseTemplate(text);
    return false;
  } catch (error) {
    return (error as Error).message === TOO_LONG;
  }
}

export function parseExpression(source: string): Expression {
  if (source.trim() === "") throw new ExpressionError("There is nothing inside this {{ }}.");
  let parsed: jsep.Expression;
  try {
    parsed = jsep(source);
  } catch (error) {
    const cause = (error as { description?: string }).description ?? "It nests too deeply";
    throw new ExpressionError(`This expression cannot be read. ${cause.trim()}.`);
  }
  return convert(parsed as jsep.CoreExpression, 1);
}

function convert(node: jsep.CoreExpression | null, depth: number): Expression {
  if (depth > DEEPEST_EXPRESSION)
    throw new ExpressionError(`An expression can nest at most ${DEEPEST_EXPRESSION} deep.`);
  const all = (...nodes: (jsep.Expression | null)[]): Expression[] =>
    nodes.map((inner) => convert(inner as jsep.CoreExpression, depth + 1));
  switch (node?.type) {
    case "Literal":
      if (node.value === Infinity) throw new ExpressionError(`The number ${node.raw} is too large.`);
      return { op: "value", value: node.value as string };
    case "Identifier":
      return { op: "name", name: allowed(node.name) };
    case "ArrayExpression":
      return { op: "list", args: all(...node.elements) };
    case "ConditionalExpression":
      return { op: "?:", args: all(node.test, node.consequent, node.alternate) };
    case "MemberExpression": {
      const key = node.computed
        ? all(node.property)
        : [{ op: "value", value: String(node.property.name) } as const];
      if (key[0]?.op === "value") allowed(String(key[0].value));
      return { op: "get", args: [...all(node.object), ...key] };
    }
    case "CallExpression":
      if (node.callee.type !== "Identifier")
        throw new ExpressionError("Only the listed functions can be called, as in upper(name).");
      return { op: "call", name: allowed(String(node.callee.name)), args: all(...node.arguments) };
    case "UnaryExpression":
      if (node.operator !== "!" && node.operator !== "-") throw unknownOperator(node.operator);
      return { op: node.operator === "!" ? "!" : "negate", args: all(node.argument) };
    case "BinaryExpression": {
      // Equality never converts, so === and == are one operator.
      const op = node.operator.replace(/^([=!]=)=$/, "$1") as BinaryOperator;
      if (!BINARY.includes(op)) throw unknownOperator(op);
      return { op, args: all(node.left, node.right) };
    }
    default:
      throw new ExpressionError(
        "Only one value or calculation fits in {{ }}. Is an operator or a quote missing?",
      );
  }
}

function allowed(name: string): string {
  if (FORBIDDEN_NAMES.includes(name)) throw new ExpressionError(`“${name}” cannot be used in an expression.`);
  return name;
}

function unknownOperator(operator: string): ExpressionError {
  return new ExpressionError(`The operator ${operator} cannot be used in an expression.`);
}
