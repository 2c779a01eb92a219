import type { Point, Rect } from "../canvas/dom";

export type Axis = "x" | "y";

export const sizeOn = (rect: Rect, axis: Axis): number => (axis === "x" ? rect.width : rect.height);
export const endOn = (rect: Rect, axis: Axis): number => rect[axis] + sizeOn(rect, axis);
const gapTo = (rect: Rect, point: Point, axis: Axis): number =>
  Math.max(rect[axis] - point[axis], point[axis] - endOn(rect, axis), 0);

/** How far a point inside a box is from the nearer of its two edges on an axis. */
export function depthIn(rect: Rect, point: Point, axis: Axis): number {
  return Math.min(point[axis] - rect[axis], endOn(rect, axis) - point[axis]);
}

export interface Slot {
  index: number;
  line: Rect;
}

/** The gap between children that is nearest to a point. `wraps` says that they may run over several lines. */
export function nearestSlot(
  content: Rect,
  children: Rect[],
  point: Point,
  axis: Axis,
  wraps: boolean,
): Slot | undefined {
  const across: Axis = axis === "x" ? "y" : "x";
  // The line of children counts before the place in it.
  const distances = children.map(
    (child) => gapTo(child, point, axis) + (wraps ? 1000 * gapTo(child, point, across) : 0),
  );
  const at = distances.reduce(
    (best, distance, index) => (distance < (distances[best] ?? 0) ? index : best),
    0,
  );
  const nearest = children[at];
  if (!nearest) return undefined;
  const after = point[axis] > nearest[axis] + sizeOn(nearest, axis) / 2;
  const index = at + Number(after);
  const [before, next] = [children[index - 1], children[index]];
  const adjacent = before && next && next[axis] >= endOn(before, axis) - 1;
  const along = adjacent
    ? (endOn(before, axis) + next[axis]) / 2
    : after
      ? endOn(nearest, axis)
      : nearest[axis];
  const span = wraps ? nearest : content;
  const line =
    axis === "x"
      ? { x: along, y: span.y, width: 0, height: span.height }
      : { x: span.x, y: along, width: span.width, height: 0 };
  return { index, line };
}
