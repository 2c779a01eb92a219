import * as z from "zod";
import { idSchema, instantSchema, nameSchema, pageSchema, userIdSchema } from "./common";

export const createTestUserSchema = z.strictObject({ name: nameSchema, userId: userIdSchema });
export type CreateTestUser = z.infer<typeof createTestUserSchema>;

/** Someone on the team, who can be pinned to a variant and is left out of all results. */
export const testUserSchema = z.object({
  id: idSchema,
  name: z.string(),
  userId: z.string().describe("As apps send it."),
  createdAt: instantSchema,
});
export type TestUser = z.infer<typeof testUserSchema>;

export const testUserPageSchema = pageSchema(testUserSchema);
