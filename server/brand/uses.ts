import type { Use } from "@/lib/api/uses";
import { namesIn, type BrandPart } from "@/lib/card/brand";
import { snapshotOf } from "@/lib/card/library";
import type { Queries } from "../db/client";
import { currentLibrary } from "../library/service";
import { currentUses } from "../library/uses";

export async function usesOfBrandName(db: Queries, part: BrandPart, name: string): Promise<Use[]> {
  const library = await currentLibrary(db);
  // Only the name's text is searched for, since it may follow a $ or stand inside an expression.
  return currentUses(db, JSON.stringify(name).slice(1, -1), (card) =>
    namesIn(snapshotOf(card, library).brand, part).includes(name),
  );
}
