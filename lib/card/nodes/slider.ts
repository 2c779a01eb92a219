import { SlidersHorizontal } from "lucide";
import * as z from "zod";
import { BOUNDS } from "../bounds";
import { defineField } from "./field";

export const slider = defineField({
  type: "slider",
  label: "Slider",
  description: "A number, chosen along a line.",
  icon: SlidersHorizontal,
  keys: {
    value: z.number().describe("What it starts with. Default: min."),
    min: z.number().describe("Default: 0."),
    max: z.number().describe("Default: 100."),
    step: z.number().positive().describe("Default: 1."),
  },
  fields: {
    value: { control: "number", label: "Starts with", bounds: BOUNDS.amount, initial: 0 },
    min: { control: "number", label: "Lowest", bounds: BOUNDS.amount, initial: 0 },
    max: { control: "number", label: "Highest", bounds: BOUNDS.amount, initial: 100 },
    step: { control: "number", label: "Step", bounds: { ...BOUNDS.amount, min: 0.001 }, initial: 1 },
  },
  shared: [],
  delivered: {},
  initial: { label: "How much?", value: 50 },
  unfinished: ({ min = 0, max = 100 }) =>
    min < max ? undefined : { path: ["max"], message: "The highest value must be above the lowest." },
});
