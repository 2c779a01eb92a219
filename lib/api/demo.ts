import * as z from "zod";
import { slugSchema } from "./common";

export const demoSchema = z.object({
  clientKey: z.string(),
  placements: z.array(slugSchema).describe("The demo shop's own slots, from the top of its page down."),
});
export type Demo = z.infer<typeof demoSchema>;
