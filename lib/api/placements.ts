import * as z from "zod";
import { campaignRecordSchema } from "./campaigns";
import { formatSchema, idSchema, instantSchema, nameSchema, pageSchema, slugSchema } from "./common";

const formatsSchema = z
  .array(formatSchema)
  .min(1, "A placement needs a format.")
  .refine((formats) => new Set(formats).size === formats.length, "Name each format once.")
  .describe(
    "What its apps ask for. The studio reports a card's losses in these. Delivery serves any format.",
  );

export const placementRecordSchema = z.object({
  key: slugSchema,
  name: z.string(),
  formats: formatsSchema,
  createdAt: instantSchema,
  live: z.array(campaignRecordSchema).describe("Its running campaigns, the winner first."),
  campaignCount: z.int().describe("Its campaigns in any status. It can be deleted when there are none."),
});
export type PlacementRecord = z.infer<typeof placementRecordSchema>;

export const placementPageSchema = pageSchema(placementRecordSchema);
export type PlacementPage = z.infer<typeof placementPageSchema>;

export const createPlacementSchema = z.strictObject({
  key: slugSchema,
  name: nameSchema.optional(),
  formats: formatsSchema.optional(),
});
export type CreatePlacement = z.infer<typeof createPlacementSchema>;

export const updatePlacementSchema = z.strictObject({ name: nameSchema, formats: formatsSchema }).partial();
export type UpdatePlacement = z.infer<typeof updatePlacementSchema>;

export const placementParamsSchema = z.object({ key: slugSchema });

export const orderSchema = z.strictObject({
  campaigns: z
    .array(idSchema)
    .max(2000)
    .describe("All of its campaigns that have not ended, the winner first."),
});

export const lineUpSchema = z.object({
  campaigns: z
    .array(campaignRecordSchema)
    .describe("Those that have not ended, in the order of their priority."),
});
export type LineUp = z.infer<typeof lineUpSchema>;
