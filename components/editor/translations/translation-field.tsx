import clsx from "clsx";
import { TriangleAlert } from "lucide-react";
import { useId, type ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { canonicalLocale, isRightToLeft } from "@/lib/card/locale";
import { entryOf, translating } from "@/lib/translation/entries";
import { expressionWarning } from "@/lib/translation/expressions";
import { languageName } from "@/lib/translation/languages";
import { addressOf, type CardText } from "@/lib/translation/texts";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { useEditor, useEditorStore } from "../store/context";
import { typing } from "../store/store";

/** One text in one language, with what is wrong with it. */
export function TranslationField({ of, locale }: { of: CardText; locale: string }): ReactNode {
  const store = useEditorStore();
  const notesId = useId();
  const { text, status, from } = useEditor(useShallow(({ card }) => entryOf(card, locale, of)));
  const warning = expressionWarning(of.source, text);
  const tag = canonicalLocale(locale) ?? "en";
  const write = (next: string, burst?: boolean): void => {
    const { card, edit } = store.getState();
    edit(translating(card, locale, of, next), {
      group: burst ? typing(`${locale} ${addressOf(of)}`) : undefined,
    });
  };
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <textarea
        aria-label={`${languageName(locale)}: ${of.layer}, ${of.part.toLowerCase()}`}
        aria-describedby={notesId}
        lang={tag}
        dir={text && isRightToLeft(tag) ? "rtl" : "ltr"}
        rows={1}
        value={text}
        placeholder={status === "missing" ? "Missing" : "No translation needed"}
        onChange={(event) => write(event.target.value, true)}
        className={clsx(
          "field-sizing-content max-h-48 min-h-8 w-full resize-none rounded-md border px-2 py-1.5 text-sm outline-none focus:border-accent focus:bg-white focus:ring-2 focus:ring-accent/20",
          status === "missing"
            ? "border-dashed border-amber-500 bg-amber-50 placeholder:text-amber-800"
            : "border-zinc-300 bg-white",
        )}
      />
      <div id={notesId} className="flex flex-col gap-1 text-xs empty:hidden">
        {status === "outdated" && (
          <>
            <div className="flex items-center justify-between">
              <Badge tone="warning">Outdated</Badge>
              <Button variant="link" size="sm" onClick={() => write(text)} className="h-6! text-xs">
                Still right
              </Button>
            </div>
            <p className="line-clamp-3 wrap-anywhere text-muted">The original was “{from}”.</p>
          </>
        )}
        {warning && (
          <p className="flex gap-1 wrap-anywhere text-danger">
            <TriangleAlert size={13} className="mt-0.5 shrink-0" />
            {warning}
          </p>
        )}
      </div>
    </div>
  );
}
