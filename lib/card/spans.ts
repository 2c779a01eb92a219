import * as z from "zod";
import { actionsSchema } from "./action";
import { deliveredActionsSchema } from "./live";
import { deliveredStyleSchema, styleSchema } from "./style";

const SPAN_STYLE = {
  color: true,
  fontSize: true,
  fontWeight: true,
  italic: true,
  underline: true,
  strike: true,
} as const;

const spanSchema = z.strictObject({
  text: z.string(),
  style: styleSchema.pick(SPAN_STYLE).optional(),
  onTap: actionsSchema.optional().describe("Makes this span a link."),
});

const deliveredSpanSchema = spanSchema.extend({
  onTap: deliveredActionsSchema.optional(),
  style: deliveredStyleSchema.pick(SPAN_STYLE).optional(),
});

export const richTextSchema = z.union([z.string(), z.array(spanSchema).max(1000)]);
export const deliveredRichTextSchema = z.union([z.string(), z.array(deliveredSpanSchema)]);

export type Span = z.infer<typeof spanSchema>;
export type DeliveredSpan = z.infer<typeof deliveredSpanSchema>;
export type RichText = z.infer<typeof richTextSchema>;

export function plainText(text: string | { text: string }[] | undefined): string {
  return Array.isArray(text) ? text.map((span) => span.text).join("") : (text ?? "");
}
