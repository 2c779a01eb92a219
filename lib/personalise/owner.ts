import type { Card, CardNode } from "../card/card";
import { placeOf } from "../edit/locate";

/** The card's own node behind a copy's key: the one that was repeated, or the block that the copy is part of. */
export function ownerOf(card: Card, key: string): CardNode | undefined {
  const nodes = key.split("/").flatMap((id) => placeOf(card, id)?.node ?? []);
  return nodes.find(({ type }) => type === "block") ?? nodes.at(-1);
}
