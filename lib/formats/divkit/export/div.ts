import { sidesOf, type Quad, type Side } from "../../../card/sides";
import type { Axis } from "../../../card/sizing";
import type { Item } from "./build";
import { lengthOf, type Amount } from "./layout/amount";

export interface DivSize {
  type: "fixed" | "match_parent" | "wrap_content";
  value?: number | string;
  weight?: number | string;
  constrained?: 1;
  min_size?: { value: number | string };
  max_size?: { value: number | string };
}

/** One element of DivKit's. Keys that are undefined are left out when it is written. */
export interface Div extends Partial<Record<Axis, DivSize>> {
  type: string;
  id?: string;
  items?: object[];
  [key: string]: unknown;
}

export const AXES = ["width", "height"] as const;

export const MATCH: DivSize = { type: "match_parent" };
export const WRAP: DivSize = { type: "wrap_content" };
/** Hugs, but no further than the parent's room. */
export const SHRINK: DivSize = { type: "wrap_content", constrained: 1 };

export const CLEAR = "#00000000";

export const VERTICAL = { start: "top", center: "center", end: "bottom", between: "space-between" } as const;

/** Left and right, which every version of DivKit knows. */
export function horizontal(place: keyof typeof VERTICAL, { build }: Item): string {
  if (place === "center" || place === "between") return VERTICAL[place];
  return (place === "start") === (build.card.direction === "rtl") ? "right" : "left";
}

export const fixed = (amount: Amount): DivSize => ({ type: "fixed", value: lengthOf(amount) });

/** DivKit's containers clip unless they are told not to. */
export function container(
  orientation: "vertical" | "horizontal" | "overlap",
  items: Div[],
  keys?: object,
): Div {
  return { type: "container", orientation, clip_to_bounds: 0, ...keys, items };
}

/** A box with nothing in it. A container must have items, and a separator is never less than 1 thick. */
export function blank(width?: DivSize, height?: DivSize): Div {
  return { type: "container", width, height, items: [{ type: "separator", visibility: "gone" }] };
}

export function insets(value: Quad<Side> | undefined): object | undefined {
  const sides = Object.entries(typeof value === "number" ? sidesOf(value) : (value ?? {})).filter(
    ([, size]) => size,
  );
  return sides.length > 0
    ? Object.fromEntries(sides.map(([side, size]) => [side, lengthOf(size)]))
    : undefined;
}

/** Both sides of a padding or margin along an axis. */
export function across(value: Quad<Side> | undefined, axis: Axis): number {
  if (typeof value !== "object") return 2 * (value ?? 0);
  return axis === "width" ? (value.start ?? 0) + (value.end ?? 0) : (value.top ?? 0) + (value.bottom ?? 0);
}

/** A gap as a clear separator, which skips hidden children. The web renderer ignores `item_spacing`. */
export function gapOf(gap: number | undefined, along: Axis): object | undefined {
  if (!gap) return undefined;
  const [item_width, item_height] = AXES.map((axis) => fixed(axis === along ? gap : 0));
  return {
    style: {
      type: "shape_drawable",
      color: CLEAR,
      shape: { type: "rounded_rectangle", item_width, item_height },
    },
  };
}
