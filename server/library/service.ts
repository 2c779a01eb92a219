import { DEFAULT_BRAND } from "@/lib/card/brand";
import { ICON_SET } from "@/lib/card/icon-set";
import type { Library } from "@/lib/card/library";
import type { Queries } from "../db/client";

/** What drafts can refer to now. A published version uses its own snapshot instead. */
export async function currentLibrary(_db: Queries): Promise<Library> {
  return { brand: DEFAULT_BRAND, icons: ICON_SET, blocks: {}, images: {} };
}
