import * as z from "zod";
import { slugSchema } from "./common";

/** The demo shop's people. The server signs these ids for it, and no others. */
export const DEMO_USERS = { mika: "demo-mika", omar: "demo-omar", lena: "demo-lena", kofi: "demo-kofi" };

export const demoSchema = z.object({
  clientKey: z.string(),
  signatures: z.record(z.string(), z.string()).describe("Of the demo shop's own people, by id."),
  placements: z.array(slugSchema).describe("The demo shop's own slots, from the top of its page down."),
});
export type Demo = z.infer<typeof demoSchema>;
