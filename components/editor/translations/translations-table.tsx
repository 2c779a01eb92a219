import { ChevronDown, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Card } from "@/lib/card/card";
import { countOf } from "@/lib/translation/entries";
import { languageName, languagesOf, ownLanguage } from "@/lib/translation/languages";
import { addressOf, type CardText } from "@/lib/translation/texts";
import { Button, IconButton } from "../../ui/button";
import { useEditorStore } from "../store/context";
import { LanguagePicker } from "./language-picker";
import { progressOf } from "./progress";
import { TranslationField } from "./translation-field";

interface TranslationsTableProps {
  card: Card;
  texts: CardText[];
  /** Those of the texts that are shown. */
  rows: CardText[];
}

const HEADING = "sticky top-0 border-b bg-white px-3 py-2 align-top text-sm font-semibold";
const COLUMN_WIDTH = 260;

export function TranslationsTable({ card, texts, rows }: TranslationsTableProps): ReactNode {
  const { edit } = useEditorStore().getState();
  const locales = languagesOf(card);
  const ownName = languageName(ownLanguage(card));
  const ownTrigger = (
    <Button
      variant="ghost"
      size="sm"
      aria-label={`The card’s own language: ${ownName}`}
      className="-my-1.25 -ml-2 font-semibold"
    >
      {ownName} <ChevronDown size={14} className="text-muted" />
    </Button>
  );
  return (
    <table
      aria-label="Texts by language"
      style={{ minWidth: COLUMN_WIDTH * (locales.length + 1) }}
      className="w-full table-fixed border-separate border-spacing-0 text-left"
    >
      <thead>
        <tr>
          <th scope="col" className={`${HEADING} left-0 z-20 border-r`}>
            <LanguagePicker
              label="The card’s own language"
              trigger={ownTrigger}
              taken={locales}
              onPick={(value) => edit({ type: "setCard", path: ["locale"], value })}
            />
            <p className="text-xs font-normal text-muted">Original</p>
          </th>
          {locales.map((locale) => (
            <th key={locale} scope="col" className={`${HEADING} z-10`}>
              <div className="flex items-start justify-between">
                <div className="min-w-0">
                  <p className="truncate">{languageName(locale)}</p>
                  <p className="text-xs font-normal text-muted">{progressOf(countOf(card, locale, texts))}</p>
                </div>
                <IconButton
                  icon={Trash2}
                  label={`Remove ${languageName(locale)}`}
                  onClick={() => edit({ type: "setCard", path: ["translations", locale], value: undefined })}
                />
              </div>
            </th>
          ))}
        </tr>
      </thead>
      <tbody className="*:*:border-b *:*:px-3 *:*:py-2 *:*:align-top">
        {rows.map((text) => (
          <tr key={addressOf(text)}>
            <th scope="row" className="sticky left-0 border-r bg-white font-normal">
              <p dir="auto" className="text-sm wrap-anywhere whitespace-pre-wrap">
                {text.source}
              </p>
              <p className="truncate text-xs text-muted">
                {text.source.startsWith(text.layer) ? text.part : `${text.layer} · ${text.part}`}
              </p>
            </th>
            {locales.map((locale) => (
              <td key={locale}>
                <TranslationField of={text} locale={locale} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
