/** What can be imported, and what to call it. This file is light, so that a page can list them without loading them. */
export const IMPORT_FORMATS = {
  cardstock: "Cardstock",
  divkit: "DivKit",
  stac: "Stac",
  duit: "Duit",
  yosef: "Yosef",
  figma: "Figma",
} as const;

export type ImportFormat = keyof typeof IMPORT_FORMATS;

export const IMPORT_FORMAT_NAMES = Object.keys(IMPORT_FORMATS) as [ImportFormat, ...ImportFormat[]];
