import type { Path } from "../../card/problem";
import { isConditionAt, isTextAt, isUrlAt, mapTemplates } from "../../card/templates";
import { isRecord } from "../../card/values";
import { evaluate } from "../../expression/evaluate";
import { FORMATS } from "../../expression/format";
import { hasTemplate, parseTemplate } from "../../expression/parse";
import { escapeText, printTemplate } from "../../expression/print";
import { ExpressionError, pathsIn, type Expression, type Literal } from "../../expression/tree";
import { encodeForUrl, isMissing, member, toText } from "../../expression/values";

/** The initial value of each live name, as the card writes it: its strings may hold `{{ }}` that the server fills in. */
export type Initials = ReadonlyMap<string, unknown>;

const fixed = (value: unknown): Expression => ({ op: "value", value: (value ?? null) as Literal });
const NOTHING = fixed(null);
const asSource = (value: unknown): unknown => mapTemplates({ value }, escapeText).value;
const holdsTemplate = (value: unknown): boolean => hasTemplate(JSON.stringify(value));

/** A value as an expression that can be written down. The language has no way to write a dictionary. */
function spell(value: unknown): Expression {
  if (Array.isArray(value)) return { op: "list", args: value.map(spell) };
  if (!hasTemplate(value)) return isRecord(value) ? NOTHING : fixed(value);
  const parts = parseTemplate(value).map((part) => (typeof part === "string" ? fixed(part) : part));
  const [only] = parts;
  return only && parts.length === 1
    ? only
    : parts.reduce((left, right) => ({ op: "+", args: [left, right] }), fixed(""));
}

/** What is known of an expression: a part of an initial value, or else the tree that the server must finish. */
type Known = { source: unknown } | { tree: Expression };

const treeOf = (known: Known): Expression => ("tree" in known ? known.tree : spell(known.source));
const isSettled = (known: Known): known is { source: unknown } =>
  "source" in known && !holdsTemplate(known.source);

function know(expression: Expression, initials: Initials): Known {
  if (expression.op === "name")
    return initials.has(expression.name) ? { source: initials.get(expression.name) } : { tree: expression };
  if (expression.op === "value") return { source: asSource(expression.value) };
  const args = expression.args.map((arg) => know(arg, initials));
  const [first = { tree: NOTHING }, second = first, third = first] = args;
  if (expression.op === "get" && "source" in first && !hasTemplate(first.source))
    return isSettled(second) ? { source: member(first.source, second.source) } : lookUp(first.source, second);
  if (isSettled(first)) {
    const { source } = first;
    if (expression.op === "?:") return source ? second : third;
    if (expression.op === "??") return isMissing(source) ? second : first;
    if (expression.op === "||") return source ? first : second;
    if (expression.op === "&&") return source ? second : first;
  }
  const followsLocale = expression.op === "call" && Object.hasOwn(FORMATS, expression.name);
  if (args.every(isSettled) && !followsLocale)
    return { source: asSource(evaluate({ ...expression, args: args.map((arg) => fixed(arg.source)) }, {})) };
  return { tree: { ...expression, args: args.map(treeOf) } };
}

/** An item of an initial list or dictionary, under a key that only the server knows. */
function lookUp(table: unknown, key: Known): Known {
  const entries = typeof table === "object" && table !== null ? Object.entries(table) : [];
  if (entries.length === 0) return { source: undefined };
  if (Array.isArray(table)) return { tree: { op: "get", args: [spell(table), treeOf(key)] } };
  const name: Expression = { op: "+", args: [fixed(""), treeOf(key)] };
  const tree = entries.reduceRight<Expression>(
    (otherwise, [each, value]) => ({
      op: "?:",
      args: [{ op: "==", args: [name, fixed(each)] }, spell(value), otherwise],
    }),
    NOTHING,
  );
  return { tree };
}

function readsAny(expression: Expression, initials: Initials): boolean {
  return pathsIn(expression).some(([root = ""]) => initials.has(root));
}

function mayLack(expression: Expression): boolean {
  return expression.op === "value"
    ? expression.value === null
    : "args" in expression && expression.args.some(mayLack);
}

/** One part of a text or an address. A live value that is missing is drawn empty, and so is this. */
function freezePart(part: Expression, path: Path, initials: Initials, blank: string): string | Expression {
  const known = know(part, initials);
  if (isSettled(known)) return (isUrlAt(path) ? encodeForUrl(known.source) : toText(known.source)) ?? "";
  const tree = treeOf(known);
  return mayLack(tree) ? { op: "??", args: [tree, fixed(blank)] } : tree;
}

/** A string at a path of a node, with each live value replaced by its initial one. The rest is left for the server. */
export function freezeText(text: string, path: Path, initials: Initials): unknown {
  try {
    const parts = parseTemplate(text);
    const isLive = (part: string | Expression): part is Expression =>
      typeof part === "object" && readsAny(part, initials);
    const [only] = parts;
    if (!only || !parts.some(isLive)) return text;
    // A text that can come out empty could not be published.
    const blank = isTextAt(path) && parts.every(isLive) ? " " : "";
    if (parts.length > 1 || !isLive(only) || isTextAt(path))
      return printTemplate(
        parts.map((part) => (isLive(part) ? freezePart(part, path, initials, blank) : part)),
      );
    const known = know(only, initials);
    if (isConditionAt(path)) return isSettled(known) ? Boolean(known.source) : printTemplate([treeOf(known)]);
    return "source" in known ? (known.source ?? undefined) : printTemplate([known.tree]);
  } catch (error) {
    // A half-typed expression is the marketer's to finish, here as in the original.
    if (error instanceof ExpressionError) return text;
    throw error;
  }
}

export function freeze<T extends object>(node: T, initials: Initials): T {
  return mapTemplates(node, (text, path) => freezeText(text, path, initials));
}

/** A value as an operand in an expression's source. */
export function operandOf(value: unknown): Expression {
  try {
    return spell(value);
  } catch (error) {
    if (error instanceof ExpressionError) return NOTHING;
    throw error;
  }
}
