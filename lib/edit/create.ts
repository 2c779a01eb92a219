import type { CardNode } from "../card/card";
import type { IdMaker } from "../card/ids";
import { definitionOf, type NodeType } from "../card/nodes";
import { mapBranches } from "../card/tree";

/** A node as the palette makes it. Inserting it gives it an id of its own. */
export function createNode(type: NodeType): CardNode {
  const { initial, flow } = definitionOf(type);
  return { id: type, type, ...initial, ...(flow && { children: [] }) } as CardNode;
}

/** A copy with fresh ids throughout, fallbacks included. */
export function copyNode(node: CardNode, makeId: IdMaker): CardNode {
  return mapBranches({ ...node, id: makeId(node.id) }, (branch) => copyNode(branch, makeId));
}
