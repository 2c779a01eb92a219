import { PanelTopDashed } from "lucide";
import * as z from "zod";
import { actionsSchema } from "../action";
import { deliveredActionsSchema } from "../live";
import { defineNode } from "./define";

function itemsOf<Actions extends z.ZodType>(
  actions: Actions,
): z.ZodType<{ text?: string; do?: z.output<Actions> }[]> {
  return z.array(z.strictObject({ text: z.string().max(200), do: actions }).partial()).max(20) as never;
}

export const appBar = defineNode({
  type: "appBar",
  label: "App bar",
  description: "A title that stays at the top, with a way back. Its children are its actions.",
  icon: PanelTopDashed,
  schemaVersion: 3,
  flow: "row",
  keys: {
    text: z.string().max(1000).describe("The title."),
    collapsing: z.boolean().describe("Starts with a large title, which shrinks as the screen scrolls."),
    items: itemsOf(actionsSchema).describe("Its overflow menu."),
  },
  fields: {
    text: { control: "text", label: "Title" },
    collapsing: { control: "toggle", label: "Collapsing" },
    items: { control: "menu", label: "Menu" },
  },
  delivered: { items: itemsOf(deliveredActionsSchema) },
  typography: "inherited",
  defaultStyle: { width: "fill", gap: 4, align: "center", background: "$surface" },
  initial: { text: "Title" },
});
