import type { CardNode } from "../card/card";
import type { Path } from "../card/problem";
import { isTextAt, isUrlAt, mapTemplates } from "../card/templates";
import { mapBranches } from "../card/tree";
import { own, type Json } from "../card/values";
import { evaluate } from "../expression/evaluate";
import { FORMATS } from "../expression/format";
import { hasTemplate, parseTemplate } from "../expression/parse";
import { escapeText, printTemplate } from "../expression/print";
import { ExpressionError, pathOf, pathsIn, type Expression, type Template } from "../expression/tree";
import { encodeForUrl, isMissing, toText } from "../expression/values";

/** What takes a parameter's place: a literal value, or source as an instance wrote it, which may hold `{{ }}`. */
export type Argument = { literal: Json | undefined } | { source: Json };
type Arguments = Record<string, Argument>;

/** A literal value, written so that it is read back as itself. */
function asSource(value: unknown): unknown {
  return mapTemplates({ value }, escapeText).value;
}

function asExpression(argument: Argument): Expression | undefined {
  const value = "source" in argument ? argument.source : (argument.literal ?? null);
  if (typeof value === "object" && value !== null) return undefined;
  if (!("source" in argument) || !hasTemplate(value)) return { op: "value", value };
  const parts = parseTemplate(value).map((part): Expression =>
    typeof part === "string" ? { op: "value", value: part } : part,
  );
  return parts.length === 1
    ? parts[0]
    : parts.reduce((left, right) => ({ op: "+", args: [left, right] }), { op: "value", value: "" });
}

function argumentOf(expression: Expression, args: Arguments): Argument | undefined {
  const [root, name, ...rest] = pathOf(expression) ?? [];
  return root === "params" && name !== undefined && rest.length === 0 ? own(args, name) : undefined;
}

function replaceIn(expression: Expression, args: Arguments): Expression {
  const argument = argumentOf(expression, args);
  const replaced = argument && asExpression(argument);
  if (argument && !replaced)
    throw new ExpressionError("A list or a group of values cannot be written into an expression.");
  return (
    replaced ??
    ("args" in expression
      ? { ...expression, args: expression.args.map((inner) => replaceIn(inner, args)) }
      : expression)
  );
}

function followsLocale(expression: Expression): boolean {
  return (
    (expression.op === "call" && Object.hasOwn(FORMATS, expression.name)) ||
    ("args" in expression && expression.args.some(followsLocale))
  );
}

/** The expression's value where the arguments settle it. */
function settle(expression: Expression, args: Arguments): unknown {
  if (followsLocale(expression)) return undefined;
  const params: Record<string, unknown> = {};
  for (const [root, name = ""] of pathsIn(expression)) {
    const argument = root === "params" ? own(args, name) : undefined;
    if (!argument || ("source" in argument && JSON.stringify(argument.source).includes("{{")))
      return undefined;
    params[name] = "source" in argument ? argument.source : argument.literal;
  }
  return evaluate(expression, { params });
}

function substituteText(text: string, path: Path, args: Arguments): unknown {
  const parts = parseTemplate(text);
  const [only] = parts;
  if (parts.length === 1 && typeof only === "object") {
    const [argument, value] = [argumentOf(only, args), settle(only, args)];
    if (!isMissing(value)) return asSource(isTextAt(path) ? (toText(value) ?? value) : value);
    if (argument) return "source" in argument ? argument.source : undefined;
  }
  const substituted: Template = parts.map((part) => {
    const value = typeof part === "string" ? undefined : settle(part, args);
    const piece = isUrlAt(path) ? encodeForUrl(value) : toText(value);
    if (piece !== undefined) return piece;
    return typeof part === "string" ? part : replaceIn(part, args);
  });
  return printTemplate(substituted);
}

/** Writes arguments into a tree in place of the parameters that it reads. What cannot be rewritten stays as it is. */
export function substituteParams(root: CardNode, args: Arguments): CardNode {
  const node = mapTemplates(root, (text, path) => {
    try {
      return substituteText(text, path, args);
    } catch (error) {
      if (error instanceof ExpressionError) return text;
      throw error;
    }
  });
  return mapBranches(node, (branch) => substituteParams(branch, args));
}
