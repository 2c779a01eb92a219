import { BOUNDS } from "../../card/bounds";
import type { CardNode } from "../../card/card";
import { definitionOf } from "../../card/nodes";
import { SIDES, sidesOf, type Side } from "../../card/sides";
import { mainAxisOf, type Axis } from "../../card/sizing";
import type { Size, Style } from "../../card/style";
import { withoutUndefined } from "../../card/values";
import { AXES, isSteady, roomIn, sizeIn, type Room } from "./room";
import { spaceOf } from "./spacing";

type Sides = Record<Side, number>;
type Key = keyof Style;

const PAINT: Key[] = ["background", "border", "shadow", "radius", "opacity", "transition"];
const INHERITED: Key[] = ["color", "fontSize", "fontWeight", "fontFamily"];
const LIMITS = {
  width: ["minWidth", "maxWidth", "aspectRatio"],
  height: ["minHeight", "maxHeight", "aspectRatio"],
} satisfies Record<Axis, Key[]>;
const ALL_LIMITS: Key[] = [...LIMITS.width, ...LIMITS.height];
/** Keys whose effect depends on where the node's edges are. */
const SENSES = ["onTap", "onLongPress", "onVisible", "label"];
const TAKES_PADDING = ["column", "row", "stack", "grid", "text", "icon"];

const styleOf = (node: CardNode): Style => ({ ...definitionOf(node.type).defaultStyle, ...node.style });
const pick = (style: Style, keys: Key[]): Style =>
  withoutUndefined(Object.fromEntries(keys.map((key) => [key, style[key]])));
const has = (node: CardNode, keys: Key[]): boolean => keys.some((key) => styleOf(node)[key] !== undefined);
const hasEdges = (node: CardNode): boolean => has(node, PAINT) || SENSES.some((key) => key in node);
const lengthOf = (sides: Sides, axis: Axis): number =>
  axis === "width" ? sides.start + sides.end : sides.top + sides.bottom;

function sum(a: Style["padding"], b: Style["padding"]): Sides {
  const [first, second] = [sidesOf(a), sidesOf(b)];
  return Object.fromEntries(SIDES.map((side) => [side, first[side] + second[side]])) as Sides;
}

/** A container and its only child as one node, where that looks and acts the same. */
export function unwrapped(wrapper: CardNode, room: Room): CardNode | undefined {
  const { id, type, name, children: [child, other] = [], style: outer = {}, ...keys } = wrapper;
  if (!child || other || !["row", "column", "stack"].includes(type) || outer.wrap) return undefined;
  if (!isSteady({ ...wrapper, visible: undefined }) || !isSteady(child) || child.style?.offset)
    return undefined;
  if (Object.keys(keys).some((key) => key in child)) return undefined;

  const inset = sum(outer.padding, child.style?.margin);
  const becomes = insetBecomes(wrapper, child, inset, room);
  if (!becomes) return undefined;
  const [width, height] = AXES.map((axis) =>
    mergedSize(wrapper, child, axis, room, becomes === "padding" ? lengthOf(inset, axis) : 0),
  );
  const space = sum(inset, becomes === "padding" ? child.style?.padding : outer.margin);
  if (width === undefined || height === undefined || SIDES.some((side) => space[side] > BOUNDS.space.max))
    return undefined;

  const { defaultStyle = {} } = definitionOf(child.type);
  const style = withoutUndefined({
    ...pick(
      outer,
      INHERITED.filter((key) => !(key in defaultStyle)),
    ),
    ...child.style,
    ...pick(outer, [...PAINT, ...ALL_LIMITS]),
    ...{
      width,
      height,
      weight: outer.weight,
      anchor: outer.anchor,
      offset: outer.offset,
      margin: outer.margin,
    },
    [becomes]: spaceOf(space),
  });
  return withoutUndefined({
    ...child,
    ...keys,
    id: child.id || id,
    name: child.name ?? name,
    style,
  }) as CardNode;
}

/** The space between the two becomes the child's padding, or its margin where the child's edges show. */
function insetBecomes(
  wrapper: CardNode,
  child: CardNode,
  inset: Sides,
  room: Room,
): "padding" | "margin" | undefined {
  if (has(wrapper, ALL_LIMITS) && has(child, ALL_LIMITS)) return undefined;
  if (SIDES.every((side) => inset[side] === 0)) return paintsClash(wrapper, child) ? undefined : "margin";
  if (!hasEdges(child) && !has(child, ALL_LIMITS) && TAKES_PADDING.includes(child.type)) return "padding";
  // A margin lies outside a node's size, and outside its share of a row or column.
  const adds = (axis: Axis): boolean => {
    const size = sizeIn(wrapper, axis, room);
    return (
      size === "hug" || (size === "fill" && axis !== mainAxisOf(room.flow)) || lengthOf(inset, axis) === 0
    );
  };
  return !hasEdges(wrapper) && !has(wrapper, ALL_LIMITS) && AXES.every(adds) ? "margin" : undefined;
}

function paintsClash(wrapper: CardNode, child: CardNode): boolean {
  if (has(wrapper, ["background", "border", "shadow", "transition"])) return has(child, PAINT);
  return (
    (has(wrapper, ["radius"]) && has(child, ["radius", "shadow", "border"])) ||
    (has(wrapper, ["opacity"]) && has(child, ["opacity"]))
  );
}

/** The size of the one node, if the child reaches from edge to edge. */
function mergedSize(
  wrapper: CardNode,
  child: CardNode,
  axis: Axis,
  room: Room,
  grown: number,
): Size | undefined {
  const inside = roomIn(wrapper, room);
  const [outer, inner] = [sizeIn(wrapper, axis, room), sizeIn(child, axis, inside)];
  if (!inside.hugs[axis]) {
    const limited =
      has(child, LIMITS[axis].slice(0, 2)) || (has(child, ["aspectRatio"]) && axis === "height");
    const fits = inner === "fill" || (inner === "hug" && axis === "width" && sitsAlike(wrapper, child));
    if (
      typeof outer === "number" &&
      inner === outer - lengthOf(sum(wrapper.style?.padding, child.style?.margin), axis)
    )
      return limited ? undefined : outer;
    return fits && !limited ? outer : undefined;
  }
  if (has(wrapper, LIMITS[axis]) && (inner !== "fill" || has(wrapper, ["aspectRatio"]))) return undefined;
  if (typeof inner === "number")
    return inner + grown <= BOUNDS.size.max ? +(inner + grown).toFixed(3) : undefined;
  // Stretched across a wrapper that hugs it, the child is as large as if it hugged, but shares its room differently.
  return inner === "hug" || child.type === "text" ? "hug" : undefined;
}

/** Whether a text that hugs would have its lines in the same place if it filled. */
function sitsAlike({ type, style }: CardNode, child: CardNode): boolean {
  if (child.type !== "text" || hasEdges(child) || type === "stack") return false;
  return (
    ((type === "row" ? style?.justify : style?.align) ?? "start") === (child.style?.textAlign ?? "start")
  );
}
