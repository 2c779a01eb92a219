import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCard } from "../card/parse";
import { isEqual } from "../card/values";
import { card, column, deepFreeze, outline, text } from "../testing/cards";
import { edited, plan, planWithScreens } from "../testing/edits";
import { createNode } from "./create";
import { flatten } from "./flatten";
import { placeOf } from "./locate";
import { mergeCards } from "./merge";
import { applyOperations } from "./operation";
import { addScreen, removeScreen, renameScreen } from "./screens";

const base = deepFreeze(
  card(column("card", [text("a"), column("x", [text("b"), text("c")]), column("y"), text("d")])),
);

const set = (id, path, value) => ({ type: "set", id, path, value });
const move = (id, parent, index) => ({ type: "move", ids: [id], to: { parent, index } });
const remove = (id) => ({ type: "remove", ids: [id] });
const add = (parent, index) => ({ type: "insert", nodes: [createNode("text")], at: { parent, index } });
const merge = (ours, theirs) =>
  mergeCards(base, applyOperations(base, ours).card, applyOperations(base, theirs).card);

test("changes to different nodes, and to different keys of one node, merge", () => {
  const { card: merged, conflicts } = merge(
    [set("a", ["text"], "ours"), set("b", ["style", "gap"], 1)],
    [set("d", ["text"], "theirs"), set("b", ["style", "padding"], 2)],
  );
  expect(conflicts).toEqual([]);
  expect(["a", "d"].map((id) => placeOf(merged.root, id).node.text)).toEqual(["ours", "theirs"]);
  expect(placeOf(merged.root, "b").node.style).toEqual({ gap: 1, padding: 2 });
});

test.each([
  [
    "two new nodes that got one id",
    [add("card", 0)],
    [add("x", 1)],
    "card(text-1 a x(b text-2 c) y() d)",
    [],
  ],
  ["a reorder and an addition", [add("x", 0)], [move("d", "card", 0)], "card(d a x(text-1 b c) y())", []],
  ["a move and a deletion elsewhere", [move("b", "y", 0)], [remove("a")], "card(x(c) y(b) d)", []],
  ["two moves of one node", [move("a", "x", 0)], [move("a", "y", 0)], "card(x(a b c) y() d)", ["a"]],
  ["moves that would make a loop", [move("x", "y", 0)], [move("y", "x", 0)], "card(a y(x(b c)) d)", ["y"]],
  [
    "our edit inside what they deleted",
    [set("b", ["text"], "!")],
    [remove("x")],
    "card(a x(b c) y() d)",
    ["x"],
  ],
  ["their edit inside what we deleted", [remove("x")], [set("b", ["text"], "!")], "card(a y() d)", ["x"]],
  ["their addition to what we deleted", [remove("y")], [add("y", 0)], "card(a x(b c) d)", ["y"]],
  ["their move into what we deleted", [remove("y")], [move("a", "y", 0)], "card(a x(b c) d)", ["y", "a"]],
  [
    "two texts for one node",
    [set("a", ["text"], "1")],
    [set("a", ["text"], "2"), remove("d")],
    "card(a x(b c) y())",
    ["a"],
  ],
])("%s", (_, ours, theirs, tree, conflicts) => {
  const merged = merge(ours, theirs);
  expect([outline(merged.card.root), merged.conflicts]).toEqual([tree, conflicts]);
});

const withScreens = deepFreeze({
  ...base,
  screens: { more: { params: { sku: { type: "text" } }, root: column("more", [text("m"), column("n")]) } },
});

test("a screen that one side renamed keeps what the other did in it, and a deleted one is a conflict", () => {
  const theirs = applyOperations(withScreens, [set("m", ["text"], "theirs")]).card;
  const { card: merged, conflicts } = mergeCards(
    withScreens,
    renameScreen(withScreens, "more", "details"),
    theirs,
  );
  expect([merged.screens, conflicts]).toEqual([{ details: theirs.screens.more }, []]);
  const deleted = removeScreen(withScreens, "more");
  expect(mergeCards(withScreens, theirs, deleted)).toEqual({ card: theirs, conflicts: ["more"] });
  const retyped = { ...withScreens, screens: { more: { ...withScreens.screens.more, params: {} } } };
  expect(mergeCards(withScreens, deleted, retyped).conflicts).toEqual(["card"]);
  const both = mergeCards(base, addScreen(base, "one"), addScreen(base, "two"));
  expect([Object.keys(both.card.screens), both.conflicts]).toEqual([["one", "two"], []]);
});

test.each([
  ["one screen", base, plan, 3000],
  ["several", withScreens, planWithScreens, 1500],
])(
  "any two edits of %s merge to a valid card, and without a conflict no new or changed node is lost",
  (_, base, plan, numRuns) => {
    const plans = fc.array(plan, { maxLength: 6 });
    const withoutId = ({ keys: { id: _id, ...keys } }) => keys;
    fc.assert(
      fc.property(plans, plans, (first, second) => {
        const sides = [edited(base, first), edited(base, second)];
        const { card: merged, conflicts } = mergeCards(base, ...sides);
        expect(parseCard(structuredClone(merged)).ok).toBe(true);
        if (conflicts.length > 0) return;
        const [was, now] = [flatten(base), flatten(merged)];
        for (const [id, node] of sides.flatMap((side) => [...flatten(side)])) {
          if (!was.has(id)) expect([...now.values()].map(withoutId)).toContainEqual(withoutId(node));
          else if (!isEqual(was.get(id).keys, node.keys))
            expect(now.get(id).keys).not.toEqual(was.get(id).keys);
        }
      }),
      { seed: 3, numRuns },
    );
  },
);
