import { ClipboardList } from "lucide";
import { actionsSchema } from "../action";
import { deliveredActionsSchema } from "../live";
import { defineNode } from "./define";

export const form = defineNode({
  type: "form",
  label: "Form",
  description: "A column whose fields are submitted together. Enter taps its first node that submits.",
  icon: ClipboardList,
  schemaVersion: 3,
  flow: "column",
  keys: { onCancel: actionsSchema.describe("Actions that run on Escape.") },
  fields: { onCancel: { control: "actions", label: "When cancelled" } },
  delivered: { onCancel: deliveredActionsSchema },
  typography: "inherited",
  initial: { style: { width: "fill", gap: 16 } },
});
