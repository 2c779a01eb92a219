import { Puzzle } from "lucide";
import * as z from "zod";
import { dataSchema } from "../action";
import { imageSourceSchema } from "../image";
import { defineNode } from "./define";

export const custom = defineNode({
  type: "custom",
  label: "Custom",
  description: "A component that the host app draws. Apps without it get the fallback.",
  icon: Puzzle,
  schemaVersion: 1,
  keys: {
    component: z.string().max(200).describe("The name under which the app registers the component."),
    props: dataSchema.describe("Values handed to the component."),
    standIn: imageSourceSchema.describe("A picture of the component for the canvas. Apps never get it."),
  },
  fields: {
    component: { control: "text", label: "Component", placeholder: "StoreMap" },
    props: { control: "data", label: "Props" },
    standIn: { control: "image", label: "Stand-in picture" },
  },
  delivered: {},
  initial: { style: { width: "fill", height: 80 } },
  unfinished: (node) =>
    node.component
      ? undefined
      : { path: ["component"], message: "Name the app's component that draws this node." },
});
