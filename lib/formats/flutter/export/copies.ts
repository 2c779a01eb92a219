import type { Axis } from "../../../card/sizing";
import type { DeliveredNode } from "../../../resolve/delivered";
import { estimate } from "./estimate";
import { note, type Extents, type Scene } from "./scene";
import { layered, positionedFill, unseen, type Widget } from "./widget";

/** Of all the unseen copies in one card. Past it, nesting would make the output many times the card. */
export const MOST_COPIED = 2000;

function countOf({ children = [] }: DeliveredNode): number {
  return children.reduce((count, child) => count + countOf(child), 1);
}

/** A copy of a node, which is there for its size alone. */
export function copyOf(node: DeliveredNode, scene: Scene, draw: (scene: Scene) => Widget): Widget {
  if (scene.measuring) return draw(scene);
  const count = countOf(node);
  if (count <= scene.copies.left) {
    scene.copies.left -= count;
    return draw({ ...scene, measuring: true });
  }
  note(
    scene,
    node,
    "gets a guess at this node's size, since the card is too large to measure. Give it a size.",
  );
  const [width = 0, height = 0] = (["width", "height"] as const).map((axis) =>
    Math.round(estimate(node, axis, scene.inherited.fontSize)),
  );
  return { kind: "sized", width: Math.min(width, scene.room.width), height };
}

/** A copy holds no copies of its own, or each level of nesting would double the output. */
export function overCopy(copy: Widget, scene: Scene, shown: () => Widget): Widget {
  return scene.measuring ? copy : layered(unseen(copy), positionedFill(shown()));
}

/**
 * Content that hugs on an axis, and yet is given tight constraints there, so that its children can stretch.
 * Without an intrinsic widget for that, an unseen copy takes the room and the content is laid over it.
 */
export function shrinkWrapped(
  node: DeliveredNode,
  axis: Axis,
  extents: Extents,
  scene: Scene,
  content: (extents: Extents, scene: Scene) => Widget,
): Widget {
  const tight: Extents = { ...extents, [axis]: "fill" };
  if (scene.dialect.intrinsics || (axis === "width" && extents.height === "hug"))
    return { kind: axis === "width" ? "intrinsicWidth" : "intrinsicHeight", child: content(tight, scene) };
  return overCopy(
    copyOf(node, scene, (within) => content(extents, within)),
    scene,
    () => content(tight, scene),
  );
}
