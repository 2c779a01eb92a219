import * as z from "zod";
import { ATTRIBUTE_TYPES, attributeKeyFault, fullKey } from "../personalise/attribute";
import { instantSchema, pageSchema, textSchema } from "./common";

const typeSchema = z.enum(ATTRIBUTE_TYPES);
const labelSchema = textSchema(100)
  .trim()
  .describe("What the studio calls it. Left empty, it is made from the key.");

export const attributeRecordSchema = z.object({
  key: z.string().describe("As an expression reads it: user.tier, or data.item.price."),
  type: typeSchema,
  label: z.string(),
  createdAt: instantSchema,
});
export type AttributeRecord = z.infer<typeof attributeRecordSchema>;

export const attributePageSchema = pageSchema(attributeRecordSchema);

export const createAttributeSchema = z.strictObject({
  key: textSchema(95)
    .trim()
    .superRefine((key, context) => {
      const message = attributeKeyFault(fullKey(key));
      if (message) context.addIssue({ code: "custom", message });
    })
    .describe("tier and user.tier are the same user attribute. data.item.price is a data field."),
  type: typeSchema,
  label: labelSchema.optional(),
});
export type CreateAttribute = z.infer<typeof createAttributeSchema>;

export const updateAttributeSchema = z.strictObject({ type: typeSchema, label: labelSchema }).partial();
export type UpdateAttribute = z.infer<typeof updateAttributeSchema>;

export const attributeParamsSchema = z.object({ key: textSchema(100).min(1) });
