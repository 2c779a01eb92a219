import { SquarePlay } from "lucide";
import * as z from "zod";
import { fitSchema, imageSourceSchema } from "../image";
import { isLocalPath, isWebUrl } from "../url";
import { defineNode } from "./define";

export const video = defineNode({
  type: "video",
  label: "Video",
  description: "A video file. With no height or ratio it is 16:9.",
  icon: SquarePlay,
  schemaVersion: 2,
  keys: {
    src: imageSourceSchema.describe("The web address of an MP4 or WebM file."),
    poster: imageSourceSchema.describe("The picture that shows before it plays."),
    fit: fitSchema,
    autoplay: z.boolean().describe("Starts by itself, muted, unless the person prefers reduced motion."),
    loop: z.boolean().describe("Starts again when it ends."),
    muted: z.boolean().describe("Plays without sound."),
    hideControls: z.boolean().describe("Leaves playing and pausing to the card's own actions."),
  },
  fields: {
    src: { control: "text", label: "Address", placeholder: "https://…/video.mp4" },
    poster: { control: "image", label: "Poster" },
    fit: { control: "fit", label: "Fit" },
    autoplay: { control: "toggle", label: "Autoplay" },
    loop: { control: "toggle", label: "Loop" },
    muted: { control: "toggle", label: "Muted" },
    hideControls: { control: "toggle", label: "Hide bar" },
  },
  delivered: {},
  initial: { style: { width: "fill", aspectRatio: 1.78 } },
  unfinished: ({ src = "" }) =>
    isWebUrl(src) || isLocalPath(src)
      ? undefined
      : { path: ["src"], message: "This video needs an address that starts with https://." },
});
