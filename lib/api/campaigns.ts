import * as z from "zod";
import {
  idSchema,
  instantSchema,
  nameSchema,
  pageQuerySchema,
  pageSchema,
  serialSchema,
  slugSchema,
  textSchema,
} from "./common";

export const MAX_PRIORITY = 1_000_000;

/** A key that the API reserves. Ignoring it would show a card to people it was not meant for. */
function unsupported(what: string): z.ZodOptional<z.ZodNever> {
  return z.never({ error: `${what} are not supported yet.` }).optional();
}

export const campaignStatusSchema = z.enum(["draft", "running", "paused", "ended"]);
export type CampaignStatus = z.infer<typeof campaignStatusSchema>;

const variantFields = {
  key: slugSchema,
  weight: z.number().positive().max(1_000_000),
  card: idSchema,
  version: serialSchema,
};

export const variantSchema = z.strictObject({ ...variantFields, holdout: unsupported("Holdouts") });
export type Variant = z.infer<typeof variantSchema>;

export const variantRecordSchema = z.object({ ...variantFields, cardName: z.string() });
export type VariantRecord = z.infer<typeof variantRecordSchema>;

export const campaignRecordSchema = z.object({
  id: idSchema,
  name: z.string(),
  placement: slugSchema,
  status: campaignStatusSchema,
  priority: z.int(),
  variants: z.array(variantRecordSchema),
  previousVersions: z
    .record(z.string(), serialSchema)
    .describe("By variant key, the older version that it showed before this one, if any."),
  createdAt: instantSchema,
  startedAt: instantSchema.nullable().describe("When it was last started."),
  endedAt: instantSchema.nullable(),
});
export type CampaignRecord = z.infer<typeof campaignRecordSchema>;

export const campaignPageSchema = pageSchema(campaignRecordSchema);
export type CampaignPage = z.infer<typeof campaignPageSchema>;

export const campaignQuerySchema = pageQuerySchema.extend({
  search: textSchema(200).trim().optional().describe("Part of the name, in any case."),
  status: campaignStatusSchema.optional(),
  placement: slugSchema.optional(),
  card: idSchema.optional(),
});
export type CampaignQuery = z.output<typeof campaignQuerySchema>;

export const createCampaignSchema = z.strictObject({
  name: nameSchema,
  placement: slugSchema,
  variants: z
    .array(variantSchema)
    .min(1, "A campaign needs a variant.")
    .max(1, "Campaigns with several variants are not supported yet."),
  priority: z
    .int()
    .min(-MAX_PRIORITY)
    .max(MAX_PRIORITY)
    .optional()
    .describe("The higher one wins the placement; a tie goes to the one started last. 0 by default."),
  audience: unsupported("Audiences"),
  startsAt: unsupported("Schedules"),
  endsAt: unsupported("Schedules"),
  rollout: unsupported("Gradual rollouts"),
  goal: unsupported("Goals"),
});
export type CreateCampaign = z.infer<typeof createCampaignSchema>;

export const updateCampaignSchema = createCampaignSchema.omit({ placement: true }).partial();
export type UpdateCampaign = z.infer<typeof updateCampaignSchema>;
