import { Hourglass } from "lucide";
import * as z from "zod";
import { minutesIn } from "../../form/time";
import { defineField, STARTS_WITH } from "./field";

const length = z
  .string()
  .refine((text) => minutesIn(text) !== undefined, "an ISO 8601 duration such as PT1H30M");

export const duration = defineField({
  type: "duration",
  label: "Duration",
  description: "A length of time, as ISO 8601.",
  icon: Hourglass,
  keys: {
    days: z.boolean().describe("Asks for days too, not only hours and minutes."),
    value: length.describe("What it starts with."),
    min: length.describe("The shortest."),
    max: length.describe("The longest."),
  },
  fields: {
    days: { control: "toggle", label: "With days" },
    value: STARTS_WITH,
    min: { control: "fieldValue", label: "Shortest" },
    max: { control: "fieldValue", label: "Longest" },
  },
  shared: ["invalidMessage"],
  delivered: {},
  initial: { label: "How long?" },
});
