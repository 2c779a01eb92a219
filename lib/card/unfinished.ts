import type { BindFault } from "./bind";
import { brandKey } from "./brand";
import type { Card, CardNode } from "./card";
import { expandCard, type Expanded } from "./expand";
import { imageSourceFault } from "./image";
import type { Library } from "./library";
import type { Live } from "./live";
import { definitionOf } from "./nodes";
import { formatPath, quote, type Fault, type Path, type Problem } from "./problem";
import type { Request } from "./request";
import { cardNeeds, expandedNeeds, type Need } from "./schema-version";
import type { Style } from "./style";
import { didYouMean } from "./suggest";
import { walk } from "./tree";
import { danglingActions, unfinishedActions } from "./unfinished-actions";
import { forEachString, isRecord, own } from "./values";

const MOST_PROBLEMS = 200;
const caches = new WeakMap<Library, WeakMap<CardNode, Fault[]>>();

/** Whether a card can be published must not depend on its samples. Expansion is remembered by request. */
const NOBODY: Request = {};
const readers = new Map<string, Request>();

function readerOf(locale: string): Request {
  if (readers.size >= 500) readers.clear();
  return readers.get(locale) ?? readers.set(locale, { client: { locale } }).get(locale) ?? NOBODY;
}

/** What keeps a sound card from being published: gaps, unknown names, and anything newer than its target. */
export function findUnfinished(card: Card, library: Library): Problem[] {
  const problems = problemsFor(card, library, NOBODY);
  const known = new Set(problems.map(({ path }) => path));
  for (const locale of Object.keys(card.translations ?? {})) {
    const more = problemsFor(card, library, readerOf(locale)).filter(({ path }) => !known.has(path));
    problems.push(
      ...more.map((problem) => ({
        ...problem,
        message: `In the translation for ${locale}: ${problem.message}`,
      })),
    );
  }
  return problems.slice(0, MOST_PROBLEMS);
}

type Finding = Fault & Pick<Problem, "needs">;

function problemsFor(card: Card, library: Library, request: Request): Problem[] {
  const cache = caches.get(library) ?? new WeakMap<CardNode, Fault[]>();
  caches.set(library, cache);
  const { root, faults, watch, timers } = expandCard(card, library.blocks, request);
  const names = { nodes: new Map<string, string>(), timers: timers?.map(({ name }) => name) ?? [] };
  walk(root, ({ id, type }) => names.nodes.set(id, type));
  const tooNew = (needs: Need[]): Finding[] =>
    needs
      .filter(({ version }) => version > card.schemaVersion)
      .slice(0, 1)
      .map(({ version, what }) => ({
        path: [],
        needs: version,
        message: `Using ${what} needs schema version ${version}, and this card targets ${card.schemaVersion}.`,
      }));

  const ownKeys = { watch, timers };
  const gaps = [
    ...unfinishedActions(ownKeys),
    ...(watch ?? []).flatMap((watcher, index) =>
      watcher.when === undefined
        ? { path: ["watch", index, "when"], message: "This watcher has no condition yet." }
        : [],
    ),
  ];
  const problems: Problem[] = [
    ...blocking(faults, gaps),
    ...danglingActions(ownKeys, names),
    ...tooNew(cardNeeds(card)),
  ].map((found) => ({ ...found, path: formatPath(found.path) }));

  let paths: Map<string, Path> | undefined;
  walk(root, (node: Expanded) => {
    if (problems.length >= MOST_PROBLEMS) return;
    let gapsOfNode = cache.get(node);
    if (!gapsOfNode)
      cache.set(node, (gapsOfNode = blocking(node.faults ?? [], nodeFaults(node, library), node.live)));
    // What is wrong inside a copy is reported on the node that made it, which is the one that this card has.
    const id = node.key?.split("/").find(Boolean) ?? node.id;
    for (const found of [...gapsOfNode, ...danglingActions(node, names), ...tooNew(expandedNeeds(node))]) {
      paths ??= pathsById(card.root);
      const path = formatPath([...(paths.get(id) ?? []), ...(node.key ? [] : found.path)]);
      const message = node.key
        ? `Inside this ${/^[^/]*\/\d+(?:\/|$)/.test(node.key) ? "list" : "block"}: ${found.message}`
        : found.message;
      if (!problems.some((other) => other.path === path && other.message === message))
        problems.push({ ...found, path, node: id, message });
    }
  });
  return problems;
}

function pathsById(root: CardNode): Map<string, Path> {
  const paths = new Map<string, Path>();
  walk(root, ({ id }, path) => paths.set(id, [...path]));
  return paths;
}

/** A key that waits for a request's value, or for a live one, is no gap. */
function blocking(faults: BindFault[], gaps: Fault[], live: Live[] = []): Fault[] {
  const open = [...faults, ...live].map(({ path }) => path);
  const related = (a: Path, b: Path): boolean =>
    a.every((step, index) => index >= b.length || b[index] === step);
  const real = faults
    .filter(({ wanted }) => wanted === undefined)
    .map(({ path, message }) => ({ path, message }));
  return [...real, ...gaps.filter((gap) => !open.some((path) => related(path, gap.path)))];
}

function nodeFaults(node: CardNode, library: Library): Fault[] {
  const gap = definitionOf(node.type).unfinished?.(node as never);
  const faults = [...(gap ? [gap] : []), ...styleFaults(node.style, library), ...unfinishedActions(node)];
  if ("icon" in node && node.icon && !own(library.icons, node.icon)) {
    const hint = didYouMean(node.icon, Object.keys(library.icons));
    faults.push({ path: ["icon"], message: `There is no icon called ${quote(node.icon)}.${hint}` });
  }
  if ("tint" in node)
    faults.push(...styleFaults({ color: node.tint }, library).map((fault) => ({ ...fault, path: ["tint"] })));
  const spans = "text" in node && Array.isArray(node.text) ? node.text : [];
  spans.forEach((span, index) => {
    for (const { path, message } of styleFaults(span.style, library))
      faults.push({ path: ["text", index, ...path], message });
  });
  return faults;
}

function styleFaults(style: Style = {}, { brand }: Library): Fault[] {
  const faults: Fault[] = [];
  const need = (key: string, kind: string, table: Record<string, unknown>, name: string): void => {
    if (own(table, brandKey(name))) return;
    const hint = didYouMean(
      name,
      Object.keys(table).map((known) => `$${known}`),
    );
    faults.push({ path: ["style", key], message: `The brand has no ${kind} called ${quote(name)}.${hint}` });
  };
  for (const key of ["color", "background", "border", "shadow"] as const) {
    forEachString(style[key], (text, holder) => {
      if (text.startsWith("$") && holder !== "image") need(key, "colour", brand.colors, text);
    });
  }
  if (style.textStyle) need("textStyle", "text style", brand.textStyles, style.textStyle);
  const { background } = style;
  const message = isRecord(background) && "image" in background && imageSourceFault(background.image);
  if (message) faults.push({ path: ["style", "background", "image"], message });
  return faults;
}
