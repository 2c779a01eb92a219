import type { BindFault } from "./bind";
import { brandKey } from "./brand";
import type { Expanded, ExpandedCard } from "./expanded";
import { imageSourceFault } from "./image";
import type { Library } from "./library";
import type { Live } from "./live";
import { definitionOf } from "./nodes";
import { quote, type Fault, type Path } from "./problem";
import type { Style } from "./style";
import { didYouMean } from "./suggest";
import { unfinishedActions } from "./unfinished-actions";
import { forEachString, isRecord, own } from "./values";

const caches = new WeakMap<Library, WeakMap<Expanded, Fault[]>>();

/** What one node still lacks, or names that the library does not have. It is remembered by node. */
export function gapsInNode(node: Expanded, library: Library): Fault[] {
  const cache = caches.get(library) ?? new WeakMap<Expanded, Fault[]>();
  const gaps = cache.get(node) ?? blocking(node.faults ?? [], nodeGaps(node, library), node.live);
  caches.set(library, cache.set(node, gaps));
  return gaps;
}

/** The same for a card's state, watchers and timers. */
export function gapsInCard({ faults, watch = [], timers }: ExpandedCard): Fault[] {
  const unconditional = watch.flatMap(({ when }, index) =>
    when === undefined
      ? { path: ["watch", index, "when"], message: "This watcher has no condition yet." }
      : [],
  );
  return blocking(faults, [...unfinishedActions({ watch, timers }), ...unconditional]);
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

function nodeGaps(node: Expanded, library: Library): Fault[] {
  const gap = definitionOf(node.type).unfinished?.(node as never);
  const faults = [...(gap ? [gap] : []), ...styleGaps(node.style, library), ...unfinishedActions(node)];
  if ("icon" in node && node.icon && !own(library.icons, node.icon)) {
    const hint = didYouMean(node.icon, Object.keys(library.icons));
    faults.push({ path: ["icon"], message: `There is no icon called ${quote(node.icon)}.${hint}` });
  }
  if ("tint" in node)
    faults.push(...styleGaps({ color: node.tint }, library).map((fault) => ({ ...fault, path: ["tint"] })));
  const spans = "text" in node && Array.isArray(node.text) ? node.text : [];
  spans.forEach((span, index) => {
    for (const { path, message } of styleGaps(span.style, library))
      faults.push({ path: ["text", index, ...path], message });
  });
  return faults;
}

function styleGaps(style: Style = {}, { brand }: Library): Fault[] {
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
