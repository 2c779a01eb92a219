import * as z from "zod";
import { idSchema, serialSchema } from "./common";

/** A card or block that refers to a part of the library. */
export const useSchema = z.object({
  kind: z.enum(["card", "block"]),
  id: idSchema,
  name: z.string(),
  archived: z.boolean(),
  draft: z.boolean().describe("Whether its draft does. A block is always a draft."),
  versions: z.array(serialSchema).describe("The versions that do."),
});
export type Use = z.infer<typeof useSchema>;

export const usesSchema = z.object({ uses: z.array(useSchema) });
export type Uses = z.infer<typeof usesSchema>;
