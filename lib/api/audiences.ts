import * as z from "zod";
import type { Audience } from "../targeting/audience";
import { shapeFaults } from "../targeting/check";
import { idSchema, instantSchema, nameSchema, pageSchema, textSchema } from "./common";

/** Zod would follow any depth, and cannot say which form was meant, so `shapeFaults` does the checking. */
export const audienceSchema = z
  .custom<Audience>()
  .superRefine((audience, context) => {
    for (const { path, message } of shapeFaults(audience))
      context.addIssue({ code: "custom", path: [...path], message });
  })
  .meta({
    type: "object",
    description:
      "{ all: [] }, { any: [] }, { not }, { saved: id }, { list: id } or { attribute, op, value }.",
  });

const usedBySchema = z
  .array(z.object({ kind: z.enum(["campaign", "audience"]), id: idSchema, name: z.string() }))
  .describe(
    "The saved audiences that name it, and the campaigns that have not ended. Any stops its deletion.",
  );
export type UsedBy = z.infer<typeof usedBySchema>;

export const savedAudienceSchema = z.object({
  id: idSchema,
  name: z.string(),
  audience: audienceSchema,
  createdAt: instantSchema,
  updatedAt: instantSchema,
  usedBy: usedBySchema,
});
export type SavedAudience = z.infer<typeof savedAudienceSchema>;
export const savedAudiencePageSchema = pageSchema(savedAudienceSchema);

export const createAudienceSchema = z.strictObject({ name: nameSchema, audience: audienceSchema });
export type CreateAudience = z.infer<typeof createAudienceSchema>;

export const updateAudienceSchema = createAudienceSchema.partial();
export type UpdateAudience = z.infer<typeof updateAudienceSchema>;

export const LIST_UPLOAD_LIMIT = { bytes: 50_000_000, message: "A list's file can be at most 50 MB." };

export const userListSchema = z.object({
  id: idSchema,
  name: z.string(),
  count: z.int().describe("Its distinct user ids."),
  sample: z.array(z.string()).describe("The first few."),
  createdAt: instantSchema,
  updatedAt: instantSchema,
  usedBy: usedBySchema,
});
export type UserList = z.infer<typeof userListSchema>;
export const userListPageSchema = pageSchema(userListSchema);

export const listFileQuerySchema = z.strictObject({
  column: textSchema(200)
    .optional()
    .describe("The heading or number of the column that holds the ids, where that is not plain."),
  header: z
    .stringbool()
    .optional()
    .describe("Whether the column starts with a heading, where that is not plain."),
  encoding: textSchema(40).optional().describe("The code page of a file that is not Unicode."),
});
export type ListFileQuery = z.output<typeof listFileQuerySchema>;

export const createListQuerySchema = listFileQuerySchema.extend({ name: nameSchema });
export const renameListSchema = z.strictObject({ name: nameSchema });

export const uploadedListSchema = userListSchema.extend({
  notes: z.array(z.string()).describe("How the file was read, and what was left out."),
});
export type UploadedList = z.infer<typeof uploadedListSchema>;
