import { BRAND_PARTS, labelIn, namesIn, PART_NOUNS, type Brand, type BrandPart } from "./brand";
import type { Library } from "./library";
import { isEqual, own } from "./values";

function differing(before: Record<string, unknown>, after: Record<string, unknown>): string[] {
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...keys].filter((key) => !isEqual(own(before, key), own(after, key)));
}

function tableOf(brand: Brand, part: BrandPart): Record<string, unknown> {
  if (part !== "fonts") return brand[part];
  const filesOf = (family: string): unknown =>
    brand.fonts.filter((font) => font.family === family).sort((a, b) => a.src.localeCompare(b.src));
  return Object.fromEntries(namesIn(brand, part).map((family) => [family, filesOf(family)]));
}

/** What differs between two snapshots of one card, in words: "Primary colour", "Footer block". */
export function libraryChanges(before: Library, after: Library): string[] {
  const blockName = (id: string): string => (own(after.blocks, id) ?? own(before.blocks, id))?.name ?? id;
  return [
    ...differing(before.blocks, after.blocks).map((id) => `${blockName(id)} block`),
    ...BRAND_PARTS.flatMap((part) =>
      differing(tableOf(before.brand, part), tableOf(after.brand, part)).map(
        (name) => `${labelIn(part, name)} ${PART_NOUNS[part]}`,
      ),
    ),
    ...differing(before.icons, after.icons).map((name) => `${labelIn("colors", name)} icon`),
    ...(differing(before.images, after.images).length > 0 ? ["Images"] : []),
  ];
}
