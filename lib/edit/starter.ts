import type { CardNode } from "../card/card";
import type { NodeType } from "../card/nodes";
import type { Style } from "../card/style";
import { createNode } from "./create";

function panel(name: string, words: string, style: Style, key: "name" | "tab" = "name"): CardNode {
  return {
    id: "column",
    type: "column",
    [key]: name,
    style: { gap: 4, ...style },
    children: [
      { id: "text", type: "text", text: name, style: { fontSize: 17, fontWeight: 600 } },
      { id: "text", type: "text", text: words, style: { color: "$muted" } },
    ],
  };
}

const TILE: Style = { padding: 16, radius: 12, border: { width: 1, color: "$border" }, justify: "end" };

/** The containers whose children are of one kind: what to call one, and how to make the nth. */
export const PARTS: Partial<Record<NodeType, { noun: string; create: (number: number) => CardNode }>> = {
  carousel: {
    noun: "page",
    create: (number) => panel(`Page ${number}`, "Swipe to see the next page.", { ...TILE, minHeight: 120 }),
  },
  scroller: {
    noun: "item",
    create: (number) => panel(`Item ${number}`, "A few words", { ...TILE, width: 140, minHeight: 100 }),
  },
  tabs: {
    noun: "tab",
    create: (number) => panel(`Tab ${number}`, "What this tab is about.", {}, "tab"),
  },
};

/** A node with enough in it to show what it is for. A countdown ends at `until`. */
export function starterNode(type: NodeType, until: string): CardNode {
  const node = createNode(type);
  if (node.type === "countdown") return { ...node, until };
  const part = PARTS[type];
  return part ? { ...node, children: [1, 2, 3].map(part.create) } : node;
}
