import * as z from "zod";
import { jsonSchema } from "../card/action";
import { FIELD_TYPES } from "../form/rule";
import {
  idSchema,
  instantSchema,
  pageQuerySchema,
  pageSchema,
  serialSchema,
  slugSchema,
  textSchema,
} from "./common";

const formIdSchema = textSchema(200).describe(
  "The id of a form node. Empty for the fields that are in none.",
);

export const formQuerySchema = z.strictObject({ form: formIdSchema.default("") });
export const responsesQuerySchema = pageQuerySchema.extend(formQuerySchema.shape);

const formRecordSchema = z.object({
  card: idSchema,
  cardName: z.string(),
  form: formIdSchema,
  count: z.int(),
  latestAt: instantSchema,
});
export type FormRecord = z.infer<typeof formRecordSchema>;

export const formPageSchema = pageSchema(formRecordSchema);

const responseRecordSchema = z.object({
  id: idSchema,
  createdAt: instantSchema,
  version: serialSchema,
  campaign: idSchema,
  campaignName: z.string().nullable().describe("Null once the campaign is deleted."),
  variant: slugSchema,
  userId: z.string().nullable(),
  verified: z.boolean().describe("Without it, the user id is only what the app claimed."),
  answers: z.record(z.string(), jsonSchema).describe("By field. One that was left empty has null."),
});
export type ResponseRecord = z.infer<typeof responseRecordSchema>;

export const responsePageSchema = pageSchema(responseRecordSchema);

const columnSchema = z.object({
  name: z.string(),
  label: z.string(),
  type: z.enum(FIELD_TYPES).optional(),
  options: z.array(z.object({ value: z.union([z.string(), z.number()]), text: z.string() })),
});
/** A field, as the newest version that has it and has responses describes it. */
export type ResponseColumn = z.infer<typeof columnSchema>;

const tallySchema = z.object({
  name: z.string(),
  answered: z.int(),
  average: z.number().optional().describe("Of a rating."),
  choices: z.array(z.object({ text: z.string(), count: z.int() })),
});
export type Tally = z.infer<typeof tallySchema>;

export const formSummarySchema = z.object({
  cardName: z.string(),
  count: z.int(),
  columns: z.array(columnSchema).describe("Every field that has been submitted, in any version."),
  tallies: z.array(tallySchema).describe("For ratings and choices."),
});
export type FormSummary = z.infer<typeof formSummarySchema>;
