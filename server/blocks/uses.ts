import type { Use } from "@/lib/api/uses";
import { blocksIn } from "@/lib/card/blocks";
import type { Queries } from "../db/client";
import { currentUses } from "../library/uses";

export function usesOfBlock(db: Queries, id: string): Promise<Use[]> {
  // The text is also in a custom node's prop that happens to be called "block".
  return currentUses(db, `"block":${JSON.stringify(id)}`, (card) => blocksIn(card).has(id));
}
