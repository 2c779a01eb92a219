import type { CardNode } from "../card/card";
import type { IdMaker } from "../card/ids";
import { definitionOf, type NodeType } from "../card/nodes";
import { mapBranches } from "../card/tree";
import { retarget } from "./references";

/** A node as the palette makes it. Inserting it gives it an id of its own. */
export function createNode(type: NodeType): CardNode {
  const { initial, flow } = definitionOf(type);
  return { id: type, type, ...initial, ...(flow && { children: [] }) } as CardNode;
}

/** Copies with fresh ids throughout. Actions that name a copied node name its copy. `ids` learns the new ids. */
export function copyNodes(nodes: CardNode[], makeId: IdMaker, ids = new Map<string, string>()): CardNode[] {
  const copy = (node: CardNode): CardNode => {
    const id = makeId(node.id);
    ids.set(node.id, id);
    return mapBranches({ ...node, id }, copy);
  };
  return nodes.map(copy).map((node) => retarget(node, ids));
}
