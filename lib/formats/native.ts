/** The formats of other projects' native renderers. Their exporters are heavy, so these names are kept apart. */
export const NATIVE_FORMATS = ["divkit", "stac", "duit"] as const;
export type NativeFormat = (typeof NATIVE_FORMATS)[number];

/** Every format that a card is delivered in. */
export const FORMATS = ["cardstock", ...NATIVE_FORMATS] as const;
export type Format = (typeof FORMATS)[number];

export const FORMAT_LABELS: Record<Format, string> = {
  cardstock: "Cardstock",
  divkit: "DivKit",
  stac: "Stac",
  duit: "Duit",
};
