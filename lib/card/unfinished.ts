import { unfinishedActions } from "./action";
import { brandKey } from "./brand";
import type { Card, CardNode } from "./card";
import { expandCard, type Expanded } from "./expand";
import { imageSourceFault } from "./image";
import type { Library } from "./library";
import { definitionOf } from "./nodes";
import { formatPath, quote, type Fault, type Path, type Problem } from "./problem";
import type { Style } from "./style";
import { didYouMean } from "./suggest";
import { walk } from "./tree";
import { forEachString, isRecord, own } from "./values";

const caches = new WeakMap<Library, WeakMap<CardNode, Fault[]>>();

/** What keeps a sound card from being published: gaps, and names that the library does not have. */
export function findUnfinished(card: Card, library: Library): Problem[] {
  const cache = caches.get(library) ?? new WeakMap<CardNode, Fault[]>();
  caches.set(library, cache);
  const problems: Problem[] = [];
  const owners = new Map<string, Path>();
  walk(expandCard(card, library.blocks), (node: Expanded, path) => {
    if (problems.length >= 200) return;
    if (!node.key && (node.children?.some((child: Expanded) => child.key) || node.fallback))
      owners.set(node.id, [...path]);
    let faults = cache.get(node);
    if (!faults) cache.set(node, (faults = node.fault ? [node.fault] : nodeFaults(node, library)));
    // What is wrong inside a block is reported on its instance, which is the node that this card has.
    const [instance] = node.key?.split("/") ?? [];
    for (const { path: inner, message } of faults) {
      if (instance === undefined)
        problems.push({ path: formatPath([...path, ...inner]), node: node.id, message });
      else
        problems.push({
          path: formatPath(owners.get(instance) ?? path),
          node: instance,
          message: `Inside this block: ${message}`,
        });
    }
  });
  return problems;
}

function nodeFaults(node: CardNode, library: Library): Fault[] {
  const gap = definitionOf(node.type).unfinished?.(node as never);
  const faults = [
    ...(gap ? [gap] : []),
    ...styleFaults(node.style, library),
    ...unfinishedActions(node.onTap),
  ];
  if ("icon" in node && node.icon && !own(library.icons, node.icon)) {
    const hint = didYouMean(node.icon, Object.keys(library.icons));
    faults.push({ path: ["icon"], message: `There is no icon called ${quote(node.icon)}.${hint}` });
  }
  const spans = "text" in node && Array.isArray(node.text) ? node.text : [];
  spans.forEach((span, index) => {
    for (const { path, message } of [...styleFaults(span.style, library), ...unfinishedActions(span.onTap)]) {
      faults.push({ path: ["text", index, ...path], message });
    }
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
