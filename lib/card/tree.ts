import { describeText } from "../expression/describe";
import { isField } from "../form/rule";
import type { CardNode } from "./card";
import { definitionOf } from "./nodes";
import type { Path } from "./problem";
import { nodeIn, SLOT_NAMES, SLOTS, withoutSlots, withSlot } from "./slots";
import { plainText } from "./spans";

export function fallbackOf(node: CardNode): CardNode | undefined {
  return node.fallback === "hide" ? undefined : node.fallback;
}

/** A node's children, then the nodes in its slots. */
export function branchesOf(node: CardNode): readonly CardNode[] {
  const children = node.children ?? [];
  return node.fallback || node.repeat
    ? [...children, ...SLOT_NAMES.flatMap((slot) => nodeIn(node, slot) ?? [])]
    : children;
}

/** Visits every node, those in slots included, parents first. `path` is reused: copy it to keep it. */
export function walk(
  root: CardNode,
  visit: (node: CardNode, path: Path) => void,
  base: Path = ["root"],
): void {
  const path = [...base];
  const enter = (node: CardNode | undefined, ...steps: Path): void => {
    if (!node) return;
    path.push(...steps);
    visit(node, path);
    node.children?.forEach((child, index) => enter(child, "children", index));
    for (const slot of SLOT_NAMES) enter(nodeIn(node, slot), ...SLOTS[slot]);
    path.length -= steps.length;
  };
  enter(root);
}

/** The node with `change` applied to each branch. It is the same object when no branch changed. */
export function mapBranches(node: CardNode, change: (branch: CardNode) => CardNode): CardNode {
  let result = node;
  const children = node.children?.map((child) => change(child));
  if (children?.some((child, index) => child !== node.children?.[index])) result = { ...result, children };
  for (const slot of SLOT_NAMES) {
    const held = nodeIn(node, slot);
    const changed = held && change(held);
    if (changed !== held) result = withSlot(result, slot, changed);
  }
  return result;
}

/** A node's keys without the nodes inside it. */
export function ownKeysOf(node: CardNode): Record<string, unknown> {
  const { children: _children, ...keys } = withoutSlots(node);
  return keys;
}

/** What to call a node: its name, else its words or its tab's title, else an id that someone chose, else its type. */
export function nameOf(node: CardNode): string {
  if (node.name) return node.name;
  const words = describeText(
    plainText("text" in node ? node.text : isField(node) ? node.label : node.tab).slice(0, 500),
  ).trim();
  if (words) return Array.from(words.replace(/\s+/g, " ")).slice(0, 40).join("");
  if (node.id.startsWith(`${node.type}-`) || !/^[a-z][a-z-]*\d*$/.test(node.id))
    return definitionOf(node.type).label;
  const spaced = node.id.replace(/-\d+$/, "").replaceAll("-", " ");
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}
