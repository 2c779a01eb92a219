import { mapActions } from "../card/action-lists";
import type { Card, CardNode } from "../card/card";
import { makesRequest } from "../card/connect";
import type { Path } from "../card/problem";
import { mapRoots, walkCard } from "../card/screens";
import { setValue } from "../card/set-value";
import { mapTemplates } from "../card/templates";
import { CARD_TEXTS } from "../card/translations";
import { mapBranches } from "../card/tree";
import { isRecord, valueAt, type Json } from "../card/values";
import { parseTemplate } from "../expression/parse";
import { printTemplate } from "../expression/print";
import { ExpressionError, pathOf, type Expression } from "../expression/tree";
import { lineage, placeOf } from "./locate";

const MOST_LISTED_ITEMS = 10;

function pathsUnder(path: string, value: Json): [string, Json][] {
  const inner = typeof value === "object" && value !== null ? Object.entries(value) : [];
  const listed = inner.slice(0, Array.isArray(value) ? MOST_LISTED_ITEMS : undefined);
  return [
    [path, value],
    ...listed.flatMap(([key, item]) => (/^[^.{}]+$/.test(key) ? pathsUnder(`${path}.${key}`, item) : [])),
  ];
}

/** The initial value at each path of the state that a node's actions can reach, or with no id the card's. */
export function statePaths(card: Card, id?: string): Map<string, Json> {
  const above = lineage(placeOf(card, id)).map(({ node }) => node.state);
  const state = Object.assign({}, card.state, ...above.reverse()) as Record<string, Json>;
  return new Map(Object.entries(state).flatMap(([name, value]) => pathsUnder(name, value)));
}

export interface StateRename {
  /** The node that declares the key. Without one it is the card's. */
  owner?: string;
  /** The key, such as ["cart", "count"], and the new name of its last step. */
  path: string[];
  to: string;
}

function renameIn(expression: Expression, rename: StateRename): Expression {
  if (!("args" in expression)) return expression;
  const [target] = expression.args;
  if (target && pathOf(expression)?.join("\n") === ["state", ...rename.path].join("\n"))
    return { op: "get", args: [target, { op: "value", value: rename.to }] };
  const args = expression.args.map((inner) => renameIn(inner, rename));
  return args.every((inner, index) => inner === expression.args[index])
    ? expression
    : { ...expression, args };
}

function renameInText(text: string, rename: StateRename): string {
  try {
    const before = parseTemplate(text);
    const after = before.map((part) => (typeof part === "string" ? part : renameIn(part, rename)));
    return after.every((part, index) => part === before[index]) ? text : printTemplate(after);
  } catch (error) {
    if (error instanceof ExpressionError) return text;
    throw error;
  }
}

function renameInActions<T extends object>(holder: T, { path, to }: StateRename): T {
  const [from, next] = [path.join("."), path.with(-1, to).join(".")];
  return mapActions(holder, (action) => {
    // The path of a request is not one in the state.
    if (!("path" in action) || action.path === undefined || makesRequest(action)) return action;
    if ("key" in action && `${action.path}.${action.key}` === from) return { ...action, key: to };
    return `${action.path}.`.startsWith(`${from}.`)
      ? { ...action, path: next + action.path.slice(from.length) }
      : action;
  });
}

/** The key at `path` under its new name, in its old place. */
function withKeyRenamed<T>(holder: T, path: Path, to: string): T {
  const rename = (value: unknown, [step, ...rest]: Path): unknown => {
    if (Array.isArray(value)) return value.with(Number(step), rename(value[Number(step)], rest));
    const entries = Object.entries(value as object).map(([key, item]: [string, unknown]) =>
      key !== step ? [key, item] : rest.length > 0 ? [key, rename(item, rest)] : [to, item],
    );
    return Object.fromEntries(entries);
  };
  return valueAt(holder, path) === undefined ? holder : (rename(holder, path) as T);
}

/** Why a key cannot have this name: another of that name would hide it, or be hidden by it. */
export function stateNameFault(card: Card, owner: string | undefined, name: string): string | undefined {
  let taken = statePaths(card, owner).has(name);
  const root = placeOf(card, owner)?.node;
  walkCard(root ? { root } : card, (node) => (taken ||= Object.hasOwn(node.state ?? {}, name)));
  return taken ? "That name is taken." : undefined;
}

/** Renames a key of the state, and follows it into expressions, actions, translations and `remember`. */
export function renameState(card: Card, rename: StateRename): Card {
  const { owner, path, to } = rename;
  const follow = (text: string): string => renameInText(text, rename);
  const reached = new Set(owner === undefined ? [CARD_TEXTS] : []);
  const visit = (node: CardNode, outside: boolean): CardNode => {
    const inside = Object.hasOwn(node.state ?? {}, path[0] ?? "") ? node.id === owner : outside;
    if (inside) reached.add(node.id);
    // A node's list and initial values, and the nodes that take its place, are outside its own state.
    const filled = mapTemplates(node, (text, [key]) =>
      (key === "repeat" || key === "state" ? outside : inside) ? follow(text) : text,
    );
    const followed = inside ? renameInActions(filled, rename) : filled;
    const declared = node.id === owner ? withKeyRenamed(followed, ["state", ...path], to) : followed;
    const children = new Set(node.children);
    return mapBranches(declared, (branch) => visit(branch, children.has(branch) ? inside : outside));
  };
  let result = mapRoots(card, (root) => visit(root, owner === undefined));
  if (owner === undefined) {
    for (const key of ["watch", "timers"] as const) {
      const followed = renameInActions(mapTemplates({ [key]: card[key] }, follow), rename);
      result = setValue(result, [key], followed[key]) as Card;
    }
    result = withKeyRenamed(result, ["state", ...path], to);
    if (path.length === 1) result = withKeyRenamed(result, ["remember", ...path], to);
  }
  const followAll = (value: unknown): unknown =>
    isRecord(value)
      ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, followAll(item)]))
      : follow(String(value));
  for (const [locale, table] of Object.entries(card.translations ?? {})) {
    for (const id of Object.keys(table).filter((each) => reached.has(each)))
      result = setValue(result, ["translations", locale, id], followAll(table[id])) as Card;
  }
  return result;
}

/** Renames a timer, and follows it into the actions that start and stop it. */
export function renameTimer(card: Card, index: number, name: string): Card {
  const from = card.timers?.[index]?.name;
  const follow = <T extends object>(holder: T): T =>
    mapActions(holder, (action) =>
      action.type === "timer" && action.name === from ? { ...action, name } : action,
    );
  const visit = (node: CardNode): CardNode => mapBranches(follow(node), visit);
  return setValue(mapRoots(follow(card), visit), ["timers", index, "name"], name) as Card;
}
