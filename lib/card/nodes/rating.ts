import { Star } from "lucide";
import * as z from "zod";
import { defineField } from "./field";

const STARS = { min: 1, max: 10, integer: true };
const stars = z.int().min(STARS.min).max(STARS.max);

export const rating = defineField({
  type: "rating",
  label: "Rating",
  description: "A number of stars.",
  icon: Star,
  keys: { value: stars.describe("What it starts with. Default: none."), max: stars.describe("Default: 5.") },
  fields: {
    value: { control: "number", label: "Starts with", bounds: STARS, initial: "None" },
    max: { control: "number", label: "Stars", bounds: STARS, initial: 5 },
  },
  shared: [],
  delivered: {},
  initial: { label: "How was it?" },
});
