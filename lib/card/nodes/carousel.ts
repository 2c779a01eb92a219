import { GalleryHorizontal } from "lucide";
import * as z from "zod";
import { BOUNDS } from "../bounds";
import { numberIn } from "../style";
import { defineNode } from "./define";

export const carousel = defineNode({
  type: "carousel",
  label: "Carousel",
  description: "Shows one child at a time, as pages to swipe through. It is as high as its highest page.",
  icon: GalleryHorizontal,
  schemaVersion: 2,
  flow: "column",
  keys: {
    hideDots: z.boolean().describe("Leaves out the dots under the pages."),
    autoplay: numberIn(BOUNDS.autoplay).describe(
      "Turns the page after this many seconds, unless the person prefers reduced motion.",
    ),
  },
  fields: {
    hideDots: { control: "toggle", label: "Hide dots" },
    autoplay: { control: "number", label: "Autoplay", bounds: BOUNDS.autoplay, initial: "Off" },
  },
  delivered: {},
  typography: "inherited",
  initial: { style: { width: "fill", gap: 8 } },
});
