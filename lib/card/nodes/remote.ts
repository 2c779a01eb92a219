import { CloudDownload } from "lucide";
import * as z from "zod";
import { pagingSchema, pickSchema, requestKeys } from "../connect";
import { sealedRequestSchema } from "../live";
import { defineNode, REQUEST_FIELDS } from "./define";

export const remote = defineNode({
  type: "remote",
  label: "Remote",
  description:
    "A column that loads from a connector in the app. The nodes inside it read the reply as result.",
  icon: CloudDownload,
  schemaVersion: 3,
  flow: "column",
  keys: {
    ...requestKeys,
    pick: pickSchema,
    paging: pagingSchema,
    pull: z.boolean().describe("Loads again when it is pulled down."),
    nodes: z.boolean().describe("The reply holds nodes to draw, not data."),
  },
  fields: {
    ...REQUEST_FIELDS,
    paging: { control: "request", label: "Pages" },
    pull: { control: "toggle", label: "Pull to refresh" },
    nodes: { control: "toggle", label: "Backend-driven" },
  },
  delivered: {
    request: sealedRequestSchema,
    paged: z.boolean().describe("Its replies can have a next page."),
  },
  typography: "inherited",
  initial: { style: { width: "fill", gap: 8 } },
  unfinished: ({ connector, paging }) => {
    if (!connector) return { path: ["connector"], message: "Choose the connector that this loads from." };
    return paging?.by === "cursor" && !paging.next
      ? { path: ["paging", "next"], message: "Say where in the reply the next cursor is." }
      : undefined;
  },
});
