import { Type } from "lucide";
import { deliveredRichTextSchema, plainText, richTextSchema } from "../spans";
import { defineNode } from "./define";

export const text = defineNode({
  type: "text",
  label: "Text",
  description: "A heading or a paragraph.",
  icon: Type,
  schemaVersion: 1,
  keys: { text: richTextSchema.describe("A string, or spans of { text, style, onTap }.") },
  fields: { text: { control: "richText", label: "Text" } },
  delivered: { text: deliveredRichTextSchema },
  typography: "text",
  initial: { text: "Your text" },
  unfinished: (node) =>
    plainText(node.text) === ""
      ? { path: ["text"], message: "This text is empty. Write something, or delete it." }
      : undefined,
});
