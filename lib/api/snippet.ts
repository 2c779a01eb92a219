import * as z from "zod";

export const SDK_PATH = "/sdk/";

export const snippetSchema = z.object({
  url: z.string().describe("The address that apps reach this server at."),
  clientKey: z.string(),
});
export type Snippet = z.infer<typeof snippetSchema>;
