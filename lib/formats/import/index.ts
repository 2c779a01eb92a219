import type { Card } from "../../card/card";
import { parseCard } from "../../card/parse";
import type { Problem } from "../../card/problem";
import { readJson, withEnvelope } from "../../card/read";
import { detectFormat } from "./detect";
import { finishCard } from "./finish";
import { IMPORT_FORMATS, type ImportFormat } from "./formats";
import { ImportError, type Importer } from "./importer";
import { IMPORTERS } from "./importers";
import { storable } from "./repair";
import { Report, type ImportNote } from "./report";
import { Source } from "./source";

type Outcome =
  { ok: true; card: Card; name?: string; notes: ImportNote[] } | { ok: false; problems: Problem[] };

/** `format` is missing only where none was recognised. */
export type Imported = Outcome & { format?: ImportFormat };

/** Imports a file's text, in the format given or else the one detected. It gives a valid card, or says why not. */
export function importText(text: string, from?: ImportFormat): Imported {
  const read = readJson(text);
  return read.ok ? importJson(read.value, from) : read;
}

export function importJson(json: unknown, from?: ImportFormat): Imported {
  const format = from ?? detectFormat(json);
  if (!format) {
    const message = `This JSON is not a layout in a format that can be imported: ${Object.values(IMPORT_FORMATS).join(", ")}.`;
    return { ok: false, problems: [{ path: "", message }] };
  }
  if (format !== "cardstock") return { ...runImporter(IMPORTERS[format], json), format };
  const parsed = parseCard(withEnvelope(json));
  return parsed.ok ? { ...parsed, format, notes: [] } : { ...parsed, format };
}

export function runImporter(importer: Importer, json: unknown): Outcome {
  const report = new Report();
  try {
    const loose = importer.read(Source.of(json, report));
    const parsed = parseCard(finishCard(loose));
    // The path of a limit is one in a card that never came to be.
    if (!parsed.ok)
      return {
        ok: false,
        problems: parsed.problems.map(({ message, limit }) => ({ path: "", message, limit })),
      };
    const name = loose.name && storable(loose.name.slice(0, 100)).trim();
    return { ...parsed, ...(name && { name }), notes: report.list() };
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    return { ok: false, problems: [{ path: error.path, message: error.message, limit: error.limit }] };
  }
}
