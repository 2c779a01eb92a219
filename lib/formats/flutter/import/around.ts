// Flutter wraps a widget where a card adds a key. Each of these adds the key, and wraps only where that would differ.
import type { Side } from "../../../card/sides";
import { isContainer } from "../../../card/nodes";
import { withoutUndefined } from "../../../card/values";
import type { LooseKeys, LooseNode, LooseStyle } from "../../import/importer";
import { AXES } from "../../import/room";
import type { Source } from "../../import/source";
import { expanding, restyled, sizeOf, type Place } from "./reader";
import type { Alignment } from "./values";

type Key = keyof LooseStyle;

const PAINT: Key[] = ["background", "border", "shadow", "radius", "opacity"];
const LIMITS: Key[] = ["minWidth", "maxWidth", "minHeight", "maxHeight", "aspectRatio"];

const has = ({ style = {} }: LooseNode, keys: Key[]): boolean => keys.some((key) => style[key] !== undefined);

/** A column that is as large as its child. */
export function wrapped(source: Source, child: LooseNode, style: LooseStyle = {}): LooseNode {
  const [width, height] = AXES.map((axis) =>
    /^fill$|%$/.test(String(child.style?.[axis])) ? "fill" : "hug",
  );
  return source.node("column", { style: { width, height, ...style }, children: [child] });
}

export function withPadding(source: Source, child: LooseNode, padding?: Record<Side, number>): LooseNode {
  if (!padding || !Object.values(padding).some(Boolean)) return child;
  const sized = AXES.some((axis) => !["fill", "hug"].includes(String(child.style?.[axis])));
  const takes =
    child.type === "text" || child.type === "spacer" || (isContainer(child) && child.type !== "scroller");
  const bare = !has(child, [...PAINT, ...LIMITS, "padding"]) && !child.onTap && !child.onLongPress;
  return takes && bare && !sized ? restyled(child, { padding }) : wrapped(source, child, { padding });
}

export function withPaint(source: Source, child: LooseNode, given: LooseStyle): LooseNode {
  const paint = withoutUndefined(given);
  const keys = Object.keys(paint) as Key[];
  const onTop = keys.every(
    (key) => key === "opacity" || (key === "radius" && !has(child, ["shadow", "border"])),
  );
  const clashes =
    has(child, onTop ? keys : PAINT) || (!onTop && ["divider", "progress", "button"].includes(child.type));
  return keys.length === 0 ? child : clashes ? wrapped(source, child, paint) : restyled(child, paint);
}

export function withLimits(source: Source, child: LooseNode, given: LooseStyle): LooseNode {
  const limits = withoutUndefined(given);
  // A button's least height of 0 only turns off its default.
  const clashes = Object.keys(limits).some((key) => child.style?.[key as Key]);
  return clashes ? wrapped(source, child, limits) : restyled(child, limits);
}

export function withKeys(source: Source, child: LooseNode, given: LooseKeys): LooseNode {
  const keys = withoutUndefined(given);
  return { ...(Object.keys(keys).some((key) => key in child) ? wrapped(source, child) : child), ...keys };
}

/** What a stack can take out of its wrapper again, as an anchor. */
export const ALIGNED = new WeakMap<LooseNode, Alignment>();

/** Like Align, it is as large as it may be, except on the axes where it `hugs`. */
export function aligned(
  source: Source,
  child: LooseNode,
  place: Place,
  alignment: Alignment,
  hugs = { width: false, height: false },
): LooseNode {
  const [width, height] = AXES.map((axis) =>
    hugs[axis] ? sizeOf(place, axis, [child]) : expanding(place[axis]),
  );
  const style = { width, height, align: alignment.x, justify: alignment.y };
  const node = source.node("column", { style, children: [child] });
  ALIGNED.set(node, alignment);
  return node;
}
