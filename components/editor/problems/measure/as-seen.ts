import { plainText } from "@/lib/card/spans";
import type { DeliveredCard, DeliveredNode } from "@/lib/resolve/delivered";

/** The canvas shows a text whose value is missing as it is written. No app would. */
function isSeen(node: DeliveredNode): boolean {
  if (node.mark === "hidden") return false;
  return !(node.mark === "unfinished" && "text" in node && plainText(node.text).includes("{{"));
}

type State = DeliveredNode["during"];

const STATES = ["loading", "empty", "error"] as const;

/** A remote node shows one state at a time, and a drawer is not in its parent's layout. */
function pruned(node: DeliveredNode, state: State): DeliveredNode {
  const shown = node.children?.some(({ during }) => during === state) ? state : undefined;
  const children = node.children
    ?.filter((child) => isSeen(child) && child.type !== "drawer" && child.during === shown)
    .map((child) => pruned(child.during ? { ...child, during: undefined } : child, state));
  const same =
    children?.length === node.children?.length &&
    children?.every((child, index) => child === node.children?.[index]);
  return !children || same ? node : { ...node, children };
}

function seenIn(node: DeliveredNode): DeliveredNode[] {
  return isSeen(node) ? [node, ...(node.children ?? []).flatMap(seenIn)] : [];
}

/** Each look of a card that was resolved for the canvas, without what only the canvas shows. */
export function asSeen(card: DeliveredCard): DeliveredCard[] {
  if (!isSeen(card.root)) return [];
  const { id, style } = card.root;
  const nodes = card.schemaVersion > 2 ? seenIn(card.root) : [];
  const states = STATES.filter((state) => nodes.some(({ during }) => during === state));
  const drawers = nodes
    .filter(({ type }) => type === "drawer")
    .map(
      (drawer) =>
        ({
          id,
          type: "column",
          style: { color: style?.color },
          children: [{ ...drawer, type: "column" }],
        }) as DeliveredNode,
    );
  return [card.root, ...drawers]
    .flatMap((root) => [undefined, ...states].map((state) => pruned(root, state)))
    .map((root) => (root === card.root ? card : { ...card, root }));
}
