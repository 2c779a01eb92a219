import { blocksReachedFrom } from "../card/blocks";
import { brandKey, brandLabel, type Font } from "../card/brand";
import type { Card } from "../card/card";
import type { Block, Blocks } from "../card/expand";
import { snapshotOf, type Library } from "../card/library";
import { definitionOf } from "../card/nodes";
import { walkCard } from "../card/screens";
import { ownKeysOf } from "../card/tree";
import { forEachString, isEqual, own } from "../card/values";
import { sentenceOf, type Change } from "./change";
import { describeDifferences } from "./describe";
import { diffCards } from "./diff";

/** A card with what it uses of the library: a version, or the draft as it would be published. */
export interface Frozen {
  card: Card;
  snapshot: Library;
}

/** One kind of thing in the library. */
interface Shelf<Entry> {
  entries(library: Library): Record<string, Entry>;
  subject(name: string, entry: Entry): string;
  describe(before: Entry, after: Entry): string[];
  /** Whether a string under this key of a node names the entry. */
  names(name: string, text: string, key: string): boolean;
}

function shelf<Entry>(definition: Shelf<Entry>): Shelf<unknown> {
  return definition;
}

function byFamily(fonts: Font[]): Record<string, Font[]> {
  return Object.fromEntries(
    fonts.map(({ family }) => [family, fonts.filter((font) => font.family === family)]),
  );
}

function describeBlock(before: Block, after: Block): string[] {
  return [
    ...describeDifferences({ name: before.name }, { name: after.name }),
    ...diffCards(before.card, after.card).map(sentenceOf),
  ];
}

const SHELVES = [
  shelf({
    entries: ({ brand }) => brand.colors,
    subject: (name) => `Brand colour ${brandLabel(name)}`,
    describe: (before, after) =>
      (["light", "dark"] as const)
        .filter((theme) => before[theme] !== after[theme])
        .map((theme) => `changed from ${before[theme]} to ${after[theme]} in ${theme} mode`),
    names: (name, text, key) => text === `$${name}` && key !== "textStyle",
  }),
  shelf({
    entries: ({ brand }) => brand.textStyles,
    subject: (name) => `Brand text style ${brandLabel(name)}`,
    describe: (before, after) => describeDifferences(before, after),
    names: (name, text, key) => key === "textStyle" && brandKey(text) === name,
  }),
  shelf({
    entries: ({ brand }) => byFamily(brand.fonts),
    subject: (family) => `Brand font ${family}`,
    describe: () => ["its files changed"],
    names: (family, text, key) => key === "fontFamily" && text === family,
  }),
  shelf({
    entries: ({ blocks }) => blocks,
    subject: (_id, block) => `Block “${block.name}”`,
    describe: describeBlock,
    names: (id, text, key) => key === "block" && text === id,
  }),
  shelf({
    entries: ({ icons }) => icons,
    subject: (name) => `Icon “${name}”`,
    describe: () => ["its drawing changed"],
    names: (name, text, key) => key === "icon" && text === name,
  }),
];

/** `library`, with whatever it lacks taken from `other`. */
function filledIn(library: Library, other: Library): Library {
  return {
    ...library,
    brand: {
      colors: { ...other.brand.colors, ...library.brand.colors },
      textStyles: { ...other.brand.textStyles, ...library.brand.textStyles },
      fonts: [...other.brand.fonts, ...library.brand.fonts],
    },
    blocks: { ...other.blocks, ...library.blocks },
  };
}

type Naming = (text: string, key: string) => boolean;

function nodesNaming(card: Card, names: Naming): string[] {
  const ids = new Set<string>();
  walkCard(card, (node) => {
    const style = { ...definitionOf(node.type).defaultStyle, ...node.style };
    forEachString({ ...ownKeysOf(node), style }, (text, key) => names(text, key) && ids.add(node.id));
  });
  return [...ids];
}

/** The nodes that name something themselves, or are a copy of a block that does, however deep inside. */
function nodesUsing(card: Card, blocks: Blocks, names: Naming): string[] {
  const direct = new Set(
    Object.entries(blocks).flatMap(([id, block]) => (nodesNaming(block.card, names).length > 0 ? [id] : [])),
  );
  const holders = new Set(
    Object.entries(blocks).flatMap(([id, block]) =>
      [id, ...blocksReachedFrom(block.card, blocks)].some((inner) => direct.has(inner)) ? [id] : [],
    ),
  );
  return nodesNaming(card, (text, key) => names(text, key) || (key === "block" && holders.has(text)));
}

/** How the brand values and blocks that both cards use differ. Starting to use one is a change to a node. */
export function diffLibraries(before: Frozen, after: Frozen): Change[] {
  const wantedBefore = snapshotOf(before.card, filledIn(before.snapshot, after.snapshot));
  const wantedAfter = snapshotOf(after.card, filledIn(after.snapshot, before.snapshot));
  return SHELVES.flatMap(({ entries, subject, describe, names }) => {
    const [usedBefore, was, now] = [entries(wantedBefore), entries(before.snapshot), entries(after.snapshot)];
    return Object.entries(entries(wantedAfter)).flatMap(([name, entry]) => {
      const [old, current] = [own(was, name), own(now, name)];
      if (!Object.hasOwn(usedBefore, name) || isEqual(old, current)) return [];
      const texts = old && current ? describe(old, current) : [old ? "no longer exists" : "now exists"];
      const nodes = nodesUsing(after.card, after.snapshot.blocks, (text, key) => names(name, text, key));
      return texts.map((text): Change => ({ kind: "changed", nodes, subject: subject(name, entry), text }));
    });
  });
}
