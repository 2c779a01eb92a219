import type { DeliveredNode } from "../../../resolve/delivered";
import type { Child } from "./children";
import { estimate } from "./estimate";
import { spaceAlong, type Scene } from "./scene";

/**
 * Nothing can fill in Flutter's Wrap. So a row that wraps around such children is broken here, where a small phone
 * would break it, into rows that suit any width.
 */
export function brokenIntoRows(node: DeliveredNode, children: Child[], scene: Scene): DeliveredNode[] {
  const { gap = 0, align, justify } = node.style ?? {};
  const room = scene.room.width;
  const rows: DeliveredNode[][] = [];
  let used = Infinity;
  for (const { node: child, extents, shares } of children) {
    const { minWidth = 0, margin } = child.style ?? {};
    const width =
      extents.width === "fill"
        ? Math.max(minWidth, (shares.width ?? 0) * room) + spaceAlong(margin, "width")
        : estimate(child, "width", scene.inherited.fontSize);
    if (used + gap + width > room) {
      rows.push([]);
      used = -gap;
    }
    rows.at(-1)?.push(child);
    used += gap + width;
  }
  return rows.map((row) => ({ id: node.id, type: "row", style: { gap, align, justify }, children: row }));
}
