import type { Card } from "../../card/card";
import { parseCard } from "../../card/parse";
import { quote, type Problem } from "../../card/problem";
import { readJson, withEnvelope } from "../../card/read";
import { detectFormat } from "./detect";
import { finishCard } from "./finish";
import { IMPORT_FORMATS, type ImportFormat } from "./formats";
import { ImportError, type Importer } from "./importer";
import { IMPORTERS } from "./importers";
import { storable } from "./repair";
import { Report, type ImportNote } from "./report";
import { Source } from "./source";

type Outcome = (
  | { ok: true; card: Card; name?: string; notes: ImportNote[] }
  | { ok: false; problems: Problem[]; /** The text is not JSON. */ unreadable?: true }
) & {
  /** The names of the file's layouts, where it holds several. */
  frames?: string[];
};

export type Imported = Outcome & ({ format: ImportFormat } | { ok: false; format?: undefined });

export interface ImportOptions {
  /** Detected by default. */
  from?: ImportFormat;
  /** One of several layouts, by its name or its number from 1. By default all are taken. */
  frame?: string | number;
}

/** Imports a file's text. It gives a valid card, or says why not. */
export function importText(text: string, options?: ImportOptions): Imported {
  const read = readJson(text);
  return read.ok ? importJson(read.value, options) : { ...read, unreadable: true };
}

export function importJson(json: unknown, { from, frame }: ImportOptions = {}): Imported {
  const format = from ?? detectFormat(json);
  if (!format) {
    const message = `This JSON is not a layout in a format that can be imported: ${Object.values(IMPORT_FORMATS).join(", ")}.`;
    return { ok: false, problems: [{ path: "", message }] };
  }
  if (format !== "cardstock") return { ...runImporter(IMPORTERS[format], json, frame), format };
  const parsed = parseCard(withEnvelope(json));
  return parsed.ok ? { ...parsed, format, notes: [] } : { ...parsed, format };
}

/** A file is anyone's, so even a value that trips an importer up gets an answer. */
export const UNEXPECTED = "This file holds a value that its importer did not expect.";

function indexOfFrame(frames: string[], wanted: string | number): number {
  const index =
    typeof wanted === "string" && frames.includes(wanted) ? frames.indexOf(wanted) : Number(wanted) - 1;
  if (index in frames) return index;
  const known = frames.length > 0 ? ` It has ${frames.slice(0, 20).map(quote).join(", ")}.` : "";
  throw new ImportError(`This file has no frame ${quote(String(wanted))}.${known}`);
}

export function runImporter(importer: Importer, json: unknown, frame?: string | number): Outcome {
  const report = new Report();
  let frames: string[] = [];
  const choice = (): Pick<Imported, "frames"> => (frames.length > 1 ? { frames } : {});
  try {
    frames = importer.frames?.(Source.of(json)).map(shortName) ?? [];
    const loose = importer.read(
      Source.of(json, report),
      frame === undefined ? undefined : indexOfFrame(frames, frame),
    );
    const parsed = parseCard(finishCard(loose));
    if (parsed.ok)
      return { ...parsed, name: shortName(loose.name) || undefined, notes: report.list(), ...choice() };
    // The path of a limit is one in a card that never came to be.
    const problems = parsed.problems.map(({ message, limit }) => ({ path: "", message, limit }));
    return { ok: false, problems, ...choice() };
  } catch (error) {
    const { path, message, limit } =
      error instanceof ImportError ? error : new ImportError(`${UNEXPECTED} (${String(error)})`);
    return { ok: false, problems: [{ path, message, limit }], ...choice() };
  }
}

function shortName(name = ""): string {
  return storable(name.slice(0, 100)).trim();
}
