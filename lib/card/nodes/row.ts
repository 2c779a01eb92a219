import { Columns3 } from "lucide";
import { defineNode } from "./define";

export const row = defineNode({
  type: "row",
  label: "Row",
  description: "Places its children side by side.",
  icon: Columns3,
  schemaVersion: 1,
  flow: "row",
  keys: {},
  fields: {},
  delivered: {},
  typography: "inherited",
  initial: { style: { gap: 8, align: "center" } },
});
