import * as z from "zod";
import { brandSchema } from "../card/brand";
import { serialSchema } from "./common";

export const brandRecordSchema = z.object({
  revision: serialSchema.describe("Counts the saves."),
  brand: brandSchema,
});
export type BrandRecord = z.infer<typeof brandRecordSchema>;
