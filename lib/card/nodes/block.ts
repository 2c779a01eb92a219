import { Component } from "lucide";
import * as z from "zod";
import { dataSchema } from "../action";
import { defineNode } from "./define";

export const block = defineNode({
  type: "block",
  label: "Block",
  description:
    "A linked copy of a block. Its style, label and actions override those of the block's outermost node.",
  icon: Component,
  schemaVersion: 1,
  keys: {
    block: z.string().max(100).describe("The block's id."),
    params: dataSchema.describe("Values for the block's parameters."),
  },
  fields: { block: { control: "block", label: "Block" }, params: { control: "params", label: "Parameters" } },
  delivered: {},
  initial: {},
});
