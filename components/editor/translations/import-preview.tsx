import { useMemo, useState, type ReactNode } from "react";
import { toast } from "sonner";
import { CODE_PAGES, CsvError, type Reading } from "@/lib/formats/csv/encoding";
import { importTranslations, withChanges, type Change, type Imported } from "@/lib/translation/import";
import { languageName } from "@/lib/translation/languages";
import { Button } from "../../ui/button";
import { DialogActions } from "../../ui/dialog";
import { Select } from "../../ui/form";
import { Notice } from "../../ui/states";
import { Table } from "../../ui/table";
import { useEditor, useEditorStore } from "../store/context";
import { useTexts } from "./use-texts";

const MOST_SHOWN = 200;

const COLUMNS = [
  { title: "Row", className: "w-16" },
  { title: "Language", className: "w-40" },
  { title: "Original" },
  { title: "Before" },
  { title: "After" },
];

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function ChangeTable({ changes }: { changes: Change[] }): ReactNode {
  return (
    <Table label="Changes" columns={COLUMNS}>
      {changes.slice(0, MOST_SHOWN).map(({ row, locale, of, before, after, warning }) => (
        <tr
          key={`${row} ${locale}`}
          className="text-sm wrap-anywhere whitespace-pre-wrap *:py-2! *:align-top"
        >
          <td className="text-muted tabular-nums">{row}</td>
          <td>{languageName(locale)}</td>
          <td>{of.source}</td>
          <td className="text-muted">{before || "Missing"}</td>
          <td>
            <bdi>{after}</bdi>
            {warning && <p className="text-xs text-danger">{warning}</p>}
          </td>
        </tr>
      ))}
    </Table>
  );
}

function Outcome({ changes, unchanged, newLanguages, notes }: Imported): ReactNode {
  const added = changes.filter(({ before }) => before === "").length;
  return (
    <>
      <p role="status" className="text-sm">
        {added} new, {changes.length - added} changed, {unchanged} the same as now.
        {newLanguages.length > 0 && ` It adds ${newLanguages.map(languageName).join(", ")}.`}
        {changes.length > MOST_SHOWN && ` The first ${MOST_SHOWN} are shown.`}
      </p>
      <div
        tabIndex={0}
        role="group"
        aria-label="What the file holds"
        className="flex max-h-[50dvh] flex-col gap-3 overflow-y-auto empty:hidden *:shrink-0"
      >
        {notes.length > 0 && (
          <Notice tone="warning">
            <p className="font-medium">Not imported</p>
            <ul>
              {notes.slice(0, MOST_SHOWN).map(({ row, message }, index) => (
                <li key={index}>
                  Row {row}: {message}
                </li>
              ))}
              {notes.length > MOST_SHOWN && <li>And {notes.length - MOST_SHOWN} more.</li>}
            </ul>
          </Notice>
        )}
        {changes.length > 0 && <ChangeTable changes={changes} />}
      </div>
    </>
  );
}

/** What a file would change. Nothing does until it is confirmed. */
export function ImportPreview({ readings, onDone }: { readings: Reading[]; onDone: () => void }): ReactNode {
  const store = useEditorStore();
  const card = useEditor((state) => state.card);
  const texts = useTexts();
  const [chosen, setChosen] = useState(0);
  const [refusal, setRefusal] = useState<string>();
  const reading = readings[chosen];
  const outcome = useMemo(() => {
    try {
      return importTranslations(card, texts, reading?.text ?? "");
    } catch (error) {
      if (error instanceof CsvError) return error;
      throw error;
    }
  }, [card, texts, reading]);
  const changes = outcome instanceof CsvError ? [] : outcome.changes;
  const apply = (): void => {
    const value = withChanges(card.translations, changes);
    const reason = store.getState().edit({ type: "setCard", path: ["translations"], value }, { quiet: true });
    if (reason) return setRefusal(reason);
    toast.success(`Imported ${counted(changes.length, "translation")}.`);
    onDone();
  };
  return (
    <>
      {reading?.codePage && (
        <div className="flex items-center gap-4 rounded-lg bg-field p-3 text-sm">
          <p className="flex-1">
            This file is not Unicode, and does not say what it is. Choose the encoding in which the texts
            below read correctly.
          </p>
          <Select
            aria-label="Encoding"
            value={chosen}
            onChange={(event) => setChosen(Number(event.target.value))}
            className="w-80"
          >
            {readings.map(({ codePage }, index) => (
              <option key={codePage} value={index}>
                {codePage && CODE_PAGES[codePage]} ({codePage})
              </option>
            ))}
          </Select>
        </div>
      )}
      {outcome instanceof CsvError ? <Notice>{outcome.message}</Notice> : <Outcome {...outcome} />}
      {refusal && <Notice>{refusal}</Notice>}
      <DialogActions>
        <Button onClick={onDone}>Back to the table</Button>
        {changes.length > 0 && (
          <Button variant="primary" onClick={apply}>
            Import {counted(changes.length, "translation")}
          </Button>
        )}
      </DialogActions>
    </>
  );
}
