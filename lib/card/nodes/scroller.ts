import { GalleryThumbnails } from "lucide";
import * as z from "zod";
import { defineNode } from "./define";

export const scroller = defineNode({
  type: "scroller",
  label: "Scroller",
  description: "A row that scrolls sideways, or a column that scrolls down.",
  icon: GalleryThumbnails,
  schemaVersion: 2,
  flow: "row",
  keys: {
    vertical: z.boolean().describe("Scrolls down, not sideways. Give it a height."),
    snap: z.boolean().describe("Comes to rest at the start of a child."),
  },
  fields: { vertical: { control: "toggle", label: "Vertical" }, snap: { control: "toggle", label: "Snap" } },
  delivered: {},
  typography: "inherited",
  initial: { style: { width: "fill", gap: 8 } },
});
