import { Layers } from "lucide";
import { defineNode } from "./define";

export const stack = defineNode({
  type: "stack",
  label: "Stack",
  description: "Places its children on top of each other, each at its anchor.",
  icon: Layers,
  schemaVersion: 1,
  flow: "stack",
  keys: {},
  fields: {},
  delivered: {},
  typography: "inherited",
  initial: { style: { height: 120 } },
});
