import { TextSearch } from "lucide";
import * as z from "zod";
import { jsonSchema, screenNameSchema } from "../action";
import { pickSchema, requestKeys } from "../connect";
import { sealedRequestSchema } from "../live";
import { REQUEST_FIELDS } from "./define";
import { defineField, STARTS_WITH } from "./field";

export const picker = defineField({
  type: "picker",
  label: "Picker",
  description:
    "Searches a connector's items, or opens a screen and takes its result. Each choice is { value, text }.",
  icon: TextSearch,
  keys: {
    screen: screenNameSchema.describe("The screen to open, in place of a search."),
    ...requestKeys,
    pick: pickSchema,
    searchParam: z.string().max(100).describe("The query parameter that takes what is typed. Default: q."),
    value: jsonSchema.describe("The choice, or choices, that it starts with."),
  },
  fields: {
    screen: { control: "screen", label: "Screen" },
    ...REQUEST_FIELDS,
    searchParam: { control: "text", label: "Search as", placeholder: "q" },
    value: STARTS_WITH,
  },
  shared: ["valueKey", "textKey", "multiple", "placeholder"],
  delivered: { request: sealedRequestSchema },
  initial: { label: "Choose" },
  unfinished: ({ screen, connector }) =>
    Boolean(screen) === Boolean(connector)
      ? { path: ["connector"], message: "Choose either a connector to search or a screen to open." }
      : undefined,
});
