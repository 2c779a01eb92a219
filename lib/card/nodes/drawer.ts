import { PanelLeft } from "lucide";
import * as z from "zod";
import { defineNode } from "./define";

export const drawer = defineNode({
  type: "drawer",
  label: "Drawer",
  description: "A column that takes no space, and slides in over the screen when navigate names it.",
  icon: PanelLeft,
  schemaVersion: 3,
  flow: "column",
  keys: { side: z.enum(["start", "end"]).describe("Default: start.") },
  fields: { side: { control: "choice", label: "From", options: { start: "Start", end: "End" } } },
  delivered: {},
  typography: "inherited",
  defaultStyle: { width: 280, background: "$surface" },
  initial: { style: { padding: 16, gap: 12 } },
});
