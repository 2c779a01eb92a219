import { RectangleHorizontal } from "lucide";
import * as z from "zod";
import { drawingSchema, iconNameSchema } from "../icon";
import { defineNode } from "./define";

export const button = defineNode({
  type: "button",
  label: "Button",
  description: "A call to action, with a text, an icon or both.",
  icon: RectangleHorizontal,
  schemaVersion: 1,
  keys: {
    text: z.string().describe("The words on the button."),
    icon: iconNameSchema,
    disabled: z.boolean().describe("Dims the button and ignores taps."),
  },
  fields: {
    text: { control: "text", label: "Text" },
    icon: { control: "icon", label: "Icon" },
    disabled: { control: "toggle", label: "Disabled" },
  },
  delivered: { drawing: drawingSchema },
  typography: "text",
  defaultStyle: {
    minHeight: 44,
    padding: { start: 16, end: 16 },
    radius: 10,
    background: "$primary",
    color: "$onPrimary",
    fontWeight: 600,
    textAlign: "center",
  },
  initial: { text: "Button" },
  unfinished: (node) =>
    node.text || node.icon ? undefined : { path: ["text"], message: "This button needs a text or an icon." },
});
