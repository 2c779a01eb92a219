import { CircleDot } from "lucide";
import * as z from "zod";
import { defineField, STARTS_WITH, withoutOptions } from "./field";

export const radio = defineField({
  type: "radio",
  label: "Radio",
  description: "A choice of one, with every option in view.",
  icon: CircleDot,
  keys: { value: z.union([z.string(), z.number()]).describe("The value that it starts with.") },
  fields: { value: STARTS_WITH },
  shared: ["options", "valueKey", "textKey"],
  delivered: {},
  initial: {
    label: "Choose one",
    options: [
      { value: "yes", text: "Yes" },
      { value: "no", text: "No" },
    ],
  },
  unfinished: withoutOptions,
});
