import type { Card, CardNode } from "../card/card";
import type { Blocks } from "../card/expanded";
import { formatPath, type Path } from "../card/problem";
import { walkCard } from "../card/screens";
import { isTranslatableAt } from "../card/translate";
import { CARD_TEXTS } from "../card/translations";
import { nameOf, ownKeysOf } from "../card/tree";
import { own, valueAt } from "../card/values";
import { actionsIn } from "../card/action-lists";
import { ACTIONS } from "../card/action";
import { isField } from "../form/rule";

/** One text of a card, in the card's own language. */
export interface CardText {
  /** A node's id, or `CARD_TEXTS`. */
  id: string;
  key: string;
  source: string;
  /** What holds it and which of its texts it is, in words. */
  layer: string;
  part: string;
}

/** Every string in a node's or a card's own keys that a translation can replace. */
export function translatableIn(value: unknown, path: Path = []): [path: Path, text: string][] {
  if (typeof value === "string") return value.trim() && isTranslatableAt(path) ? [[path, value]] : [];
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) =>
    translatableIn(item, [...path, Array.isArray(value) ? Number(key) : key]),
  );
}

const PARTS: Record<string, string> = {
  text: "Text",
  label: "Screen reader label",
  tab: "Tab title",
  ended: "Text afterwards",
  placeholder: "Placeholder",
  hint: "Hint",
  requiredMessage: "Message if empty",
  invalidMessage: "Message if invalid",
};

const LIST_PARTS: Record<string, string> = { items: "Menu item", options: "Option", headings: "Heading" };

function partAt(holder: object, path: Path): string {
  if (path[0] === "params") return `Parameter ${path[1]}`;
  const listed = own(LIST_PARTS, String(path.at(-3)));
  if (listed) return `${listed} ${Number(path.at(-2)) + 1}`;
  if (path[0] === "label" && isField(holder as CardNode)) return "Label";
  const parent = valueAt(holder, path.slice(0, -1));
  const [action] = actionsIn(holder).find(([each]) => each === parent) ?? [];
  if (action) return ACTIONS[action.type].label;
  return path.length > 1 ? `Text, part ${Number(path[1]) + 1}` : (PARTS[String(path[0])] ?? "Text");
}

export function textsOfNode(node: CardNode, blocks: Blocks): CardText[] {
  const params = node.type === "block" ? own(blocks, node.block ?? "")?.card.params : undefined;
  return translatableIn(ownKeysOf(node))
    .filter(([path]) => path[0] !== "params" || valueAt(params, [...path.slice(1), "type"]) === "text")
    .map(([path, source]) => ({
      id: node.id,
      key: formatPath(path),
      source,
      layer: nameOf(node),
      part: partAt(node, path),
    }));
}

function textsOfCard({ params, watch, timers }: Card): CardText[] {
  const holder = { params, watch, timers };
  const layerAt = ([list, index]: Path): string => {
    if (list === "params") return "Default value";
    return list === "watch" ? `Watcher ${Number(index) + 1}` : `Timer ${timers?.[Number(index)]?.name}`;
  };
  return translatableIn(holder)
    .filter(([path]) => path[0] !== "params" || params?.[String(path[1])]?.type === "text")
    .map(([path, source]) => ({
      id: CARD_TEXTS,
      key: formatPath(path),
      source,
      layer: layerAt(path),
      part: partAt(holder, path),
    }));
}

/** Every text that can be translated, in reading order. */
export function textsOf(card: Card, blocks: Blocks): CardText[] {
  const texts: CardText[] = [];
  walkCard(card, (node) => texts.push(...textsOfNode(node, blocks)));
  return [...texts, ...textsOfCard(card)];
}

/** Unique among a card's texts. */
export function addressOf({ id, key }: Pick<CardText, "id" | "key">): string {
  return `${id}\n${key}`;
}
