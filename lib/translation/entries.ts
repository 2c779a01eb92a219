import type { Card } from "../card/card";
import { canonicalLocale } from "../card/locale";
import { setValue } from "../card/set-value";
import { matchingLocales } from "../card/translate";
import { textOf, type Translation } from "../card/translations";
import { valueAt } from "../card/values";
import type { Operation } from "../edit/operation";
import { hasWords } from "./expressions";
import type { CardText } from "./texts";

/** `unneeded`: the text has no words, or a wider language has it, as `pt` does for `pt-BR`. */
export type Status = "done" | "outdated" | "missing" | "unneeded";

function storedFor(card: Card, locale: string, { id, key }: CardText): Translation {
  return (valueAt(card.translations, [locale, id, key]) as Translation | undefined) ?? "";
}

export interface Entry {
  text: string;
  status: Status;
  /** The card's own text when an outdated one was translated. */
  from?: string;
}

export function entryOf(card: Card, locale: string, text: CardText): Entry {
  const stored = storedFor(card, locale, text);
  if (textOf(stored) === "") {
    const wider = matchingLocales(card, canonicalLocale(locale) ?? "en");
    const covered = wider.some((other) => textOf(storedFor(card, other, text)) !== "");
    return { text: "", status: covered || !hasWords(text.source) ? "unneeded" : "missing" };
  }
  const from = typeof stored === "string" ? undefined : stored.from;
  return from === undefined || from === text.source
    ? { text: textOf(stored), status: "done" }
    : { text: textOf(stored), status: "outdated", from };
}

export function countOf(card: Card, locale: string, texts: CardText[]): Record<Status, number> {
  const counts = { done: 0, outdated: 0, missing: 0, unneeded: 0 };
  for (const text of texts) counts[entryOf(card, locale, text).status] += 1;
  return counts;
}

/** Writes a translation of the text as it is now. An empty one removes it, and the language stays. */
export function translating(
  card: Card,
  locale: string,
  { id, key, source }: CardText,
  text: string,
): Operation {
  const table = setValue(card.translations?.[locale], [id, key], text ? { text, from: source } : undefined);
  return { type: "setCard", path: ["translations", locale], value: table ?? {} };
}
