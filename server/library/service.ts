import type { SharedLibrary } from "@/lib/api/library";
import { ICON_SET } from "@/lib/card/icon-set";
import { imageIdsIn } from "@/lib/card/image";
import type { Library } from "@/lib/card/library";
import { allBlocks } from "../blocks/service";
import { getBrand } from "../brand/record";
import type { Queries } from "../db/client";
import { lookUpImages } from "../images/records";

/** The part of the library that is the same for every card. */
export async function sharedLibrary(db: Queries): Promise<SharedLibrary> {
  return { brand: (await getBrand(db)).brand, blocks: await allBlocks(db) };
}

/**
 * What drafts can refer to now. A published version uses its own snapshot instead.
 * Of the images, it holds those that `cards` or the library itself mention.
 */
export async function currentLibrary(db: Queries, ...cards: object[]): Promise<Library> {
  const shared = await sharedLibrary(db);
  const images = await lookUpImages(db, imageIdsIn([shared, cards]));
  return { ...shared, icons: ICON_SET, images };
}
