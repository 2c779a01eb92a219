import type { BrandRecord, SaveBrand } from "@/lib/api/brand";
import {
  BRAND_PARTS,
  brandLabel,
  faceOf,
  isBuiltIn,
  labelIn,
  namesIn,
  PART_NOUNS,
  type Brand,
  type BrandPart,
} from "@/lib/card/brand";
import { exclusively, type Database, type Queries } from "../db/client";
import { ApiError, invalidAt } from "../http/errors";
import { nameUses } from "../library/uses";
import { isUploadedFont } from "./fonts";
import { getBrand } from "./record";
import { usesOfBrandName } from "./uses";

/** It takes the lock that publishing takes, so no version can come to use a name while it is removed. */
export function saveBrand(db: Database, { revision, brand }: SaveBrand): Promise<BrandRecord> {
  return exclusively(db, "catalogue", async (tx) => {
    const before = await getBrand(tx);
    if (revision !== before.revision) {
      throw new ApiError(
        "stale",
        `The brand was changed somewhere else, and is now at revision ${before.revision}.`,
      );
    }
    await checkFonts(tx, brand);
    for (const part of BRAND_PARTS) {
      const kept = new Set(namesIn(brand, part));
      for (const name of namesIn(before.brand, part)) {
        if (!kept.has(name)) await checkRemoval(tx, brand, part, name);
      }
    }
    const row = { revision: revision + 1, content: JSON.stringify(brand) };
    await tx.brand.upsert({ where: { id: 1 }, create: row, update: row });
    return { revision: row.revision, brand };
  });
}

async function checkFonts(tx: Queries, { fonts }: Brand): Promise<void> {
  const faces = new Set<string>();
  for (const [index, font] of fonts.entries()) {
    if (faces.has(faceOf(font)))
      throw invalidAt(
        `brand.fonts[${index}]`,
        `“${font.family}” has two files of the same weight and slant.`,
      );
    faces.add(faceOf(font));
    if (!(await isUploadedFont(tx, font.src)))
      throw invalidAt(`brand.fonts[${index}].src`, `No font was uploaded to this address.`);
  }
}

async function checkRemoval(tx: Queries, brand: Brand, part: BrandPart, name: string): Promise<void> {
  const refused = `The ${PART_NOUNS[part]} “${labelIn(part, name)}” cannot be deleted or renamed`;
  if (isBuiltIn(part, name)) throw invalidAt(`brand.${part}.${name}`, `${refused}, because it is built in.`);

  const [style] = Object.entries(brand.textStyles).find(([, { fontFamily }]) => fontFamily === name) ?? [];
  if (part === "fonts" && style)
    throw new ApiError("conflict", `${refused}, because the text style “${brandLabel(style)}” uses it.`);

  const uses = await usesOfBrandName(tx, part, name);
  if (uses.length > 0) throw new ApiError("conflict", `${refused}, because it is used in ${nameUses(uses)}.`);
}
