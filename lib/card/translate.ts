import type { Card, CardNode } from "./card";
import { canonicalLocale, localeChain } from "./locale";
import { parsePath, type Path } from "./problem";
import { mapRoots } from "./screens";
import { setValue } from "./set-value";
import { isTextAt } from "./templates";
import { CARD_TEXTS, textOf, type Translations } from "./translations";
import { mapBranches } from "./tree";
import { own, valueAt } from "./values";

/** Whether the string at this path of a node is words for people: a text, or a block's parameter or its default. */
export function isTranslatableAt(path: Path): boolean {
  return (
    (isTextAt(path) && !["name", "key"].includes(String(path.at(-1)))) ||
    (path[0] === "params" && (path.length === 2 || (path.length === 3 && path[2] === "default")))
  );
}

/** The keys of `translations` that apply to a locale, best first. The card's own language ends the search. */
export function matchingLocales(card: Card, locale: string): string[] {
  if (!card.translations) return [];
  const keys = Object.keys(card.translations);
  const chain = localeChain(locale);
  const ownLanguage = chain.indexOf(canonicalLocale(card.locale) ?? "");
  return chain
    .slice(0, ownLanguage < 0 ? undefined : ownLanguage + 1)
    .flatMap((tag) => keys.filter((key) => canonicalLocale(key) === tag));
}

function translateOwn<T extends object>(holder: T, id: string, tables: Translations[string][]): T {
  let result = holder;
  for (const table of tables.toReversed()) {
    for (const [key, translation] of Object.entries(own(table, id) ?? {})) {
      const [path, text] = [parsePath(key), textOf(translation)];
      if (text && isTranslatableAt(path) && typeof valueAt(holder, path) === "string")
        result = setValue(result, path, text) as T;
    }
  }
  return result;
}

const memories = new WeakMap<Translations, Map<string, WeakMap<object, object>>>();

/** The card with its texts in the best language that it has for each. It is remembered node by node. */
export function translateCard(card: Card, locale: string): Card {
  const { translations = {} } = card;
  const locales = matchingLocales(card, locale);
  if (locales.length === 0) return card;
  const byLocales = memories.get(translations) ?? new Map<string, WeakMap<object, object>>();
  const memory = byLocales.get(locales.join()) ?? new WeakMap<object, object>();
  memories.set(translations, byLocales.set(locales.join(), memory));
  const remembered = <T extends object>(source: T, make: () => T): T =>
    (memory.get(source) ?? memory.set(source, make()).get(source)) as T;
  const tables = locales.map((key) => translations[key] ?? {});
  const translate = (node: CardNode): CardNode =>
    remembered(node, () => mapBranches(translateOwn(node, node.id, tables), translate));
  return remembered(card, () => mapRoots(translateOwn(card, CARD_TEXTS, tables), translate));
}
