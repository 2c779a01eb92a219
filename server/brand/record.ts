import type { BrandRecord } from "@/lib/api/brand";
import { DEFAULT_BRAND } from "@/lib/card/brand";
import type { Queries } from "../db/client";

export async function getBrand(db: Queries): Promise<BrandRecord> {
  const row = await db.brand.findFirst();
  return row
    ? { revision: row.revision, brand: JSON.parse(row.content) }
    : { revision: 1, brand: DEFAULT_BRAND };
}
