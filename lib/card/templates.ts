import { hasTemplate } from "../expression/parse";
import type { Path } from "./problem";

/** Keys that give a card its structure. Braces in them are plain text. */
const STRUCTURAL = new Set<unknown>(["id", "type", "name", "block", "component", "children", "fallback"]);

/** Whether the value at this path of a node may be an expression. */
export function takesExpression(path: Path): boolean {
  if (path.length === 1) return !STRUCTURAL.has(path[0]);
  return !STRUCTURAL.has(path[0]) && !(path.at(-1) === "type" && path.at(-3) === "onTap");
}

/** Free-form values, whose keys mean nothing to the format. */
const isData = (path: Path): boolean =>
  path.slice(0, -1).some((step) => step === "params" || step === "props");

export function isUrlAt(path: Path): boolean {
  return !isData(path) && ["url", "src", "image"].includes(String(path.at(-1)));
}

/** Keys that take only text, so that a number in them is written out. */
export function isTextAt(path: Path): boolean {
  return !isData(path) && ["text", "label", "name"].includes(String(path.at(-1)));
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
