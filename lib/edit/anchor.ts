import { BOUNDS, clamp } from "../card/bounds";
import { ANCHORS, type Anchor, type Style } from "../card/style";

/** Where an anchor sits on each axis: 0 at the start, 0.5 in the middle, 1 at the end. */
export function alignmentOf(anchor: Anchor = "top-start"): { x: number; y: number } {
  const index = ANCHORS.indexOf(anchor);
  return { x: (index % 3) / 2, y: Math.floor(index / 3) / 2 };
}

export function anchorAt(x: number, y: number): Anchor {
  return ANCHORS[y * 6 + x * 2] ?? "top-start";
}

/** An offset in whole pixels, without the axes that are zero. */
export function offsetOf(left: number, top: number): Style["offset"] {
  const [x, y] = [left, top].map((value) => clamp(value, { ...BOUNDS.offset, integer: true }));
  return x || y ? { ...(x && { x }), ...(y && { y }) } : undefined;
}
