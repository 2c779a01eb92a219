import { DEFAULT_BRAND } from "../card/brand";
import { ICON_SET } from "../card/icon-set";

export const library = { brand: DEFAULT_BRAND, icons: ICON_SET, blocks: {}, images: {} };

export const card = (root) => ({ schemaVersion: 1, root });
export const text = (id, keys = {}) => ({ id, type: "text", text: id, ...keys });
export const column = (id, children = [], keys = {}) => ({ id, type: "column", ...keys, children });
export const row = (id, children = [], keys = {}) => ({ id, type: "row", ...keys, children });
export const stack = (id, children = [], keys = {}) => ({ id, type: "stack", ...keys, children });

/** A tree on one line: `card(a b(c) d|fallback)`. */
export function outline(node) {
  const inside = node.children ? `(${node.children.map(outline).join(" ")})` : "";
  return node.id + inside + (node.fallback?.id ? `|${outline(node.fallback)}` : "");
}

export function deepFreeze(value) {
  if (typeof value === "object" && value !== null && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
