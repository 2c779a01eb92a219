import { Gauge } from "lucide";
import * as z from "zod";
import { BOUNDS } from "../bounds";
import { defineNode } from "./define";

export const progress = defineNode({
  type: "progress",
  label: "Progress",
  description: "A bar that is filled in its colour, over its background.",
  icon: Gauge,
  schemaVersion: 2,
  keys: {
    value: z.number().describe("How far along, from 0 to max. Beyond those it is empty or full."),
    max: z.number().positive().describe("The value at which it is full. Default: 100."),
  },
  fields: {
    value: { control: "number", label: "Value", bounds: BOUNDS.amount, initial: 0 },
    max: { control: "number", label: "Out of", bounds: { ...BOUNDS.amount, min: 0.001 }, initial: 100 },
  },
  delivered: {},
  typography: "color",
  defaultStyle: { width: "fill", height: 8, radius: 4, color: "$primary", background: "$border" },
  initial: { value: 60 },
});
