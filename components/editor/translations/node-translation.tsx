import type { ReactNode } from "react";
import { languageName, ownLanguage } from "@/lib/translation/languages";
import { textsOfNode } from "@/lib/translation/texts";
import { useLibrary } from "../../library/use-library";
import { Button } from "../../ui/button";
import { Hint } from "../inspector/section";
import { leadPlace, useEditor, useEditorStore } from "../store/context";
import { TranslationField } from "./translation-field";

/** Heads the inspector while the canvas shows a translation. */
export default function NodeTranslation({ locale }: { locale: string }): ReactNode {
  const store = useEditorStore();
  const { blocks } = useLibrary().library;
  const node = useEditor((state) => (state.selection.length === 1 ? leadPlace(state)?.node : undefined));
  const original = languageName(useEditor(({ card }) => ownLanguage(card)));
  return (
    <section
      aria-label="Translation"
      className="flex flex-col gap-1.5 border-b bg-accent-soft px-3.5 pt-1.5 pb-3"
    >
      <div className="-mr-2 flex items-center justify-between">
        <h3 className="truncate text-sm font-semibold">In {languageName(locale)}</h3>
        <Button variant="link" size="sm" onClick={() => store.setState({ locale: undefined })}>
          Show the original
        </Button>
      </div>
      {(node ? textsOfNode(node, blocks) : []).map((text) => (
        <div key={`${text.id} ${text.key}`} className="flex flex-col gap-1">
          <span className="truncate text-xs text-muted">
            {text.part}: {text.source}
          </span>
          <TranslationField of={text} locale={locale} />
        </div>
      ))}
      <Hint>
        The fields below, and typing on the canvas, change the card’s own {original} text. Style is shared by
        all languages.
      </Hint>
    </section>
  );
}
