import { faceOf, type Brand, type Font } from "../card/brand";
import { mergeValues } from "./merge-values";

type Tables = Omit<Brand, "fonts"> & { fonts: Record<string, Font> };

function tablesOf(brand: Brand): Tables {
  return { ...brand, fonts: Object.fromEntries(brand.fonts.map((font) => [faceOf(font), font])) };
}

/** Merges two edits of a brand. Where both changed one colour, text style or font, `ours` wins and it is a clash. */
export function mergeBrands(base: Brand, ours: Brand, theirs: Brand): { brand: Brand; clashed: boolean } {
  let clashed = false;
  const merged = mergeValues(
    tablesOf(base),
    tablesOf(ours),
    tablesOf(theirs),
    2,
    () => (clashed = true),
  ) as Tables;
  return { brand: { ...merged, fonts: Object.values(merged.fonts) }, clashed };
}
