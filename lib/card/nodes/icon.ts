import { Star } from "lucide";
import { drawingSchema, iconNameSchema } from "../icon";
import { defineNode } from "./define";

export const icon = defineNode({
  type: "icon",
  label: "Icon",
  description: "A small line drawing, 20 square plus its padding unless it is given a size.",
  icon: Star,
  schemaVersion: 1,
  keys: { icon: iconNameSchema },
  fields: { icon: { control: "icon", label: "Icon" } },
  delivered: { drawing: drawingSchema },
  typography: "color",
  defaultStyle: { width: "hug" },
  initial: { icon: "star" },
  unfinished: (node) => (node.icon ? undefined : { path: ["icon"], message: "No icon is chosen yet." }),
});
