import { SquareChevronDown } from "lucide";
import * as z from "zod";
import { defineField, STARTS_WITH, withoutOptions } from "./field";

const choice = z.union([z.string(), z.number()]);
const COUNT = { min: 1, max: 1000, integer: true };
const count = z.int().min(COUNT.min).max(COUNT.max);

export const select = defineField({
  type: "select",
  label: "Select",
  description: "A choice of one or several from a list.",
  icon: SquareChevronDown,
  keys: {
    value: z.union([choice, z.array(choice)]).describe("The value, or values, that it starts with."),
    min: count.describe("With several: the fewest."),
    max: count.describe("With several: the most."),
  },
  fields: {
    value: STARTS_WITH,
    min: { control: "number", label: "Fewest", bounds: COUNT, initial: "Any" },
    max: { control: "number", label: "Most", bounds: COUNT, initial: "Any" },
  },
  shared: ["options", "valueKey", "textKey", "multiple", "placeholder", "invalidMessage"],
  delivered: {},
  initial: {
    label: "Choose one",
    options: [
      { value: "first", text: "First" },
      { value: "second", text: "Second" },
    ],
  },
  unfinished: withoutOptions,
});
