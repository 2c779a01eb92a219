import type { Card } from "../card/card";
import { canonicalLocale } from "../card/locale";

/** The languages that are offered by name. Any other can be given by its tag. */
export const COMMON_LANGUAGES = (
  "af am ar bg bn ca cs da de el en en-GB en-US es es-419 es-MX et fa fi fil fr fr-CA gu he hi hr hu id is it " +
  "ja kk kn ko lt lv ml mr ms nb nl pa pl pt pt-BR pt-PT ro ru sk sl sr sv sw ta te th tr uk ur vi zh-Hans zh-Hant"
).split(" ");

const NAMES = new Intl.DisplayNames("en", {
  type: "language",
  fallback: "none",
  languageDisplay: "standard",
});

export function languageName(tag: string): string {
  const { baseName } = new Intl.Locale(canonicalLocale(tag) ?? "und");
  return NAMES.of(baseName) ?? tag;
}

export function ownLanguage(card: Card): string {
  return card.locale ?? "en";
}

export function languagesOf(card: Card): string[] {
  return Object.keys(card.translations ?? {});
}

export function isSameLanguage(a: string, b: string): boolean {
  return canonicalLocale(a) === canonicalLocale(b);
}

function knownTag(text: string): string | undefined {
  const tag = text.length <= 35 ? canonicalLocale(text.replace(/[\s_]+/g, "-")) : undefined;
  const language = tag?.split("-")[0];
  return language && language !== "und" && NAMES.of(language) ? tag : undefined;
}

/** The language that someone means by `ja_JP`, `Japanese` or `Japanese (ja)`. */
export function findLanguage(words: string): string | undefined {
  const text = words.trim().toLowerCase();
  const named = COMMON_LANGUAGES.find((tag) => languageName(tag).toLowerCase() === text);
  // Words in a heading, such as "to do", can pass for a tag with a region, so only a known language may have one.
  const spaced = /\s/.test(text) && !COMMON_LANGUAGES.includes(text.split(/\s/)[0] ?? "");
  return named ?? knownTag(/\(([^()]*)\)$/.exec(text)?.[1]?.trim() ?? (spaced ? "" : text));
}
