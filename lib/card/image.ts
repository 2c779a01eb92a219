import * as z from "zod";
import { isLocalPath, isWebUrl, schemeOf } from "./url";

export const imageSourceSchema = z
  .string()
  .max(2000)
  .refine(
    (url) => ["http", "https", undefined].includes(schemeOf(url)),
    "a web address that starts with https://, or an image from the library",
  );

export const fitSchema = z
  .enum(["cover", "contain", "fill"])
  .describe("cover crops the image to its box (the default), contain shows all of it, fill stretches it.");

export type Fit = z.infer<typeof fitSchema>;

const pixels = z.int().positive();

/** What the server knows about an image that it holds. */
export const imageInfoSchema = z.strictObject({
  width: pixels,
  height: pixels,
  bytes: z.int().nonnegative(),
  /** Smaller copies for smaller screens, narrowest first. */
  sizes: z.array(z.strictObject({ width: pixels, src: z.string() })),
});

export type ImageInfo = z.infer<typeof imageInfoSchema>;

export const deliveredImageKeys = {
  size: z.strictObject({ width: pixels, height: pixels }).optional(),
  sizes: z.array(z.strictObject({ width: pixels, src: z.string() })).optional(),
};

export function imageSourceFault(src: string | undefined): string | undefined {
  if (!src) return "This image has no picture yet. Choose one.";
  if (isWebUrl(src) || isLocalPath(src)) return undefined;
  return "An image's address must start with https://.";
}
