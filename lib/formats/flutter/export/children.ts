import type { Flow } from "../../../card/nodes/define";
import type { Axis } from "../../../card/sizing";
import type { Size } from "../../../card/style";
import type { DeliveredNode } from "../../../resolve/delivered";
import { AXES, sizeIn } from "../../import/room";
import { filling } from "./box";
import { note, rounded, spaceAlong, withRoom, type Extent, type Extents, type Scene } from "./scene";
import type { Widget } from "./widget";

/** A child, with its sizes by the card's layout rules. A percentage is "fill", and its share is in `shares`. */
export interface Child {
  node: DeliveredNode;
  extents: Extents;
  shares: Partial<Record<Axis, number>>;
}

export function childrenOf(parent: DeliveredNode, flow: Flow, extents: Extents, scene: Scene): Child[] {
  const hugs = { width: extents.width === "hug", height: extents.height === "hug" };
  return (parent.children ?? []).map((node) => {
    const shares: Child["shares"] = {};
    const extent = (axis: Axis, size: Size): Extent => {
      if (typeof size === "number" || size === "fill" || size === "hug") return size;
      const share = parseFloat(size) / 100;
      if (typeof parent.style?.[axis] === "number") return rounded(share * scene.room[axis]);
      if (spaceAlong(node.style?.margin, axis) > 0)
        note(scene, node, `counts the margin into a ${axis} in percent.`);
      shares[axis] = share;
      return "fill";
    };
    const [width, height] = AXES.map((axis) => extent(axis, sizeIn(node, axis, { flow, hugs }))) as [
      Extent,
      Extent,
    ];
    return { node, extents: { width, height }, shares };
  });
}

export function resized(child: Child, axis: Axis, extent: Extent): Child {
  return {
    ...child,
    extents: { ...child.extents, [axis]: extent },
    shares: { ...child.shares, [axis]: undefined },
  };
}

/** Draws a child whose constraints are loose on these axes. */
export function drawLoose({ node, extents, shares }: Child, axes: readonly Axis[], scene: Scene): Widget {
  const factors: Child["shares"] = {};
  let within = scene;
  for (const axis of axes.filter((each) => extents[each] === "fill")) {
    factors[axis] = rounded(shares[axis] ?? 1);
    within = withRoom(within, axis, scene.room[axis] * (shares[axis] ?? 1));
  }
  return filling(factors, scene.draw(node, extents, within));
}

/** Bounds a width that Flutter would leave unbounded, so that text in it wraps. */
export function bounded(child: Widget, room: number): Widget {
  return { kind: "constrained", constraints: { maxWidth: Math.max(1, Math.round(room)) }, child };
}
