import type { CardNode } from "./card";
import type { Path } from "./problem";
import { setValue } from "./set-value";
import { isRecord } from "./values";

/** Besides its children, a node can hold one node in each of these places. */
export const SLOTS = { empty: ["repeat", "empty"], fallback: ["fallback"] } as const satisfies Record<
  string,
  Path
>;

export type Slot = keyof typeof SLOTS;
export const SLOT_NAMES = Object.keys(SLOTS) as Slot[];

/** It also reads a node that has not been checked yet. */
export function nodeIn(node: { fallback?: unknown; repeat?: unknown }, slot: Slot): CardNode | undefined {
  const held = slot === "fallback" ? node.fallback : isRecord(node.repeat) && node.repeat.empty;
  return isRecord(held) ? (held as unknown as CardNode) : undefined;
}

/** A copy of the node with another node in a slot, or with none. */
export function withSlot<T extends object>(node: T, slot: Slot, held: object | undefined): T {
  if (!held) return setValue(node, SLOTS[slot], undefined) as T;
  return slot === "fallback"
    ? { ...node, fallback: held }
    : { ...node, repeat: { ...(node as CardNode).repeat, empty: held } };
}

/** The node without the nodes in its slots. A fallback of "hide" stays. */
export function withoutSlots<T extends object>(node: T): T {
  return SLOT_NAMES.reduce(
    (rest, slot) => (nodeIn(rest, slot) ? withSlot(rest, slot, undefined) : rest),
    node,
  );
}
