import type { Axis } from "../../../card/sizing";
import type { LooseNode, LooseStyle } from "../../import/importer";
import { anchorOf } from "../../import/placing";
import { AXES } from "../../import/room";
import { ALIGNED, withPaint } from "./around";
import { shrunk } from "./boxes";
import {
  alike,
  blank,
  childOf,
  expanding,
  loosened,
  restyled,
  sizesOf,
  within,
  type Bound,
  type Place,
  type Readers,
  type Widget,
} from "./reader";
import { alignmentOf, choice, lengthOf, type Alignment, type Position } from "./values";

/** Where a positioned widget lies on one axis. A position that is missing is the stack's own. */
interface Pin {
  bound: Bound;
  position?: Position;
  shift: number;
  margins: [number, number];
  length?: number;
}

const PINS = new WeakMap<LooseNode, Record<Axis, Pin>>();

function pinOf(near: number | undefined, far: number | undefined, length: number | undefined): Pin {
  if (near !== undefined && far !== undefined) {
    // A card has no negative margin, so that part becomes an offset.
    const shift = near < 0 ? near : Math.max(0, -far);
    return { bound: "tight", position: "start", shift, margins: [near - shift, Math.max(0, far + shift)] };
  }
  const position = near !== undefined ? "start" : far !== undefined ? "end" : undefined;
  return {
    bound: length === undefined ? "unbounded" : "tight",
    position,
    shift: near ?? -(far ?? 0),
    margins: [0, 0],
    length,
  };
}

function positioned(widget: Widget, place: Place): LooseNode {
  const { keys, source } = widget;
  const fills = keys.at("positionedType").value === "fill" ? 0 : undefined;
  const edge = (...names: [string, ...string[]]): number | undefined => keys.at(...names).number() ?? fills;
  const width = pinOf(edge("left", "start"), edge("right", "end"), lengthOf(keys.at("width")));
  const height = pinOf(edge("top"), edge("bottom"), lengthOf(keys.at("height")));
  const inner = within(place, { width: width.bound, height: height.bound });
  const node = childOf(widget, inner) ?? blank(source, inner);
  PINS.set(node, { width, height });
  return node;
}

/** A child in its place: by its edges, by an Align around it, or by the stack's alignment. */
function anchored(node: LooseNode, alignment: Alignment): LooseNode {
  const { width, height } = PINS.get(node) ?? {};
  const own = ALIGNED.get(node);
  const fixed = width?.length !== undefined || height?.length !== undefined;
  const [inside] = own && !fixed ? (node.children ?? []) : [];
  const position = (axis: Axis, key: "x" | "y", pin?: Pin): Position =>
    inside && own && (!pin || node.style?.[axis] === "fill") ? own[key] : (pin?.position ?? alignment[key]);
  const style: LooseStyle = {
    anchor: anchorOf(position("width", "x", width), position("height", "y", height)),
  };
  if (width && height) {
    const [[start, end], [top, bottom]] = [width.margins, height.margins];
    Object.assign(style, {
      offset: { x: width.shift, y: height.shift },
      margin: { start, end, top, bottom },
    });
    if (width.length !== undefined) style.width = width.length;
    if (height.length !== undefined) style.height = height.length;
  }
  return restyled(inside ?? node, style);
}

/** Whether a node is laid over the whole of its stack. */
function covers(node: LooseNode): boolean {
  const pins = Object.values(PINS.get(node) ?? {});
  return (
    pins.length > 0 &&
    pins.every(
      (pin) => pin.bound === "tight" && pin.length === undefined && !pin.shift && !pin.margins.some(Boolean),
    )
  );
}

/** Two layers that a card says with one node: a picture behind it, an outline over it, or a copy that gives its size. */
function asOne(widget: Widget, place: Place, [under, over, more]: LooseNode[]): LooseNode | undefined {
  if (!under || !over || more || covers(under) === covers(over)) return undefined;
  if (covers(over) && under.style?.opacity === 0) return shrunk(over, place, AXES);
  const { width: _width, height: _height, ...paint } = (covers(over) ? over : under).style ?? {};
  const keys = Object.keys(paint);
  if (covers(under) && under.type === "image" && keys.length === 0 && !under.label && !under.onTap)
    return withPaint(widget.source, over, { background: { image: under.src, fit: under.fit } });
  const outlines =
    over.type === "spacer" && paint.border && keys.every((key) => key === "border" || key === "radius");
  return covers(over) && outlines && !under.style?.border ? restyled(under, paint) : undefined;
}

function stack(widget: Widget, place: Place): LooseNode {
  const { keys, source } = widget;
  const alignment = alignmentOf(keys.at("alignmentDirectional", "alignment")) ?? { x: "start", y: "start" };
  const fit = choice(keys.at("stackFit", "fit"), {
    loose: "loose",
    expand: "expand",
    passthrough: "passthrough",
  });
  const tighten = (bound: Bound): Bound => (bound === "loose" ? "tight" : bound);
  const inner =
    fit === "passthrough"
      ? within(place)
      : fit === "expand"
        ? within(place, { width: tighten(place.width), height: tighten(place.height) })
        : loosened(place);
  const layers = widget.slot("children").flatMap((child) => widget.read(child, inner) ?? []);
  const one = fit === "passthrough" ? asOne(widget, place, layers) : undefined;
  if (one) return { ...one };
  const measured = layers.filter((layer) => !PINS.has(layer));
  // In a card, every child of a stack counts towards its size, so no unseen copy is needed.
  const isCopy = (layer: LooseNode): boolean =>
    layer.style?.opacity === 0 && !PINS.has(layer) && measured.length < layers.length;
  for (const copy of layers.filter(isCopy))
    copy.source.leftOut("This is not seen, and only gives the stack its size.");
  const sizes =
    measured.length > 0
      ? sizesOf(place, measured)
      : { width: expanding(place.width), height: expanding(place.height) };
  const children = layers.filter((layer) => !isCopy(layer)).map((layer) => anchored(layer, alignment));
  return source.node("stack", { style: sizes, children });
}

export const STACKS: Readers = {
  stack,
  ...alike("positioned animatedPositioned animatedPositionedDirectional", positioned),
};
