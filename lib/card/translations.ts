import * as z from "zod";
import { canonicalLocale } from "./locale";

export const localeSchema = z
  .string()
  .max(35)
  .refine((tag) => canonicalLocale(tag) !== undefined, "a language such as ja or pt-BR");

const translationSchema = z.union([
  z.string(),
  z.strictObject({
    text: z.string(),
    from: z
      .string()
      .optional()
      .describe("The card's own text when this was translated. If that has changed, this is outdated."),
  }),
]);

export const translationsSchema = z
  .record(localeSchema, z.record(z.string(), z.record(z.string(), translationSchema)))
  .describe('By locale, node id and key: { "ja": { "title": { "text": "…" } } }.');

export type Translation = z.infer<typeof translationSchema>;
export type Translations = z.infer<typeof translationsSchema>;

/** Takes a node id's place for the texts in a card's watchers and timers. No node can have it. */
export const CARD_TEXTS = "/card";

export function textOf(translation: Translation): string {
  return typeof translation === "string" ? translation : translation.text;
}
