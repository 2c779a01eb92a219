import type { CardNode } from "../../card/card";
import { flowOf } from "../../card/nodes";
import { collapse, CORNERS, SIDES, type Quad } from "../../card/sides";
import { mainAxisOf, writtenSize } from "../../card/sizing";
import type { Style } from "../../card/style";
import { withoutUndefined } from "../../card/values";
import { AXES, isPlain, PLACEMENT, roomIn, sizeIn, type Room } from "./room";
import { withGaps } from "./spacing";
import { unwrapped } from "./unwrap";

/** The same look with fewer nodes and keys. Nodes whose ids are `pinned` stay. */
export function tidy(root: CardNode, pinned: ReadonlySet<string>): CardNode {
  const visit = (node: CardNode, room: Room): CardNode => {
    if (!node.children) return brief(node, room);
    const inside = roomIn(node, room);
    const children = node.children
      .map((child) => visit(child, inside))
      .filter((child) => pinned.has(child.id) || !isNothing(child, node, inside));
    const spaced = withGaps({ ...node, children }, pinned);
    const merged = pinned.has(node.id) ? undefined : unwrapped(spaced, room);
    // The editor needs a container to drop things into.
    return brief(merged && (room !== PLACEMENT || merged.children) ? merged : spaced, room);
  };
  return visit(root, PLACEMENT);
}

/** An empty container that takes no room, and whose place no sibling would take. */
function isNothing(node: CardNode, parent: CardNode, room: Room): boolean {
  if (node.children?.length !== 0 || !["row", "column", "stack"].includes(parent.type)) return false;
  if (parent.style?.gap || parent.style?.justify === "between") return false;
  const along = mainAxisOf(room.flow);
  const takesRoom = AXES.some(
    (axis) => sizeIn(node, axis, room) !== "hug" && (axis === along || node.style?.[axis]),
  );
  return !takesRoom && isPlain(node, ["width", "height", "align", "justify", "gap"]);
}

const DEFAULTS: Style = {
  gap: 0,
  wrap: false,
  align: "start",
  justify: "start",
  anchor: "top-start",
  opacity: 1,
  weight: 1,
};

/** Without the keys that say what would hold anyway. */
function brief(node: CardNode, room: Room): CardNode {
  const { style: full, ...keys } = node;
  if (!full) return node;
  const style: Record<string, unknown> = { ...full };
  // A button, an icon or a bar has defaults of its own, which a zero overrides.
  if (flowOf(node) || ["text", "image", "spacer"].includes(node.type)) {
    for (const [key, value] of Object.entries(DEFAULTS)) if (style[key] === value) style[key] = undefined;
    for (const axis of AXES)
      if (style[axis] === writtenSize({ type: node.type }, axis, room.flow)) style[axis] = undefined;
    Object.assign(style, { padding: shortest(SIDES, full.padding), radius: shortest(CORNERS, full.radius) });
  }
  style.margin = shortest(SIDES, full.margin);
  if (room.flow !== "stack") style.anchor = style.offset = undefined;
  else style.offset = full.offset?.x || full.offset?.y ? withoutZeros(full.offset) : undefined;
  const kept = withoutUndefined(style);
  return Object.keys(kept).length > 0 ? ({ ...keys, style: kept } as CardNode) : (keys as CardNode);
}

function withoutZeros<T extends object>(values: T): T {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== 0)) as T;
}

function shortest<K extends string>(keys: readonly K[], value: Quad<K> | undefined): Quad<K> | undefined {
  return typeof value === "object" ? collapse(keys, withoutZeros(value)) : value || undefined;
}
