import type { Card, CardNode } from "../card/card";
import { quote } from "../card/problem";
import { CARD_TEXTS, textOf, type Translation } from "../card/translations";
import { branchesOf, nameOf } from "../card/tree";
import { isEqual, own } from "../card/values";
import type { Change, ChangeKind } from "./change";
import { describeDifferences } from "./describe";
import { flatten, type FlatCard } from "./flatten";
import { placesIn, type Place } from "./locate";
import { outOfOrder } from "./out-of-order";

const SLOT_WORDS = { fallback: "fallback", empty: "empty state" };

/** What turns one card into another, node by node, in the order of `after`, with removals last. */
export function diffCards(before: Card, after: Card): Change[] {
  const [was, now] = [flatten(before), flatten(after)];
  const reordered = reorderedIn(was, now);
  const changes = [
    ...describeOwnKeys(before, after).map((text): Change => ({
      kind: "changed",
      nodes: [],
      subject: "Card",
      text,
    })),
    ...translationChanges(before, after),
  ];

  for (const [id, place] of placesIn(after)) {
    const [old, current] = [was.get(id), now.get(id)];
    if (!old || !current) {
      if (isOutermost(place, was)) changes.push(arrival("added", place, was));
      continue;
    }
    // A text is named after its words, which would only repeat what the sentence quotes.
    const reworded = !isEqual(old.keys["text"], current.keys["text"]);
    const subject = nameOf(reworded ? ({ ...place.node, text: "" } as CardNode) : place.node);
    const add = (kind: ChangeKind, text: string): void =>
      void changes.push({ kind, nodes: [id], subject, text });
    if (old.slot !== current.slot) add("moved", describeNewSlot(place));
    else if (reordered.has(id)) add("moved", describeNewOrder(place));
    for (const text of describeDifferences(old.keys, current.keys)) add("changed", text);
  }

  for (const [id, place] of placesIn(before)) {
    if (!now.has(id) && isOutermost(place, now)) changes.push(arrival("removed", place, now));
  }
  return changes;
}

function describeOwnKeys(before: Card, after: Card): string[] {
  const [was, now] = [before, after].map(
    ({ root: _root, screens: _screens, translations: _translations, samples: _samples, ...keys }) => keys,
  );
  return [
    ...describeDifferences(was, now),
    ...Object.entries(after.screens ?? {}).flatMap(([name, { params = {} }]) => {
      const old = own(before.screens ?? {}, name);
      const texts = old ? describeDifferences(old.params ?? {}, params) : [];
      return texts.map((text) => `in the parameters of the screen ${quote(name)}, ${text}`);
    }),
    ...(isEqual(before.samples, after.samples) ? [] : ["samples changed"]),
  ];
}

/** A whole language that came or went is one change. Otherwise each is told on the node that has the text. */
function translationChanges(before: Card, after: Card): Change[] {
  const places = placesIn(after);
  const words = (texts: Record<string, Translation> = {}): object =>
    Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, textOf(text)]));
  return Object.keys({ ...before.translations, ...after.translations }).flatMap((locale): Change[] => {
    const [was, now] = [before.translations?.[locale], after.translations?.[locale]];
    if (!was || !now)
      return [
        {
          kind: "changed",
          nodes: [],
          subject: "Card",
          text: `translation for ${locale} ${now ? "added" : "removed"}`,
        },
      ];
    return Object.keys({ ...was, ...now }).flatMap((id) => {
      const node = places.get(id)?.node;
      const differences =
        node || id === CARD_TEXTS ? describeDifferences(words(own(was, id)), words(own(now, id))) : [];
      return differences.map((text) => ({
        kind: "changed",
        nodes: node ? [id] : [],
        subject: node ? nameOf(node) : "Card",
        text: `in ${locale}, ${text}`,
      }));
    });
  });
}

/** The fewest nodes whose moving explains each container's new order. Newcomers and leavers do not count. */
function reorderedIn(was: FlatCard, now: FlatCard): Set<string> {
  return new Set(
    [...now].flatMap(([id, { children = [] }]) => outOfOrder(was.get(id)?.children ?? [], children)),
  );
}

/** What came or went together with its parent is told as part of the parent. */
function isOutermost({ parent }: Place, other: FlatCard): boolean {
  return !parent || other.has(parent.node.id);
}

function countMissing(node: CardNode, other: FlatCard): number {
  return branchesOf(node).reduce(
    (sum, branch) => (other.has(branch.id) ? sum : sum + 1 + countMissing(branch, other)),
    0,
  );
}

function arrival(kind: "added" | "removed", place: Place, other: FlatCard): Change {
  const { node, parent } = place;
  const where = place.slot ? `as the ${SLOT_WORDS[place.slot]} of` : kind === "added" ? "to" : "from";
  const count = countMissing(node, other);
  const inside = count === 0 ? "" : `, with ${count} ${count === 1 ? "layer" : "layers"} inside`;
  const screen = place.screen === undefined ? "" : ` as the screen ${quote(place.screen)}`;
  const text = `${kind}${parent ? ` ${where} ${nameOf(parent.node)}` : screen}${inside}`;
  return { kind, nodes: [node.id], subject: nameOf(node), text };
}

function describeNewSlot(place: Place): string {
  if (!place.parent)
    return place.screen === undefined
      ? "became the outermost layer"
      : `became the screen ${quote(place.screen)}`;
  return `${place.slot ? `became the ${SLOT_WORDS[place.slot]} of` : "moved into"} ${nameOf(place.parent.node)}`;
}

function describeNewOrder({ node, parent, index = 0 }: Place): string {
  const container = parent?.node ?? node;
  const previous = container.children?.[index - 1];
  return previous ? `moved after ${nameOf(previous)}` : `moved to the start of ${nameOf(container)}`;
}
