import { BOUNDS } from "../../card/bounds";
import type { CardNode } from "../../card/card";
import { collapse, SIDES, sidesOf, type Side } from "../../card/sides";
import type { Axis } from "../../card/sizing";
import type { Style } from "../../card/style";
import { withoutUndefined } from "../../card/values";
import { isPlain, isSteady } from "./room";

const LINES = {
  row: { along: "width", across: "height", before: "start", after: "end" },
  column: { along: "height", across: "width", before: "top", after: "bottom" },
} as const;

/** Sides as a card writes them. Sums are rounded, to hide the noise of floats. */
export function spaceOf(sides: Record<Side, number>): Style["padding"] {
  const given = SIDES.filter((side) => sides[side] > 0).map((side) => [side, +sides[side].toFixed(3)]);
  return collapse(SIDES, Object.fromEntries(given));
}

function spacerLength(node: CardNode, along: Axis, across: Axis): number | undefined {
  if (node.type !== "spacer" || !isPlain(node, ["width", "height"])) return undefined;
  const [length, breadth] = [node.style?.[along], node.style?.[across]];
  return typeof length === "number" && [undefined, 0, "hug", "fill"].includes(breadth) ? length : undefined;
}

/** Turns fixed spacers and margins along a row or column into its gap and padding. What is uneven stays a margin. */
export function withGaps(node: CardNode, pinned: ReadonlySet<string>): CardNode {
  const { style = {}, children = [] } = node;
  if ((node.type !== "row" && node.type !== "column") || style.wrap || style.justify === "between")
    return node;
  const { along, across, before, after } = LINES[node.type];
  const isShare = (child: CardNode): boolean => String(child.style?.[along]).endsWith("%");
  if (!isSteady({ ...node, visible: undefined }) || !children.every(isSteady) || children.some(isShare))
    return node;

  // The distance before each child that stays, and then the one after the last.
  const kept: CardNode[] = [];
  const distances: number[] = [];
  let distance = 0;
  children.forEach((child, index) => {
    distance += index > 0 ? (style.gap ?? 0) : 0;
    const length = pinned.has(child.id) ? undefined : spacerLength(child, along, across);
    if (length !== undefined) return void (distance += length);
    const margin = sidesOf(child.style?.margin);
    kept.push(child);
    distances.push(distance + margin[before]);
    distance = margin[after];
  });
  const between = distances.slice(1);
  const gap = between.length > 0 ? between.reduce((least, next) => Math.min(least, next)) : 0;
  // A height that fills can shrink to nothing, but not below its padding.
  if (along === "height" && style.height === "fill" && (distances[0] || distance)) return node;
  const padding = sidesOf(style.padding);
  padding[before] += distances[0] ?? 0;
  padding[after] += distance;
  if (
    kept.length === 0 ||
    [...between, padding[before], padding[after]].some((space) => space > BOUNDS.space.max)
  )
    return node;

  const placed = kept.map((child, index) => {
    const extra = index > 0 ? (distances[index] ?? 0) - gap : 0;
    return restyled(child, {
      margin: spaceOf({ ...sidesOf(child.style?.margin), [before]: extra, [after]: 0 }),
    });
  });
  return {
    ...restyled(node, { gap: +gap.toFixed(3) || undefined, padding: spaceOf(padding) }),
    children: placed,
  };
}

function restyled({ style, ...keys }: CardNode, changes: Style): CardNode {
  const changed = withoutUndefined({ ...style, ...changes });
  return (Object.keys(changed).length > 0 ? { ...keys, style: changed } : keys) as CardNode;
}
