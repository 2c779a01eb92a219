import type { CardNode } from "../../card/card";
import { flowOf } from "../../card/nodes";
import type { Flow } from "../../card/nodes/define";
import { sizeWithin, type Axis } from "../../card/sizing";
import type { Size, Style } from "../../card/style";
import { forEachString } from "../../card/values";
import { hasTemplate } from "../../expression/parse";

export const AXES = ["width", "height"] as const;

/** What a parent offers its children. */
export interface Room {
  flow: Flow;
  hugs: Record<Axis, boolean>;
}

export const PLACEMENT: Room = { flow: "column", hugs: { width: false, height: true } };

/** A node's size by the format's layout rules. */
export function sizeIn(node: Parameters<typeof sizeWithin>[0], axis: Axis, { flow, hugs }: Room): Size {
  return sizeWithin(node, axis, flow, hugs[axis]);
}

export function roomIn(node: CardNode, room: Room): Room {
  const [width, height] = AXES.map((axis) => sizeIn(node, axis, room) === "hug") as [boolean, boolean];
  const proportional = node.style?.aspectRatio !== undefined && width !== height;
  return {
    flow: flowOf(node) ?? "column",
    hugs: { width: width && !proportional, height: height && !proportional },
  };
}

/** Whether a node does nothing, and has no style but these keys. */
export function isPlain(node: CardNode, allowed: (keyof Style)[]): boolean {
  const { id: _id, type: _type, name: _name, children: _children, style = {}, ...keys } = node;
  return (
    Object.keys(keys).length === 0 && Object.keys(style).every((key) => allowed.includes(key as keyof Style))
  );
}

/** Whether a node is always drawn once, at sizes that no expression changes. */
export function isSteady({ visible, repeat, style = {} }: CardNode): boolean {
  const { color: _color, background: _background, ...layout } = style;
  let steady = visible === undefined && !repeat;
  forEachString(layout, (text) => (steady &&= !hasTemplate(text)));
  return steady;
}
