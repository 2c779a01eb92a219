import { hasTemplate } from "../expression/parse";
import { blocksReachedFrom } from "./blocks";
import { brandKey, type Brand } from "./brand";
import type { Card } from "./card";
import { expandCard, type Blocks } from "./expand";
import type { ImageInfo } from "./image";
import { definitionOf } from "./nodes";
import { walkCard } from "./screens";
import { ownKeysOf } from "./tree";
import { forEachString, own } from "./values";

/** Everything outside a card that it can refer to. A version stores the part that it uses. */
export interface Library {
  brand: Brand;
  /** SVG paths by icon name. */
  icons: Record<string, string[]>;
  blocks: Blocks;
  /** The images that this server holds, by their `src`. */
  images: Record<string, ImageInfo>;
}

/** The resolver's own defaults for the root, borders and shadows. */
const ALWAYS_USED = ["text", "border"];

function pick<T>(table: Record<string, T>, keys: Iterable<string>): Record<string, T> {
  const entries = [...keys].sort().map((key) => [key, own(table, key)] as const);
  return Object.fromEntries(entries.filter((entry): entry is [string, T] => entry[1] !== undefined));
}

/** The part of the library that a card uses, fallbacks included. */
export function snapshotOf(card: Card, library: Library): Library {
  const byKey = new Map<string, Set<string>>();
  const valuesOf = (...keys: string[]): string[] => keys.flatMap((key) => [...(byKey.get(key) ?? [])]);
  const colors = new Set(ALWAYS_USED);
  const collect = (text: string, key: string): void => {
    byKey.set(key, (byKey.get(key) ?? new Set<string>()).add(text));
    if (text.startsWith("$") && key !== "textStyle") colors.add(brandKey(text));
  };
  const blocks = pick(library.blocks, blocksReachedFrom(card, library.blocks));
  // An expression can choose between names that no sample reaches, so those that it quotes count too.
  forEachString([{ ...card, samples: undefined }, blocks], (text, key) => {
    if (!hasTemplate(text)) return;
    for (const [, quoted = ""] of text.matchAll(/['"]([^'"]{1,200})(?=['"])/g)) collect(quoted, key);
    // A request or the state can name any brand colour.
    if (["color", "background", "tint"].includes(key) && !/['"]|^\{\{ params\.\w+ \}\}$/.test(text))
      Object.keys(library.brand.colors).forEach((name) => colors.add(name));
  });
  walkCard(expandCard(card, library.blocks), (node) => {
    forEachString({ ...definitionOf(node.type).defaults, ...ownKeysOf(node) }, collect);
    forEachString({ ...definitionOf(node.type).defaultStyle, ...node.style }, collect);
  });
  const textStyles = pick(library.brand.textStyles, valuesOf("textStyle").map(brandKey));
  forEachString(textStyles, collect);
  const families = valuesOf("fontFamily");
  const fonts = library.brand.fonts.filter((font) => families.includes(font.family));
  return {
    brand: { colors: pick(library.brand.colors, colors), textStyles, fonts },
    icons: pick(library.icons, valuesOf("icon")),
    blocks,
    images: pick(library.images, valuesOf("src", "image")),
  };
}
