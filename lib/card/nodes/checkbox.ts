import { SquareCheck } from "lucide";
import * as z from "zod";
import { defineField } from "./field";

export const checkbox = defineField({
  type: "checkbox",
  label: "Checkbox",
  description: "A box to tick.",
  icon: SquareCheck,
  keys: { value: z.boolean().describe("Whether it starts on.") },
  fields: { value: { control: "toggle", label: "Starts on" } },
  shared: [],
  delivered: {},
  initial: { label: "I agree" },
});
