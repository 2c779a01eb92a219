import { hasTemplate } from "../expression/parse";
import { ACTION_LISTS } from "./action-lists";
import type { Path } from "./problem";

/** Keys that give a card its structure. Braces in them are plain text. */
const STRUCTURAL = new Set<unknown>([
  "id",
  "type",
  "name",
  "block",
  "component",
  "children",
  "fallback",
  "kind",
  "during",
  "nodes",
  "paging",
  "html",
]);

/** No value may choose where a request goes, and a sample reply is data. */
const LITERAL_IN_REQUESTS = new Set<unknown>(["connector", "method", "sample", "pick", "searchParam"]);

const DATA_KEYS = new Set<unknown>([
  "params",
  "props",
  "state",
  "value",
  "each",
  "query",
  "body",
  "result",
  "sample",
]);

/** Whether the value at this path of a node may be an expression. */
export function takesExpression(path: Path): boolean {
  if (LITERAL_IN_REQUESTS.has(path.at(-1)) && !isDataAt(path)) return false;
  if (path[0] === "repeat") return path.length === 1 || path[1] === "each";
  return (
    !STRUCTURAL.has(path[0]) && !(path.at(-1) === "type" && ACTION_LISTS.has(path.at(-3)) && !isDataAt(path))
  );
}

/** Inside a free-form value, whose keys mean nothing to the format. */
export function isDataAt(path: Path): boolean {
  return path.slice(0, -1).some((step) => DATA_KEYS.has(step));
}

const isKeyAt = (path: Path, keys: string[]): boolean =>
  keys.includes(String(path.at(-1))) && !isDataAt(path);

export function isUrlAt(path: Path): boolean {
  return isKeyAt(path, ["url", "src", "image", "poster"]);
}

/** Keys that take only text, so that a number in them is written out. */
export function isTextAt(path: Path): boolean {
  return isKeyAt(path, [
    "text",
    "label",
    "tab",
    "ended",
    "name",
    "key",
    "placeholder",
    "hint",
    "requiredMessage",
    "invalidMessage",
  ]);
}

export function isConditionAt(path: Path): boolean {
  return isKeyAt(path, ["visible", "if", "when"]);
}

export function isInActionAt(path: Path): boolean {
  return path.some((step, index) => ACTION_LISTS.has(step) && !isDataAt(path.slice(0, index + 1)));
}

/** Initial values, timers' settings, and what the resolver takes apart must be known before the card is sent. */
export function canBeLiveAt(path: Path): boolean {
  // The server has to know what each field of a form is called.
  if (path.length === 1 && path[0] === "field") return false;
  if (isInActionAt(path) || isConditionAt(path)) return true;
  if (["state", "watch", "timers"].includes(String(path[0])) || (path[0] === "params" && path.length > 2))
    return false;
  return !isKeyAt(path, ["textStyle", "light", "dark", "standIn"]);
}

/**
 * A node with `change` applied to each of its own strings that holds `{{`. Where that gives
 * `undefined` the key is left out. It is the same object when there is no such string.
 */
export function mapTemplates<T extends object>(node: T, change: (text: string, path: Path) => unknown): T {
  const visit = (value: unknown, path: Path): unknown => {
    if (path.length > 0 && !takesExpression(path)) return value;
    if (hasTemplate(value)) return change(value, path);
    if (typeof value !== "object" || value === null) return value;
    const list = Array.isArray(value);
    const before = Object.entries(value);
    const after = before.map(
      ([key, item]) => [key, visit(item, [...path, list ? Number(key) : key])] as const,
    );
    if (after.every(([, item], index) => item === before[index]?.[1])) return value;
    const kept = after.filter(([, item]) => item !== undefined);
    return list ? kept.map(([, item]) => item) : Object.fromEntries(kept);
  };
  return visit(node, []) as T;
}
