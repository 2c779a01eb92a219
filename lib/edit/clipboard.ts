import type { CardNode } from "../card/card";
import { formatJson } from "../card/format";
import { LATEST_SCHEMA_VERSION } from "../card/limits";
import { parseCard } from "../card/parse";
import { readJson } from "../card/read";
import type { Style } from "../card/style";
import { isRecord } from "../card/values";

/** Copied nodes are plain JSON, so that they paste into another tab, the JSON pane or a file. */
export function toClipboard(nodes: CardNode[]): string {
  return formatJson(nodes.length === 1 ? nodes[0] : nodes);
}

export type Pasted = { ok: true; nodes: CardNode[] } | { ok: false; reason: string };

/** Reads a node, a list of nodes or a whole card. Any other text becomes a text node. */
export function fromClipboard(text: string): Pasted {
  const read = readJson(text);
  const values: unknown[] = read.ok ? [read.value].flat() : [];
  const isLayout =
    values.length > 0 && values.every((value) => isRecord(value) && ("type" in value || "root" in value));
  const nodes: CardNode[] = [];
  for (const value of isLayout ? values : [{ type: "text", text: text.replace(/\r\n?/g, "\n").trim() }]) {
    const parsed = parseCard(
      isRecord(value) && "root" in value ? value : { schemaVersion: LATEST_SCHEMA_VERSION, root: value },
    );
    if (!parsed.ok) return { ok: false, reason: `That cannot be pasted. ${parsed.problems[0]?.message}` };
    if (parsed.card.screens ?? parsed.card.sources)
      return {
        ok: false,
        reason: "That is a whole card, with screens or sources. Paste it into the JSON pane.",
      };
    nodes.push(parsed.card.root);
  }
  return { ok: true, nodes };
}

/** The keys that say where a node is and how large. Pasting a style leaves them alone. */
const PLACEMENT = [
  "width",
  "height",
  "weight",
  "minWidth",
  "maxWidth",
  "minHeight",
  "maxHeight",
  "aspectRatio",
  "margin",
  "anchor",
  "offset",
];

/** The target's place and size with the source's look. */
export function withLookOf(target: Style = {}, source: Style = {}): Style | undefined {
  const entries = [
    ...Object.entries(target).filter(([key]) => PLACEMENT.includes(key)),
    ...Object.entries(source).filter(([key]) => !PLACEMENT.includes(key)),
  ];
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
