import type { Converted, ConvertQuery } from "../api/convert";
import type { Card } from "../card/card";
import type { Library } from "../card/library";
import { formatPath, quote, type Problem } from "../card/problem";
import { walk } from "../card/tree";
import { requestsIn } from "../connect/uses";
import { exportCard } from "./exporters";
import { importText } from "./import";
import type { ImportNote } from "./import/report";
import { FORMAT_LABELS, type NativeFormat } from "./native";

interface ConvertOptions extends ConvertQuery {
  /** The server's public address, for icons and the library's images. */
  baseUrl: string;
  now: string;
  libraryFor(card: Card): Library | Promise<Library>;
}

type Failure = { ok: false; problems: Problem[]; unreadable?: true };

/** From any format that can be imported to any that can be delivered. */
export async function convertText(
  text: string,
  options: ConvertOptions,
): Promise<({ ok: true } & Converted) | Failure> {
  const imported = importText(text, options);
  if (!imported.ok) return imported;
  const { format: from, name, frames, card, notes } = imported;
  if (options.to === "cardstock") return { ok: true, from, name, frames, card, notes };
  const exported = await exportFor(card, options.to, options);
  return exported.ok ? { ...exported, from, name, frames, notes: [...notes, ...exported.notes] } : exported;
}

async function exportFor(
  card: Card,
  format: NativeFormat,
  options: ConvertOptions,
): Promise<{ ok: true; card: object; notes: ImportNote[] } | Failure> {
  const { baseUrl, colorScheme, now } = options;
  const settings = { baseUrl, colorScheme, library: await options.libraryFor(card) };
  const paths = new Map<string | undefined, string>();
  walk(card.root, ({ id }, path) => paths.set(id, formatPath(path)));
  const note = (node: string | undefined, message: string): ImportNote => ({
    path: paths.get(node) ?? "",
    kind: "approximated",
    message,
  });

  const [sample] = card.samples ?? [];
  const notes: ImportNote[] = [];
  let result = exportCard(card, format, { ...settings, request: { now } });
  if (!result.served && result.cause === "missing" && sample) {
    notes.push(
      note(undefined, `The card needs personal values, and has those of the sample ${quote(sample.name)}.`),
    );
    result = exportCard(card, format, { ...settings, request: { now, ...sample } });
  }
  if (!result.served) {
    const message = `This card cannot be written as ${FORMAT_LABELS[format]}. ${result.reason}`;
    return { ok: false, problems: [{ path: paths.get(result.node) ?? "", node: result.node, message }] };
  }
  for (const { request, node } of requestsIn(card))
    if (request.type === "call" || request.type === "submit")
      notes.push(note(node, "Only a delivered card can make a request. In this file it fails."));
  const replaced = result.replaced.map(({ node, reason }) =>
    note(node, `${reason} A fallback takes its place.`),
  );
  return {
    ok: true,
    card: result.json,
    notes: [...notes, ...replaced, ...result.notes.map(({ node, message }) => note(node, message))],
  };
}
