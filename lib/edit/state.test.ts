import { expect, test } from "vitest";
import { column, deepFreeze, text } from "../testing/cards";
import { renameState, renameTimer, stateNameFault, statePaths } from "./state";

const set = (path, value = 1) => ({ type: "set", path, value });

/** A card that uses `a` and `a.n` in every way, with an inner `a` that hides the card's. */
const cardWith = (a, n, inner = "a", timer = "tick") =>
  deepFreeze({
    schemaVersion: 2,
    state: { [a]: { [n]: 0 }, ab: [true] },
    remember: { [a]: { days: 3 } },
    watch: [{ when: `{{ state.${a}.${n} > 2 }}`, do: [set(a), { type: "timer", name: timer }] }],
    timers: [{ name: timer, seconds: 1, do: [{ type: "put", path: a, key: n }] }],
    translations: {
      de: {
        outer: { text: { text: `{{ state.${a}.${n} }} mal`, from: `{{ state.${a}.${n} }} state.a` } },
        inside: { text: `{{ state.${inner} }}` },
      },
    },
    root: column("card", [
      text("outer", {
        text: `{{ state.${a}.${n} }} state.a`,
        label: "{{state.ab}} {{ data.state.a }} {{ 'state.a' }}",
        onTap: [
          { type: "menu", items: [{ do: [set(`${a}.${n}`), set("ab"), { type: "timer", name: timer }] }] },
        ],
      }),
      column("row", [text("inside", { text: `{{ state.${inner} }}`, onTap: [set(inner)] })], {
        state: { [inner]: false, only: 1 },
        repeat: { each: `{{ state.${a} }}`, empty: text("none", { text: `{{ state.${a} }}` }) },
      }),
    ]),
  });

const card = cardWith("a", "n");

test("a rename follows into all that means that key, and nothing else", () => {
  expect(renameState(card, { path: ["a"], to: "cart" })).toEqual(cardWith("cart", "n"));
  expect(renameState(card, { path: ["a", "n"], to: "count" })).toEqual(cardWith("a", "count"));
  expect(renameState(card, { owner: "row", path: ["a"], to: "open" })).toEqual(cardWith("a", "n", "open"));
  expect(renameTimer(card, 0, "tock")).toEqual(cardWith("a", "n", "a", "tock"));
});

test("a node reaches its own state over the card's, and no new name may hide another", () => {
  expect([...statePaths(card).keys()]).toEqual(["a", "a.n", "ab", "ab.0"]);
  expect(Object.fromEntries(statePaths(card, "inside"))).toEqual({
    a: false,
    ab: [true],
    "ab.0": true,
    only: 1,
  });
  expect(stateNameFault(card, undefined, "only")).toBe("That name is taken.");
  expect(stateNameFault(card, "row", "ab")).toBe("That name is taken.");
  expect(stateNameFault(card, "outer", "only")).toBeUndefined();
});
