import * as z from "zod";
import { imageInfoSchema } from "../card/image";
import { idSchema, instantSchema, nameSchema, pageQuerySchema, pageSchema, textSchema } from "./common";

export const imageRecordSchema = z.object({
  id: idSchema.describe("The hash of its content."),
  name: z.string(),
  src: z.string().describe("What a card holds to show it."),
  ...imageInfoSchema.shape,
  createdAt: instantSchema,
  used: z.boolean().describe("Whether any draft, version or block refers to it."),
});
export type ImageRecord = z.infer<typeof imageRecordSchema>;

export const imagePageSchema = pageSchema(imageRecordSchema);
export type ImagePage = z.infer<typeof imagePageSchema>;

export const imageQuerySchema = pageQuerySchema.extend({
  search: textSchema(200).trim().optional().describe("Part of the name, in any case."),
});
export type ImageQuery = z.output<typeof imageQuerySchema>;

export const uploadedImageSchema = imageRecordSchema.extend({
  notice: z.string().optional().describe("Something to know about the file, such as a wrong extension."),
});
export type UploadedImage = z.infer<typeof uploadedImageSchema>;

export const renameImageSchema = z.strictObject({ name: nameSchema });
