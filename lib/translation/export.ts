import type { Card } from "../card/card";
import { writeRows, type Separator } from "../formats/csv/rows";
import { entryOf } from "./entries";
import { languageName, languagesOf, ownLanguage } from "./languages";
import type { CardText } from "./texts";

/** A row for each text and a column for each language. */
export function exportTranslations(card: Card, texts: CardText[], separator?: Separator): string {
  const locales = languagesOf(card);
  const header = ["Node", "Key", "Where", "Status", `Original (${ownLanguage(card)})`];
  const rows = texts.map((text) => {
    const entries = locales.map((locale) => ({ locale, ...entryOf(card, locale, text) }));
    const open = entries.filter(({ status }) => status === "missing" || status === "outdated");
    return [
      text.id,
      text.key,
      `${text.layer}: ${text.part}`,
      open.map(({ locale, status }) => `${locale} ${status}`).join(" / "),
      text.source,
      ...entries.map((entry) => entry.text),
    ];
  });
  return writeRows(
    [[...header, ...locales.map((tag) => `${languageName(tag)} (${tag})`)], ...rows],
    separator,
  );
}
