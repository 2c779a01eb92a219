import { MoveHorizontal } from "lucide";
import { defineNode } from "./define";

export const spacer = defineNode({
  type: "spacer",
  label: "Spacer",
  description: "Empty space. It fills unless it is given a size.",
  icon: MoveHorizontal,
  schemaVersion: 1,
  keys: {},
  fields: {},
  delivered: {},
  initial: {},
});
