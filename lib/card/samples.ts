import * as z from "zod";
import { dataSchema } from "./action";

const sampleSchema = z.strictObject({
  name: z.string().max(200),
  user: dataSchema.optional().describe("The person's id and attributes."),
  data: dataSchema.optional(),
});

export const samplesSchema = z
  .array(sampleSchema)
  .max(50)
  .describe("People and data to design with. They are never delivered.");

export type Sample = z.infer<typeof sampleSchema>;
