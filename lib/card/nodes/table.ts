import { Table } from "lucide";
import * as z from "zod";
import { BOUNDS } from "../bounds";
import { numberIn } from "../style";
import { defineNode } from "./define";

const heading = z
  .strictObject({
    text: z.string().max(200),
    weight: numberIn(BOUNDS.weight).describe("Its share of the width. Default: 1."),
    align: z.enum(["start", "center", "end"]),
  })
  .partial();

export const table = defineNode({
  type: "table",
  label: "Table",
  description:
    "Rows under headings. Each child is a row, which can repeat and be tapped, and its children are the cells.",
  icon: Table,
  schemaVersion: 3,
  flow: "column",
  keys: { headings: z.array(heading).max(BOUNDS.columns.max).describe("One for each column.") },
  fields: { headings: { control: "headings", label: "Columns" } },
  delivered: {},
  typography: "inherited",
  initial: { headings: [{ text: "Name" }, { text: "Price", align: "end" }], style: { width: "fill" } },
  unfinished: ({ headings }) =>
    headings?.length ? undefined : { path: ["headings"], message: "This table has no columns yet." },
});
