import type { Card, CardNode } from "../card/card";
import { formatPath, parsePath } from "../card/problem";
import { setValue } from "../card/set-value";
import { textOf, type Translation, type Translations } from "../card/translations";
import { ownKeysOf, walk } from "../card/tree";
import { isRecord, own, valueAt } from "../card/values";
import { translatableIn } from "./texts";

const textsIn = (holder: object): Map<string, string> =>
  new Map(translatableIn(holder).map(([path, text]) => [formatPath(path), text]));

/** Where each text is after an edit, by its old key. One whose action or span has gone is not anywhere. */
function movesOf(before: Map<string, string>, holder: object): Map<string, string | undefined> {
  const free = textsIn(holder);
  const changed = [...before].filter(([key, text]) => !(free.get(key) === text && free.delete(key)));
  const moves = new Map<string, string | undefined>();
  for (const [key, text] of changed) {
    const [to] = [...free].find(([, other]) => other === text) ?? [];
    if (to !== undefined && free.delete(to)) moves.set(key, to);
  }
  for (const [key] of changed.filter(([each]) => !moves.has(each))) {
    const path = parsePath(key);
    // A text that is emptied to be typed again keeps its translation.
    const held = path[0] === "params" || isRecord(valueAt(holder, path.slice(0, -1)));
    const emptied = held && String(valueAt(holder, path) ?? "").trim() === "";
    moves.set(key, free.has(key) || emptied ? key : undefined);
  }
  // A text that gains or loses its spans leaves its translation on the first part, to be mended there.
  for (const [from, to] of [
    ["text", "text[0].text"],
    ["text[0].text", "text"],
  ] as const) {
    if (moves.has(from) && !moves.get(from) && free.has(to)) moves.set(from, to);
  }
  return moves;
}

/**
 * Translations are kept by position, such as `onTap[1].text`. After an edit of one holder's keys, this moves each
 * with its text, and notes what a changed text was, so that its translations show as outdated.
 */
export function followTexts(card: Card, id: string, before: object, after: object): Card {
  const sources = textsIn(before);
  const moves = movesOf(sources, after);
  let result = card;
  for (const [locale, table] of Object.entries(card.translations ?? {})) {
    const entries = Object.entries(own(table, id) ?? {});
    if (!entries.some(([key]) => moves.has(key))) continue;
    const moved = entries.flatMap(([key, entry]): [string, Translation][] => {
      const to = moves.get(key);
      const from = (typeof entry === "string" ? undefined : entry.from) ?? sources.get(key);
      return to === undefined ? [] : [[to, { text: textOf(entry), from }]];
    });
    const kept = [...entries.filter(([key]) => !moves.has(key)), ...moved];
    const next = setValue(table, [id], kept.length > 0 ? Object.fromEntries(kept) : undefined) ?? {};
    result = setValue(result, ["translations", locale], next) as Card;
  }
  return result;
}

/** The translations that turn a tree into its twin in another language. */
export function tableBetween(original: CardNode, translated: CardNode): Translations[string] {
  const rows: [string, Record<string, Translation>][] = [];
  walk(original, (node, [, ...place]) => {
    const entries = translatableIn(ownKeysOf(node)).flatMap(([path, from]) => {
      const text = valueAt(translated, [...place, ...path]);
      return typeof text === "string" && text !== from ? [[formatPath(path), { text, from }] as const] : [];
    });
    if (entries.length > 0) rows.push([node.id, Object.fromEntries(entries)]);
  });
  return Object.fromEntries(rows);
}
