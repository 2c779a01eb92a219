import * as z from "zod";
import { jsonSchema } from "../card/action";
import { callSchema } from "./calls";

const { token, request } = callSchema.shape;

/** Flat, because that is all that DivKit and Stac can fill in. */
export const plainCallSchema = z
  .object({
    token,
    request,
    id: z
      .string()
      .max(100)
      .optional()
      .describe("For a submit: the same for each try from one showing of the card."),
    skip: z.string().optional().describe("The keys of the fields that are hidden, with spaces between."),
    unbuilt: z.string().optional().describe("The keys of the fields for which the text null means empty."),
  })
  .catchall(z.union([z.string(), z.number(), z.boolean(), z.null()]))
  .describe("Also input_0 and so on, each the text of some JSON, and form_NAME for each field.");

const hostActions = z.array(jsonSchema).max(200);

/** Duit has no outcomes of its own, so it sends the actions of both, and gets one list back as an event. */
export const duitCallSchema = z
  .object({
    call: z.object({ token, request, first: hostActions, onSuccess: hostActions, onError: hostActions }),
  })
  .catchall(jsonSchema);
export type DuitCall = z.output<typeof duitCallSchema>;

export const duitEventSchema = z.object({
  type: z.literal("custom"),
  key: z.string(),
  extra: z.object({ actions: z.array(jsonSchema) }),
});
export type DuitEvent = z.output<typeof duitEventSchema>;
