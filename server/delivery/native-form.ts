import { randomBytes } from "node:crypto";
import type { ExportContext, Exporter } from "@/lib/formats/exporter";
import type { DeliveredCard } from "@/lib/resolve/delivered";

/** Stands in for the token. It never leaves the process, so no card and no request can hold it. */
const MARK = randomBytes(16).toString("hex");

/** A personal card has a form for each person, so only the latest few are kept. */
const MAX_EXPORTS = 8;

/** Writes a card's JSON for one delivery. */
export type Writer = (token: string) => string;

/** Exports for one kind of app. People who get the same delivered card share one export, and only the token differs. */
export function createExport(
  exporter: Exporter,
  context: Omit<ExportContext, "token">,
): (card: DeliveredCard, json: string) => Writer {
  const known = new Map<string, Writer>();
  return (card, json) => {
    let writer = known.get(json);
    if (!writer) {
      const parts = JSON.stringify(exporter.export(card, { ...context, token: MARK }).json).split(MARK);
      if (known.size >= MAX_EXPORTS) known.clear();
      // A token needs no escaping, in an address or in JSON.
      known.set(json, (writer = (token) => parts.join(token)));
    }
    return writer;
  };
}
