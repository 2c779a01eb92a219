import type { CardNode } from "./card";
import type { Blocks } from "./expand";
import { walk } from "./tree";
import { own } from "./values";

/** The ids of the blocks that a tree names itself. */
export function blocksIn(root: CardNode): Set<string> {
  const ids = new Set<string>();
  walk(root, (node) => node.type === "block" && node.block !== undefined && ids.add(node.block));
  return ids;
}

/** The ids of the blocks that a tree needs, directly or through other blocks. */
export function blocksReachedFrom(root: CardNode, blocks: Blocks): Set<string> {
  const reached = blocksIn(root);
  // A set's iterator also visits what is added on the way.
  for (const id of reached) {
    const inner = own(blocks, id)?.card.root;
    for (const next of inner ? blocksIn(inner) : []) reached.add(next);
  }
  return reached;
}

export const CONTAINS_ITSELF = "A block cannot contain itself, directly or through another block.";
