import type { Card } from "../card/card";
import { quote } from "../card/problem";
import type { Translations } from "../card/translations";
import { CsvError } from "../formats/csv/encoding";
import { readSheet, withPlainLineEnds, type Row } from "../formats/csv/rows";
import { columnsOf, isHeader, type Columns, type Note } from "./columns";
import { entryOf } from "./entries";
import { expressionWarning } from "./expressions";
import { languageName, languagesOf } from "./languages";
import { addressOf, type CardText } from "./texts";

export interface Change {
  row: number;
  locale: string;
  of: CardText;
  before: string;
  after: string;
  /** The original that was translated, which the card may have changed since. */
  from: string;
  warning?: string;
}

export interface Imported {
  changes: Change[];
  /** How many translations the file has that the card has too. */
  unchanged: number;
  newLanguages: string[];
  notes: Note[];
}

/** Whether `cell` is `text` after a code page put question marks for the characters that it lacks. */
function isLossyCopy(cell: string, text: string): boolean {
  const marks = (each: string): number => each.split("?").length;
  const plain = (each: string): string => each.replace(/[^\0-\x7f]|\?/g, "");
  return marks(cell) > marks(text) && /[^\0-\x7f]/.test(text) && plain(cell) === plain(text);
}

function isDamaged(cell: string, before: string, source: string): boolean {
  const hasRun = (text: string): boolean => text.replace(/\{\{[^{}]*\}\}/g, "").includes("??");
  const marks = hasRun(cell) && !hasRun(source) && !/[^\0-\x7f]/.test(cell);
  return /[\0\ufffd]/.test(cell) || marks || isLossyCopy(cell, before);
}

const SPREADSHEET_ERROR = /^#(?:NAME\?|VALUE!|REF!|DIV\/0!|N\/A|NUM!|ERROR!)$/;

function faultOf(cell: string, before: string, source: string): string | undefined {
  if (SPREADSHEET_ERROR.test(cell))
    return `is the spreadsheet's error ${cell}. Start the cell with an apostrophe`;
  return isDamaged(cell, before, source)
    ? "lost characters when the file was saved. Save it as “CSV UTF-8”"
    : undefined;
}

function finderOf(texts: CardText[]): (id: string, key: string) => CardText | undefined {
  const loosely = (id: string, key: string): string =>
    addressOf({ id: id.trim(), key: key.trim() }).normalize("NFKC").toLowerCase();
  const exact = new Map(texts.map((text) => [addressOf(text), text]));
  const loose = new Map<string, CardText | undefined>();
  for (const text of texts) {
    const address = loosely(text.id, text.key);
    loose.set(address, loose.has(address) ? undefined : text);
  }
  return (id, key) => exact.get(addressOf({ id, key })) ?? loose.get(loosely(id, key));
}

function takeRow(
  card: Card,
  of: CardText,
  { cells, number: row }: Row,
  columns: Columns,
  into: Imported,
): void {
  const original = cells[columns.original ?? -1]?.trim() ?? "";
  const source = withPlainLineEnds(of.source).trim();
  const from = !original || original === source || isLossyCopy(original, source) ? of.source : original;
  for (const [locale, column] of columns.languages) {
    const [after = "", before] = [cells[column], entryOf(card, locale, of).text];
    if (after.trim() === "") continue;
    const fault = faultOf(after, before, of.source);
    if (after === withPlainLineEnds(before)) into.unchanged += 1;
    else if (fault) into.notes.push({ row, message: `The ${languageName(locale)} text ${fault}.` });
    else {
      const stale = from === of.source ? undefined : "The card's own text is no longer the one in the file.";
      const warning = expressionWarning(of.source, after) ?? stale;
      into.changes.push({ row, locale, of, before, after, from, warning });
    }
  }
}

/** What a CSV file would change in a card's translations. An empty cell changes nothing. Throws a CsvError. */
export function importTranslations(card: Card, texts: CardText[], csv: string): Imported {
  const sheet = readSheet(csv, isHeader);
  if (!sheet)
    throw new CsvError(
      "This file has no row with the headings Node and Key. Export a file, and fill that in.",
    );
  const columns = columnsOf(card, sheet.header);
  const result: Imported = { changes: [], unchanged: 0, newLanguages: [], notes: columns.notes };
  const [find, seen] = [finderOf(texts), new Map<CardText, number>()];
  for (const row of sheet.rows) {
    const note = (message: string): void => void result.notes.push({ row: row.number, message });
    const [id = "", key = ""] = [row.cells[columns.node], row.cells[columns.key]];
    const text = find(id, key);
    if (row.cells.slice(sheet.header.cells.length).some((cell) => cell.trim()))
      note(
        "It has more cells than there are headings. Put a text that holds the separator in quotation marks.",
      );
    else if (!id.trim() || !key.trim()) note("It has no node or no key.");
    else if (!text) note(`The card has no text ${quote(key)} in a node ${quote(id)}.`);
    else if (seen.has(text)) note(`It is for the same text as row ${seen.get(text)}, which was used.`);
    else {
      seen.set(text, row.number);
      takeRow(card, text, row, columns, result);
    }
  }
  const used = new Set(result.changes.map(({ locale }) => locale));
  return { ...result, newLanguages: [...used].filter((locale) => !languagesOf(card).includes(locale)) };
}

/** The card's translations with the changes made. */
export function withChanges(translations: Translations = {}, changes: Change[]): Translations {
  const tables = new Map(
    Object.entries(translations).map(([tag, table]) => [tag, new Map(Object.entries(table))]),
  );
  for (const { locale, of, after, from } of changes) {
    const table = tables.get(locale) ?? new Map<string, Translations[string][string]>();
    tables.set(locale, table.set(of.id, { ...table.get(of.id), [of.key]: { text: after, from } }));
  }
  return Object.fromEntries([...tables].map(([tag, table]) => [tag, Object.fromEntries(table)]));
}
