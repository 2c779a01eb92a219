import { ToggleRight } from "lucide";
import * as z from "zod";
import { defineField } from "./field";

export const switchField = defineField({
  type: "switch",
  label: "Switch",
  description: "A setting that is on or off.",
  icon: ToggleRight,
  keys: { value: z.boolean().describe("Whether it starts on.") },
  fields: { value: { control: "toggle", label: "Starts on" } },
  shared: [],
  delivered: {},
  initial: { label: "Remind me" },
});
