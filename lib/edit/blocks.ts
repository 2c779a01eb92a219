import type { Card, CardNode, NodeOf } from "../card/card";
import type { Block } from "../card/expand";
import { idMaker, idsIn } from "../card/ids";
import { defaultsOf, referenceTo } from "../card/params";
import { canonicalLocale } from "../card/locale";
import { screenAsCard } from "../card/screens";
import { translateCard } from "../card/translate";
import { CARD_TEXTS } from "../card/translations";
import { isEqual, withoutUndefined } from "../card/values";
import { tableBetween } from "../translation/follow";
import { outermost } from "./locate";
import type { Operation } from "./operation";
import { withParams } from "./parameters";
import { dropOrphanTranslations, mapTranslations } from "./references";
import { wrap } from "./structure";
import { placeOf } from "./locate";
import { substituteParams, type Argument } from "./substitute";

/** The selected nodes as a card of their own. Several are gathered in a container that flows like their parent. */
export function extractBlock(whole: Card, ids: readonly string[]): Card | undefined {
  const card = screenAsCard(whole, placeOf(whole, ids[0])?.screen);
  const [first, ...others] = outermost(card, ids);
  if (!first) return undefined;
  const parent = first.parent?.node;
  let root = first.node;
  if (others.length > 0) {
    const wrapped = wrap(card.root, ids, parent?.type === "row" ? "row" : "column", idMaker(idsIn(whole)));
    root = placeOf(wrapped.root, wrapped.select?.[0])?.node ?? root;
    const { gap, align } = parent?.style ?? {};
    const { gap: _gap, align: _align, ...style } = root.style ?? {};
    root = { ...root, style: { ...style, ...(gap !== undefined && { gap }), ...(align && { align }) } };
  }
  // Parameters of the block or screen that is being edited carry over, where the selection reads them.
  const reads = (name: string): boolean =>
    !isEqual(substituteParams(root, { [name]: { source: "{{ other }}" } }), substituteParams(root, {}));
  const { schemaVersion, locale } = card;
  const translations = mapTranslations(card, ({ [CARD_TEXTS]: _ofCard, ...ofNodes }) => ofNodes).translations;
  return withParams(
    dropOrphanTranslations(withoutUndefined({ schemaVersion, locale, translations, root })),
    Object.fromEntries(Object.entries(card.params ?? {}).filter(([name]) => reads(name))),
  );
}

export function createInstance(id: string, { name }: Block): NodeOf<"block"> {
  return { id: "block", type: "block", name, block: id };
}

/** Puts an instance of a new block where the nodes that it was made from were. */
export function replaceWithInstance(
  card: Card,
  ids: readonly string[],
  id: string,
  block: Block,
): Operation[] {
  const [first, ...others] = outermost(card, ids).map(({ node }) => node.id);
  if (first === undefined) return [];
  const around = screenAsCard(card, placeOf(card, first)?.screen).params ?? {};
  const passed = Object.keys(block.card.params ?? {}).filter((name) => Object.hasOwn(around, name));
  const params = Object.fromEntries(passed.map((name) => [name, referenceTo(name)]));
  const node = { ...createInstance(id, block), ...(passed.length > 0 && { params }) };
  return [
    { type: "remove", ids: others },
    { type: "swap", id: first, node },
  ];
}

/**
 * Replaces an instance with ordinary nodes that look the same, in every language of the block and of `around`,
 * the card that it is in. Blocks inside it stay linked.
 */
export function detach(
  instance: NodeOf<"block">,
  { card }: Block,
  around?: Card,
): Operation & { type: "swap" } {
  const node = unlinked(instance, card);
  const locales = Object.keys({ ...card.translations, ...around?.translations });
  const tables = locales.map((locale) => {
    const tag = canonicalLocale(locale) ?? locale;
    const translated = around ? translateCard({ ...around, root: instance }, tag).root : instance;
    return [
      locale,
      tableBetween(node, unlinked(translated as NodeOf<"block">, translateCard(card, tag))),
    ] as const;
  });
  return {
    type: "swap",
    id: instance.id,
    node,
    ...(tables.length > 0 && { translations: Object.fromEntries(tables) }),
  };
}

function unlinked(instance: NodeOf<"block">, card: Card): CardNode {
  const { block: _block, params = {}, type: _type, ...overrides } = instance;
  const defaults = defaultsOf(card.params);
  const args = Object.fromEntries<Argument>([
    ...Object.keys(card.params ?? {}).map((name) => [name, { literal: defaults[name] }] as const),
    ...Object.entries(params).map(([name, source]) => [name, { source }] as const),
  ]);
  const state = card.state && { ...card.state, ...card.root.state, ...overrides.state };
  const root = substituteParams(state ? { ...card.root, state } : card.root, args);
  const style = { ...root.style, ...overrides.style };
  return { ...root, ...overrides, ...(Object.keys(style).length > 0 && { style }) } as CardNode;
}
