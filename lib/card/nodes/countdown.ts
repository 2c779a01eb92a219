import { Timer } from "lucide";
import * as z from "zod";
import { actionsSchema } from "../action";
import { deliveredActionsSchema } from "../live";
import { defineNode } from "./define";

export const countdown = defineNode({
  type: "countdown",
  label: "Countdown",
  description: "The time left until a moment, ticking.",
  icon: Timer,
  schemaVersion: 2,
  keys: {
    until: z.iso
      .datetime({ offset: true, error: "a moment with its offset, such as 2030-03-31T23:59:00+09:00" })
      .describe("The moment, with its offset."),
    ended: z.string().max(1000).describe("What it says once the moment has passed. Default: 00:00:00."),
    onEnd: actionsSchema.describe("Actions that run when it reaches zero."),
  },
  fields: {
    until: { control: "instant", label: "Until" },
    ended: { control: "text", label: "Then says", placeholder: "00:00:00" },
    onEnd: { control: "actions", label: "When it ends" },
  },
  delivered: { onEnd: deliveredActionsSchema },
  typography: "text",
  initial: {},
  unfinished: (node) =>
    node.until ? undefined : { path: ["until"], message: "Choose when this countdown ends." },
});
