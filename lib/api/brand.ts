import * as z from "zod";
import { BRAND_PARTS, brandSchema } from "../card/brand";
import { serialSchema, textSchema } from "./common";

export const brandRecordSchema = z.object({
  revision: serialSchema.describe("Counts the saves."),
  brand: brandSchema,
});
export type BrandRecord = z.infer<typeof brandRecordSchema>;

export const saveBrandSchema = z.strictObject({
  revision: z.int().min(0).describe("The revision that this edit started from."),
  brand: brandSchema,
});
export type SaveBrand = z.infer<typeof saveBrandSchema>;

export const brandUseQuerySchema = z.strictObject({
  part: z.enum(BRAND_PARTS),
  name: textSchema(100).describe("The name of a colour or text style, or a font's family."),
});
