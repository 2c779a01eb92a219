import { flowOf } from "../../../card/nodes";
import { mainAxisOf, writtenSize, type Axis } from "../../../card/sizing";
import { plainText } from "../../../card/spans";
import { isField } from "../../../form/rule";
import type { DeliveredNode } from "../../../resolve/delivered";
import { spaceAlong } from "./scene";

export const FONT_SIZE = 15;
export const LINE_HEIGHT = 1.3;
const FIELD = { width: 200, height: 72 };
export const ICON_SIDE = 20;
export const UNKNOWN_PICTURE = { width: 320, height: 180 };

/** Scripts from here on are about as wide as they are high. */
const WIDE = /[\u2e80-\uffff]/g;

export function textWidth(text: string, fontSize: number): number {
  return (text.length * 0.55 + (text.match(WIDE)?.length ?? 0) * 0.45) * fontSize;
}

/** Roughly how long a node is where nothing holds it back or stretches it, with its margin. No font is at hand. */
export function estimate(node: DeliveredNode, axis: Axis, fontSize = FONT_SIZE): number {
  const { style = {} } = node;
  const size = style[axis];
  const inside = (): number =>
    contentOf(node, axis, style.fontSize ?? fontSize) + spaceAlong(style.padding, axis);
  const least = (axis === "width" ? style.minWidth : style.minHeight) ?? 0;
  return Math.max(least, typeof size === "number" ? size : inside()) + spaceAlong(style.margin, axis);
}

/** Every level of a card asks about all that is inside it. */
const contents = new WeakMap<DeliveredNode, Record<string, number>>();

function contentOf(node: DeliveredNode, axis: Axis, fontSize: number): number {
  const known = contents.get(node) ?? {};
  contents.set(node, known);
  return (known[axis + fontSize] ??= measured(node, axis, fontSize));
}

function measured(node: DeliveredNode, axis: Axis, fontSize: number): number {
  if (node.type === "text" || node.type === "button") {
    const icon = node.type === "button" && node.icon ? ICON_SIDE + 8 : 0;
    return axis === "width" ? textWidth(plainText(node.text), fontSize) + icon : fontSize * LINE_HEIGHT;
  }
  if (node.type === "image") return (node.size ?? UNKNOWN_PICTURE)[axis];
  if (node.type === "custom") return UNKNOWN_PICTURE[axis];
  if (node.type === "icon") return ICON_SIDE;
  if (node.type === "divider") return 1;
  if (isField(node)) return FIELD[axis];
  const lengths = (node.children ?? []).map((child) => estimate(child, axis, fontSize));
  const flow = flowOf(node);
  const adds = flow === "grid" || (flow && mainAxisOf(flow) === axis);
  const gap = node.style?.gap ?? 0;
  return lengths.reduce((all, next, at) => (adds ? all + next + (at && gap) : Math.max(all, next)), 0);
}

/** Whether a node is as wide in any room, so that it needs no bound. */
export function isRigid(node: DeliveredNode): boolean {
  const { type, style = {}, children = [] } = node;
  if (typeof style.width === "number") return true;
  if (style.aspectRatio !== undefined || style.wrap) return false;
  if (type === "icon" || type === "spacer" || type === "divider") return true;
  return (
    (type === "row" || type === "column" || type === "stack") &&
    children.every((child) => isRigid(child) && writtenSize(child, "width", type) !== "fill")
  );
}

/** Whether a node has any length of its own on this axis. */
export function hasContent(node: DeliveredNode, axis: Axis): boolean {
  return estimate(node, axis) > (node.type === "divider" ? 1 : 0);
}
