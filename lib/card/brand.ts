import * as z from "zod";
import { BOUNDS } from "./bounds";
import { BRAND_NAME, colorPairSchema } from "./color";
import { fontKeys, numberIn } from "./style";

const name = z.string().regex(new RegExp(`^${BRAND_NAME}$`), "a name of letters and digits, such as accent");

export const textStyleSchema = z.strictObject(fontKeys).partial();

export const fontSchema = z.strictObject({
  family: fontKeys.fontFamily,
  /** One weight, or the range that a variable font covers. */
  weight: z.union([numberIn(BOUNDS.fontWeight), z.tuple([z.number(), z.number()])]),
  italic: z.boolean(),
  src: z.string(),
});

export const brandSchema = z.strictObject({
  colors: z.record(name, colorPairSchema),
  textStyles: z.record(name, textStyleSchema),
  fonts: z.array(fontSchema),
});

export type Brand = z.infer<typeof brandSchema>;
export type TextStyle = z.infer<typeof textStyleSchema>;
export type Font = z.infer<typeof fontSchema>;

export const DEFAULT_BRAND: Brand = {
  colors: {
    primary: { light: "#4F46E5", dark: "#A5B4FC" },
    onPrimary: { light: "#FFFFFF", dark: "#1E1B4B" },
    surface: { light: "#FFFFFF", dark: "#232329" },
    text: { light: "#18181B", dark: "#FAFAFA" },
    muted: { light: "#62626B", dark: "#A9A9B3" },
    border: { light: "#E4E4E7", dark: "#3F3F46" },
  },
  textStyles: {
    title: { fontSize: 24, fontWeight: 700, lineHeight: 1.2, letterSpacing: -0.4 },
    heading: { fontSize: 18, fontWeight: 700, lineHeight: 1.25, letterSpacing: -0.2 },
    body: { fontSize: 15, fontWeight: 400, lineHeight: 1.4 },
    caption: { fontSize: 13, fontWeight: 400, lineHeight: 1.35 },
  },
  fonts: [],
};

/** `$primary` and `primary` both name the brand's primary. */
export function brandKey(reference: string): string {
  return reference.replace(/^\$/, "");
}

/** `onPrimary` as people read it: "On primary". */
export function brandLabel(reference: string): string {
  const words = brandKey(reference)
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .replace(/[_-]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}
