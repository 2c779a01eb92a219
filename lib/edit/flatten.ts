import type { Card } from "../card/card";
import type { Slot } from "../card/slots";
import { ownKeysOf } from "../card/tree";
import { placesIn } from "./locate";

/** A node apart from the tree: its own keys, and the slot that it sits in. */
export interface FlatNode {
  keys: Record<string, unknown>;
  parent?: string;
  /** Names the parent's children or one of its slots. The main root's is empty, and a screen's names it. */
  slot: string;
  children?: string[];
}

export type FlatCard = Map<string, FlatNode>;

export const childrenSlot = (parent: string): string => `${parent}/children`;
export const screenSlot = (name: string | undefined): string => (name === undefined ? "" : `/${name}`);
export const singleSlot = (parent: string, slot: Slot): string => `${parent}/${slot}`;

/** A card's nodes by id, in document order, for comparing two cards node by node. */
export function flatten(card: Card): FlatCard {
  const flat: FlatCard = new Map();
  for (const [id, { node, parent, slot: held, screen }] of placesIn(card)) {
    const slot = !parent
      ? screenSlot(screen)
      : held
        ? singleSlot(parent.node.id, held)
        : childrenSlot(parent.node.id);
    flat.set(id, {
      keys: ownKeysOf(node),
      parent: parent?.node.id,
      slot,
      children: node.children?.map((child) => child.id),
    });
  }
  return flat;
}
