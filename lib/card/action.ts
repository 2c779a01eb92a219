import * as z from "zod";
import { quote, type Fault } from "./problem";
import { isCompleteLink, isUnsafeLink } from "./url";
import type { Json } from "./values";

/** Free-form values for the host app. Nesting and characters are checked before any schema runs. */
export const dataSchema = z.record(z.string(), z.unknown() as z.ZodType<Json>);

const name = z.string().max(200).optional();

export const actionSchema = z
  .discriminatedUnion("type", [
    z
      .strictObject({
        type: z.literal("open"),
        url: z
          .string()
          .max(4000)
          .refine((url) => !isUnsafeLink(url), "a web address, a deep link, or a tel:, sms: or mailto: link")
          .optional()
          .describe("A web address, a deep link, or a tel:, sms: or mailto: link."),
      })
      .describe("Opens a link."),
    z
      .strictObject({
        type: z.literal("emit"),
        name: name.describe("The name that the host app handles."),
        params: dataSchema.optional().describe("Values handed to the host app."),
      })
      .describe("Asks the host app to do something."),
    z
      .strictObject({ type: z.literal("track"), name: name.describe("The event's name.") })
      .describe("Reports a named event."),
    z.strictObject({ type: z.literal("dismiss") }).describe("Closes the card."),
  ])
  .meta({ id: "action" });

export const actionsSchema = z.array(actionSchema).max(50);

export type Action = z.infer<typeof actionSchema>;
export type ActionType = Action["type"];

export function unfinishedActions(actions: Action[] = []): Fault[] {
  return actions.flatMap((action, index): Fault[] => {
    if (action.type === "dismiss") return [];
    if (action.type !== "open") {
      return action.name?.trim()
        ? []
        : [{ path: ["onTap", index, "name"], message: "This action needs a name." }];
    }
    if (action.url && isCompleteLink(action.url)) return [];
    const message = action.url
      ? `${quote(action.url)} is not a complete link. Start it with https://, your app's scheme, tel:, sms: or mailto:.`
      : "This action has no link to open yet.";
    return [{ path: ["onTap", index, "url"], message }];
  });
}
