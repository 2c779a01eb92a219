import { Globe } from "lucide";
import * as z from "zod";
import { dataSchema } from "../action";
import { defineNode } from "./define";

export const web = defineNode({
  type: "web",
  label: "Web",
  description: "HTML or a web page, in a sandbox that cannot reach the app.",
  icon: Globe,
  schemaVersion: 3,
  keys: {
    html: z.string().max(200_000).describe("Braces in it are plain text. Pass values as props."),
    url: z
      .string()
      .max(4000)
      .regex(/^https?:\/\//i, "a web address")
      .describe("A page to show, in place of html."),
    props: dataSchema.describe("Values that the HTML's scripts read as cardstock.props."),
  },
  fields: {
    html: { control: "code", label: "HTML" },
    url: { control: "text", label: "Or a page", placeholder: "https://" },
    props: { control: "data", label: "Props" },
  },
  delivered: {},
  defaultStyle: { width: "fill", height: 200 },
  initial: { html: "<p>Hello</p>" },
  unfinished: ({ html, url }) =>
    html || url ? undefined : { path: ["html"], message: "Write some HTML, or give a page's address." },
});
