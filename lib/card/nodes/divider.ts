import { Minus } from "lucide";
import { defineNode } from "./define";

export const divider = defineNode({
  type: "divider",
  label: "Divider",
  description: "A thin line: upright in a row, level elsewhere.",
  icon: Minus,
  schemaVersion: 1,
  keys: {},
  fields: {},
  delivered: {},
  typography: "color",
  defaultStyle: { color: "$border" },
  initial: {},
});
