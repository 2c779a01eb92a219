import { Image } from "lucide";
import { deliveredImageKeys, fitSchema, imageSourceFault, imageSourceSchema } from "../image";
import { defineNode } from "./define";

export const image = defineNode({
  type: "image",
  label: "Image",
  description: "A picture. Its label is its alternative text.",
  icon: Image,
  schemaVersion: 1,
  keys: { src: imageSourceSchema.describe("A web address, or a path on this server."), fit: fitSchema },
  fields: { src: { control: "image", label: "Image" }, fit: { control: "fit", label: "Fit" } },
  delivered: deliveredImageKeys,
  initial: { style: { width: "fill", aspectRatio: 1.78 } },
  unfinished(node) {
    const message = imageSourceFault(node.src);
    return message ? { path: ["src"], message } : undefined;
  },
});
