import type { Card, CardNode } from "../card/card";
import { referenceTo, type Param, type Params } from "../card/params";
import { formatPath, type Path } from "../card/problem";
import { setValue } from "../card/set-value";
import { CARD_TEXTS } from "../card/translations";
import { nameOf, walk } from "../card/tree";
import { forEachString, valueAt, type Json } from "../card/values";
import { hasTemplate } from "../expression/parse";
import { mapTranslations } from "./references";
import { rewrite } from "./rewrite";
import { substituteParams } from "./substitute";

/** A value in a tree that could become a parameter. */
export interface Candidate {
  node: string;
  path: Path;
  /** Such as "Title: text". */
  label: string;
  /** A name for the parameter that no other has. */
  name: string;
  type: Param["type"];
  value: Json;
}

type Spot = [path: Path, type: Param["type"], noun: string];

function spotsOf(node: CardNode): Spot[] {
  const spans = "text" in node && Array.isArray(node.text) ? node.text : undefined;
  const { background } = node.style ?? {};
  const plainFill = typeof background === "string" || (background && "light" in background);
  return [
    ...(spans?.map((_, index): Spot => [["text", index, "text"], "text", "text"]) ?? [
      [["text"], "text", "text"] as Spot,
    ]),
    [["src"], "image", "image"],
    [["label"], "text", "label"],
    [["icon"], "icon", "icon"],
    ...(node.onTap ?? []).map((_, index): Spot => [["onTap", index, "url"], "link", "link"]),
    [["style", "color"], "color", "colour"],
    plainFill
      ? [["style", "background"], "color", "fill"]
      : [["style", "background", "image"], "image", "fill"],
  ];
}

/** "Price row" and "link" give priceRowLink. A node that nobody has named lends its type. */
function suggestName(node: CardNode, noun: string): string {
  const own = (node.name ?? node.id.replace(/-\d+$/, "")).toLowerCase().match(/[a-z][a-z\d]*/g) ?? [
    node.type,
  ];
  const words = [...own.slice(0, 3), ...(["text", "image", "icon"].includes(noun) ? [] : [noun])];
  const name = words
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join("");
  return name.slice(0, 36);
}

export function candidatesIn({ root, params = {} }: Card): Candidate[] {
  const taken = new Set([...Object.keys(params), "constructor", "prototype"]);
  const candidates: Candidate[] = [];
  walk(root, (node) => {
    for (const [path, type, noun] of spotsOf(node)) {
      const value = valueAt(node, path) as Json | undefined;
      let literal = value !== undefined && candidates.length < 200;
      forEachString(value, (text) => (literal &&= !hasTemplate(text)));
      if (!literal) continue;
      const stem = suggestName(node, noun);
      let name = stem;
      for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
      taken.add(name);
      candidates.push({
        node: node.id,
        path,
        label: `${nameOf(node)}: ${noun}`,
        name,
        type,
        value: value as Json,
      });
    }
  });
  return candidates;
}

/** Makes a parameter of each value, with that value as its default. The card looks the same afterwards. */
export function addParameters(card: Card, chosen: Candidate[]): Card {
  const params: Params = { ...card.params };
  let { root } = card;
  for (const { node: id, path, name, type, value } of chosen) {
    params[name] = { type, default: value };
    root = rewrite(root, [id], (node) => setValue(node, path, referenceTo(name)) as CardNode);
  }
  return withParams(chosen.reduce(translatingDefault, card), params, root);
}

/** A text's translations pass to its parameter's default. Left on the node, they would hide an instance's value. */
function translatingDefault(card: Card, { node, path, name }: Candidate): Card {
  return mapTranslations(card, (table) => {
    const at = [node, formatPath(path)];
    const translation = valueAt(table, at);
    if (translation === undefined) return table;
    const moved = setValue(table, [CARD_TEXTS, formatPath(["params", name, "default"])], translation);
    return setValue(moved, at, undefined) as typeof table;
  });
}

/** Writes a parameter's default wherever it was read. */
export function removeParameter(card: Card, name: string): Card {
  const { [name]: removed, ...kept } = card.params ?? {};
  return withParams(card, kept, substituteParams(card.root, { [name]: { literal: removed?.default } }));
}

export function withParams(
  { params: _old, root: oldRoot, ...envelope }: Card,
  params: Params,
  root = oldRoot,
): Card {
  return { ...envelope, ...(Object.keys(params).length > 0 && { params }), root };
}
