import { Download, Languages, Plus, SearchX } from "lucide-react";
import { useCallback, useState, type ReactNode } from "react";
import type { Card } from "@/lib/card/card";
import type { Separator } from "@/lib/formats/csv/rows";
import { entryOf } from "@/lib/translation/entries";
import { exportTranslations } from "@/lib/translation/export";
import { expressionWarning } from "@/lib/translation/expressions";
import { languagesOf, ownLanguage } from "@/lib/translation/languages";
import type { CardText } from "@/lib/translation/texts";
import { UploadButton } from "../../media/upload-button";
import { Button } from "../../ui/button";
import { Menu, MenuItem } from "../../ui/menu";
import { SearchInput } from "../../ui/search-input";
import { Segmented } from "../../ui/segmented";
import { EmptyState } from "../../ui/states";
import { CommandButton } from "../commands/command-controls";
import { useEditor, useEditorStore } from "../store/context";
import { LanguagePicker } from "./language-picker";
import { TranslationsTable } from "./translations-table";
import { useTexts } from "./use-texts";

const PAGE = 50;

const KINDS = [
  { value: "all", label: "All" },
  { value: "missing", label: "Missing" },
  { value: "outdated", label: "Outdated" },
  { value: "warning", label: "Warnings" },
] as const;

interface Filter {
  kind: (typeof KINDS)[number]["value"];
  search: string;
  /** The card when the filter was set. Matching against it keeps a row in place while it is being mended. */
  card: Card;
  limit: number;
}

function matches(text: CardText, { kind, search, card }: Filter): boolean {
  if (kind === "all" && !search) return true;
  const entries = languagesOf(card).map((locale) => entryOf(card, locale, text));
  const words = [text.source, text.layer, ...entries.map((entry) => entry.text)].join("\n").toLowerCase();
  const fits = entries.some((entry) =>
    kind === "warning" ? expressionWarning(text.source, entry.text) : entry.status === kind,
  );
  return (kind === "all" || fits) && words.includes(search.toLowerCase());
}

function download(csv: string): void {
  const href = URL.createObjectURL(new Blob([csv], { type: "text/csv;charset=utf-8" }));
  Object.assign(document.createElement("a"), { href, download: "translations.csv" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function TranslationsView({ onImport }: { onImport: (file: File) => void }): ReactNode {
  const store = useEditorStore();
  const card = useEditor((state) => state.card);
  const texts = useTexts();
  const [filter, setFilter] = useState<Filter>({ kind: "all", search: "", card, limit: PAGE });
  const refilter = useCallback(
    (change: Partial<Filter>) =>
      setFilter((last) => ({ ...last, card: store.getState().card, limit: PAGE, ...change })),
    [store],
  );
  const onSearch = useCallback((search: string) => refilter({ search }), [refilter]);
  const rows = texts.filter((text) => matches(text, filter));
  const add = (tag: string): void => {
    store.getState().edit({ type: "setCard", path: ["translations", tag], value: {} });
    refilter({});
  };
  const save = (separator: Separator): void => download(exportTranslations(card, texts, separator));
  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <SearchInput label="Search texts" onSearch={onSearch} />
        <Segmented
          label="Show"
          value={filter.kind}
          choices={KINDS}
          onChange={(kind) => refilter({ kind })}
          className="h-9!"
        />
        <div className="ml-auto flex">
          <CommandButton id="undo" />
          <CommandButton id="redo" />
        </div>
        <UploadButton accept=".csv,.tsv,.txt" onFiles={([file]) => file && onImport(file)}>
          Import CSV
        </UploadButton>
        <Menu trigger={<Button icon={Download}>Export CSV</Button>}>
          <MenuItem hint="Most spreadsheets" onSelect={() => save(",")}>
            With commas
          </MenuItem>
          <MenuItem hint="Excel where 1,5 is a number" onSelect={() => save(";")}>
            With semicolons
          </MenuItem>
        </Menu>
        <LanguagePicker
          label="Add a language"
          trigger={
            <Button variant="primary" icon={Plus}>
              Add a language
            </Button>
          }
          taken={[ownLanguage(card), ...languagesOf(card)]}
          onPick={add}
        />
      </div>
      <div
        tabIndex={0}
        role="group"
        aria-label="Texts"
        className="isolate flex h-[min(40rem,100dvh-14rem)] scroll-pt-16 flex-col overflow-auto rounded-xl border"
      >
        <div>
          <TranslationsTable card={card} texts={texts} rows={rows.slice(0, filter.limit)} />
        </div>
        {rows.length > filter.limit && (
          <Button
            onClick={() => setFilter({ ...filter, limit: filter.limit + PAGE })}
            className="sticky left-3 m-3 self-start"
          >
            Show more ({rows.length - filter.limit} left)
          </Button>
        )}
        {texts.length === 0 ? (
          <EmptyState icon={Languages} title="No texts yet">
            Texts, buttons, labels and messages appear here as you add them.
          </EmptyState>
        ) : languagesOf(card).length === 0 ? (
          <EmptyState icon={Languages} title="No translations yet">
            Add a language and type them here, or export the texts for a translator.
          </EmptyState>
        ) : (
          rows.length === 0 && <EmptyState icon={SearchX} title="No text matches" />
        )}
      </div>
    </>
  );
}
