import { LayoutGrid } from "lucide";
import { BOUNDS } from "../bounds";
import { numberIn } from "../style";
import { defineNode } from "./define";

export const grid = defineNode({
  type: "grid",
  label: "Grid",
  description: "Places its children in columns of equal width, row by row.",
  icon: LayoutGrid,
  schemaVersion: 1,
  flow: "grid",
  keys: { columns: numberIn(BOUNDS.columns).describe("How many columns. Default: 2.") },
  fields: { columns: { control: "number", label: "Columns", bounds: BOUNDS.columns, initial: 2 } },
  delivered: {},
  typography: "inherited",
  initial: { columns: 2, style: { gap: 8 } },
});
