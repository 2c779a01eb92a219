import { plainText } from "@/lib/card/spans";
import type { DeliveredCard, DeliveredNode } from "@/lib/resolve/delivered";

/** The canvas shows a text whose value is missing as it is written. No app would. */
function isSeen(node: DeliveredNode): boolean {
  if (node.mark === "hidden") return false;
  return !(node.mark === "unfinished" && "text" in node && plainText(node.text).includes("{{"));
}

function pruned(node: DeliveredNode): DeliveredNode {
  const children = node.children?.filter(isSeen).map(pruned);
  const same =
    children?.length === node.children?.length &&
    children?.every((child, index) => child === node.children?.[index]);
  return !children || same ? node : { ...node, children };
}

/** A card that was resolved for the canvas, without what only the canvas shows. */
export function asSeen(card: DeliveredCard): DeliveredCard | undefined {
  if (!isSeen(card.root)) return undefined;
  const root = pruned(card.root);
  return root === card.root ? card : { ...card, root };
}
