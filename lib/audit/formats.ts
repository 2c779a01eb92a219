import { blocksReachedFrom } from "../card/blocks";
import type { Card, CardNode } from "../card/card";
import { sampleReplies } from "../card/expand";
import type { Library } from "../card/library";
import { LIVE_NAMES } from "../card/live";
import { defaultRequest, type Request } from "../card/request";
import { pathsReadBy } from "../card/schema-version";
import { walkCard } from "../card/screens";
import { mapBranches, walk } from "../card/tree";
import { own } from "../card/values";
import { writeFallback } from "../edit/fallback/write";
import { exportCard } from "../formats/exporters";
import { FORMAT_LABELS, type NativeFormat } from "../formats/native";
import type { Attribute } from "../personalise/attribute";
import { longSample } from "../personalise/samples";
import type { Withheld } from "../resolve/needs";
import { keyOf, type Warning } from "./warning";

/** Writing a fallback reads the whole card. */
const MOST_FIXES = 10;

/** Someone else may see what a sample hides. A live condition stays, since a format may not have those. */
function revealed(node: CardNode): CardNode {
  const { visible, ...keys } = mapBranches(node, revealed);
  const live = pathsReadBy({ visible }).some(([name]) => LIVE_NAMES.has(name ?? ""));
  return (live || visible === false ? { ...keys, visible } : keys) as CardNode;
}

/** Hides each node that has no fallback of its own or around it, so that one pass finds all that is lacking. */
function covered(node: CardNode, bare: Set<string>): CardNode {
  if (node.fallback) return node;
  bare.add(node.id);
  return { ...mapBranches(node, (branch) => covered(branch, bare)), fallback: "hide" };
}

/** For each id that a delivered node can have, the card's own node: itself, or the block that it is part of. */
function ownersIn(card: Card, { blocks }: Library): Map<string, string> {
  const owners = new Map<string, string>();
  walkCard(card, (node) => {
    for (const id of node.type === "block" ? blocksReachedFrom(node, blocks) : []) {
      const inner = own(blocks, id)?.card.root;
      if (inner) walk(inner, ({ id: part }) => owners.has(part) || owners.set(part, node.id));
    }
    owners.set(node.id, node.id);
  });
  return owners;
}

/**
 * What apps of one format lose of a card. What withholds it is a warning. A fallback that is taken, and a cosmetic
 * loss, are quiet.
 */
export function formatLosses(
  card: Card,
  format: NativeFormat,
  library: Library,
  registry: readonly Attribute[],
  baseUrl: string,
): Warning[] {
  const label = FORMAT_LABELS[format];
  const owners = ownersIn(card, library);
  const ownerOf = (id = ""): string => owners.get(id) ?? card.root.id;
  const found = new Map<string, Warning>();
  const add = (id: string | undefined, message: string, quiet: boolean): void => {
    const warning: Warning = { kind: "format", node: ownerOf(id), about: message, message, fixes: [], quiet };
    found.set(keyOf(warning), warning);
  };
  const withholds = ({ node, reason }: Withheld): void =>
    add(node, `${label} apps get no card. ${reason}`, false);

  const open = { ...card, root: revealed(card.root) };
  const bare = new Set<string>();
  const patched = { ...card, root: covered(open.root, bare) };
  const now = { now: "2030-01-01T00:00:00Z", sources: sampleReplies(card) };
  const requests: Request[] = [defaultRequest(card), longSample(card, library.blocks, registry)];
  // An app on an older schema version gets other nodes, with losses of their own.
  for (let schemaVersion = card.schemaVersion; schemaVersion >= 1; schemaVersion--)
    for (const request of requests.map((sample) => ({ ...sample, ...now }))) {
      const options = { library, baseUrl, request, schemaVersion };
      const result = exportCard(open, format, options);
      if (!result.served && result.cause === "format") withholds(result);
      const shown =
        result.served || result.cause !== "format" ? result : exportCard(patched, format, options);
      if (!shown.served) continue;
      for (const unmet of shown.replaced.filter(({ cause }) => cause === "format")) {
        if (shown !== result && bare.has(ownerOf(unmet.node))) withholds(unmet);
        else add(unmet.node, `${label} apps get a fallback. ${unmet.reason}`, true);
      }
      for (const { node, message } of shown.notes) add(node, message, true);
    }

  let fixes = 0;
  return [...found.values()].map((warning) => {
    if (warning.quiet || card.schemaVersion === 1 || fixes++ >= MOST_FIXES) return warning;
    const operations = writeFallback(card, warning.node, library.blocks);
    return { ...warning, fixes: [{ label: "Write a fallback", operations }] };
  });
}
