import fc from "fast-check";
import { NODE_TYPES } from "../card/nodes";
import { screenNames } from "../card/screens";
import { createNode } from "../edit/create";
import { placesIn } from "../edit/locate";
import { applyOperations } from "../edit/operation";
import { addScreen, duplicateScreen, freeScreenName, removeScreen, renameScreen } from "../edit/screens";
import { isField } from "../form/rule";

const values = fc.constantFrom(
  [["text"], "changed"],
  [["text"], undefined],
  [["name"], "Named"],
  [
    ["repeat", "each"],
    [1, 2],
  ],
  [["repeat"], undefined],
  [["id"], "title"],
  [["id"], "renamed"],
  [["fallback"], "hide"],
  [["fallback"], undefined],
  [["style", "padding"], 8],
  [["style", "padding"], { top: 2 }],
  [["style", "padding"], -1],
  [["style", "padding"], undefined],
  [["style", "color"], "$primary"],
  [["style", "anchor"], "center"],
  [["onTap"], [{ type: "dismiss" }]],
  [["onTap"], [{ type: "open", url: "javascript:alert(1)" }]],
);

/** An operation whose nodes are chosen once the card is known. Many of them must be refused. */
export const plan = fc.record({
  type: fc.constantFrom(
    "insert",
    "insert",
    "remove",
    "move",
    "move",
    "duplicate",
    "wrap",
    "unwrap",
    "swap",
    "addFallback",
    "addEmptyState",
    "set",
    "set",
  ),
  picks: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
  parent: fc.nat(),
  index: fc.nat(4),
  nodeType: fc.constantFrom(...NODE_TYPES),
  flow: fc.constantFrom("row", "column", "stack"),
  setting: values,
});

const SCREEN_EDITS = {
  addScreen: (card, _, name) => addScreen(card, name),
  duplicateScreen,
  renameScreen: (card, from, name) => (from ? renameScreen(card, from, name) : card),
  removeScreen: (card, from) => (from ? removeScreen(card, from) : card),
};

/** The same, and now and then a change to the card's screens. */
export const planWithScreens = fc.oneof(
  { weight: 5, arbitrary: plan },
  {
    weight: 1,
    arbitrary: fc.record({
      type: fc.constantFrom(...Object.keys(SCREEN_EDITS)),
      parent: fc.nat(),
      index: fc.nat(4),
    }),
  },
);

export function operationFor(card, next) {
  if (!SCREEN_EDITS[next.type]) return treeOperationFor(card, next);
  const names = screenNames(card);
  const name = freeScreenName(card, `page${next.index}`);
  return { type: "replace", card: SCREEN_EDITS[next.type](card, names[next.parent % names.length], name) };
}

function treeOperationFor(card, { type, picks, parent, index, nodeType, flow, setting: [path, value] }) {
  const all = [...placesIn(card).keys()];
  const ids = picks.map((pick) => all[pick % all.length]);
  const position = { parent: all[parent % all.length], index };
  const node = isField({ type: nodeType })
    ? { ...createNode(nodeType), field: "answer" }
    : createNode(nodeType);
  return { type, ids, id: ids[0], at: position, to: position, node, nodes: [node], flow, path, value };
}

export function edited(card, plans) {
  return plans.reduce((current, next) => {
    const applied = applyOperations(current, [operationFor(current, next)]);
    return applied.ok ? applied.card : current;
  }, card);
}
