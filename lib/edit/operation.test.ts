import fc from "fast-check";
import { describe, expect, test } from "vitest";
import welcome from "@/examples/welcome.json";
import { formatJson } from "../card/format";
import { readCard } from "../card/read";
import { card, column, deepFreeze, outline, stack, text } from "../testing/cards";
import { operationFor, plan, planWithScreens } from "../testing/edits";
import { createNode } from "./create";
import { EMPTY_HISTORY, record, redo, undo } from "./history";
import { insertionPoint, nodeAtPath, pathOf, placesIn } from "./locate";
import { applyOperations } from "./operation";

const start = deepFreeze(
  card(
    column("card", [text("a"), column("box", [text("b"), text("c")]), text("d", { fallback: text("e") })]),
  ),
);

/** Applies an operation, and checks its undo and its trip through JSON on the way. */
function apply(operation, from = start) {
  const applied = applyOperations(from, [operation]);
  expect(applied).toMatchObject({ ok: true });
  expect(readCard(formatJson(applied.card))).toEqual({ ok: true, card: applied.card });
  const history = record(EMPTY_HISTORY, { card: from, selection: [] }, { card: applied.card, selection: [] });
  expect(undo(history, applied.card).card).toBe(from);
  return applied;
}

describe("structure", () => {
  test.each([
    [
      { type: "insert", nodes: [createNode("text")], at: { parent: "box", index: 1 } },
      "card(a box(b text-1 c) d|e)",
      ["text-1"],
    ],
    [{ type: "remove", ids: ["b", "box"] }, "card(a d|e)", ["d"]],
    [{ type: "remove", ids: ["e"] }, "card(a box(b c) d)", ["d"]],
    [{ type: "move", ids: ["a"], to: { parent: "card", index: 2 } }, "card(box(b c) a d|e)", ["a"]],
    [{ type: "move", ids: ["d", "a"], to: { parent: "box", index: 1 } }, "card(box(b a d|e c))", ["a", "d"]],
    [
      { type: "duplicate", ids: ["box", "d"] },
      "card(a box(b c) box-1(b-1 c-1) d|e d-1|e-1)",
      ["box-1", "d-1"],
    ],
    [{ type: "wrap", ids: ["d", "a"], flow: "row" }, "card(row-1(a d|e) box(b c))", ["row-1"]],
    [{ type: "wrap", ids: ["card"], flow: "stack" }, "stack-1(card(a box(b c) d|e))", ["stack-1"]],
    [{ type: "unwrap", id: "box" }, "card(a b c d|e)", ["b", "c"]],
    [{ type: "swap", id: "a", node: column("x", [text("b")]) }, "card(a(b-1) box(b c) d|e)", ["a"]],
    [{ type: "addFallback", id: "a", node: createNode("text") }, "card(a|text-1 box(b c) d|e)", ["text-1"]],
    [{ type: "set", id: "a", path: ["id"], value: "z" }, "card(z box(b c) d|e)", ["z"]],
  ])("%j", (operation, tree, select) => {
    const applied = apply(operation);
    expect([outline(applied.card.root), applied.select]).toEqual([tree, select]);
  });

  test.each([
    [{ type: "move", ids: ["box"], to: { parent: "box", index: 0 } }, "into itself"],
    [{ type: "move", ids: ["card"], to: { parent: "box", index: 0 } }, "into itself"],
    [{ type: "move", ids: ["a"], to: { parent: "b", index: 0 } }, "can hold other nodes"],
    [{ type: "remove", ids: ["card"] }, "cannot be deleted"],
    [{ type: "unwrap", id: "card" }, "one outermost node"],
    [{ type: "duplicate", ids: ["e"] }, "single node"],
    [{ type: "set", id: "a", path: ["id"], value: "b" }, "Two nodes have the id"],
    [{ type: "set", id: "gone", path: ["text"], value: "b" }, "no longer"],
  ])("refuses %j", (operation, reason) => {
    expect(applyOperations(start, [operation])).toEqual({
      ok: false,
      reason: expect.stringContaining(reason),
    });
  });

  test("a move to where the node already is changes nothing", () => {
    for (const index of [0, 1])
      expect(apply({ type: "move", ids: ["a"], to: { parent: "card", index } }).card).toBe(start);
  });

  test("a node that leaves a stack loses its spot in it", () => {
    const from = card(
      column("card", [stack("pile", [text("a", { style: { anchor: "center", offset: { x: 4 } } })])]),
    );
    expect(
      apply({ type: "move", ids: ["a"], to: { parent: "card", index: 0 } }, from).card.root.children[0],
    ).toEqual(text("a"));
  });
});

test("clearing a field removes its key, and the objects that it empties", () => {
  const styled = apply({ type: "set", id: "a", path: ["style", "border", "width"], value: 2 }).card;
  expect(styled.root.children[0].style).toEqual({ border: { width: 2 } });
  expect(
    apply({ type: "set", id: "a", path: ["style", "border", "width"], value: undefined }, styled).card,
  ).toStrictEqual(start);
});

test("an edit shares every node off its path, also when the whole card is replaced", () => {
  const set = apply({ type: "set", id: "b", path: ["text"], value: "new" }).card;
  for (const { root } of [set, apply({ type: "replace", card: structuredClone(set) }).card]) {
    expect(root.children[0]).toBe(start.root.children[0]);
    expect(root.children[1].children[1]).toBe(start.root.children[1].children[1]);
    expect(root.children[1].children[0].text).toBe("new");
  }
  expect(apply({ type: "replace", card: structuredClone(start) }).card).toBe(start);
});

test("paths and places agree, and a new node goes inside a container or after a leaf", () => {
  for (const place of placesIn(start.root).values())
    expect(nodeAtPath(start, [...pathOf(place), "style", "gap"])).toBe(place.node);
  expect(insertionPoint(start.root, "box")).toEqual({ parent: "box", index: 2 });
  expect(insertionPoint(start.root, "b")).toEqual({ parent: "box", index: 1 });
  expect(insertionPoint(start.root, undefined)).toEqual({ parent: "card", index: 3 });
});

describe("history", () => {
  const steps = (groups) => {
    let [history, current] = [EMPTY_HISTORY, start];
    groups.forEach((group, index) => {
      const next = applyOperations(current, [
        { type: "set", id: "a", path: ["text"], value: `${index}` },
      ]).card;
      history = record(history, { card: current, selection: [] }, { card: next, selection: [] }, group);
      current = next;
    });
    return history.past.length;
  };

  test("a burst of typing is one step, and a pause or another field starts the next", () => {
    expect(steps([0, 900, 1800, 2700].map((at) => ({ key: "a", at })))).toBe(1);
    expect(steps([0, 100, 5000].map((at) => ({ key: "a", at })))).toBe(2);
    expect(steps(["a", "b"].map((key) => ({ key, at: 0 })))).toBe(2);
  });

  test("a drag is one step however long it takes", () => {
    expect(steps([{ key: "drag" }, { key: "drag" }, undefined])).toBe(2);
  });

  test("undo keeps what another tab changed meanwhile", () => {
    const mine = apply({ type: "set", id: "a", path: ["text"], value: "mine" }).card;
    const history = record(EMPTY_HISTORY, { card: start, selection: [] }, { card: mine, selection: [] });
    const theirs = { type: "set", id: "b", path: ["text"], value: "theirs" };
    expect(undo(history, apply(theirs, mine).card).card).toEqual(apply(theirs).card);
  });
});

const withScreens = {
  ...welcome,
  screens: { more: { root: column("more", [text("text-1"), column("column-1")]) } },
};

test.each([
  ["one screen", welcome, plan, 200],
  ["several", withScreens, planWithScreens, 100],
])(
  "any sequence of operations on %s keeps the card valid, and undoes and redoes exactly",
  (_, first, plan, numRuns) => {
    let [accepted, refused] = [0, 0];
    fc.assert(
      fc.property(fc.array(plan, { maxLength: 40, size: "max" }), (plans) => {
        const cards = [deepFreeze(structuredClone(first))];
        let history = EMPTY_HISTORY;
        for (const next of plans) {
          const current = cards.at(-1);
          const applied = applyOperations(current, [operationFor(current, next)]);
          if (!applied.ok) refused += 1;
          if (!applied.ok || applied.card === current) continue;
          accepted += 1;
          // Read back from text, so that no remembered check vouches for the result.
          expect(readCard(formatJson(applied.card))).toStrictEqual({ ok: true, card: applied.card });
          for (const id of applied.select ?? []) expect(placesIn(applied.card).has(id)).toBe(true);
          history = record(history, { card: current, selection: [] }, { card: applied.card, selection: [] });
          cards.push(deepFreeze(applied.card));
        }
        let state = { card: cards.at(-1), history };
        for (const earlier of cards.toReversed().slice(1))
          expect((state = undo(state.history, state.card)).card).toBe(earlier);
        expect(undo(state.history, state.card)).toBeUndefined();
        expect(state.card).toEqual(first);
        for (const later of cards.slice(1))
          expect((state = redo(state.history, state.card)).card).toBe(later);
      }),
      { seed: 2, numRuns },
    );
    expect(Math.min(accepted, refused)).toBeGreaterThan(2.5 * numRuns);
  },
);
