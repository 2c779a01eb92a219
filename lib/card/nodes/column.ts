import { Rows3 } from "lucide";
import { defineNode } from "./define";

export const column = defineNode({
  type: "column",
  label: "Column",
  description: "Places its children one below another.",
  icon: Rows3,
  schemaVersion: 1,
  flow: "column",
  keys: {},
  fields: {},
  delivered: {},
  typography: "inherited",
  initial: { style: { gap: 8 } },
});
