import { expect, test } from "vitest";
import { button, deliver, run, set } from "../testing/run";

test("a tap picks its actions first, and each then sees what the last one changed", () => {
  const toggle = button(
    "go",
    set("on", true, "{{ !state.on }}"),
    set("on", false, "{{ state.on }}"),
    set("n", "{{ state.n + 1 }}"),
    { type: "emit", name: "now", params: { on: "{{ state.on }}", n: "{{ state.n }}" } },
  );
  const { tap, heard, runtime } = run(deliver([toggle], { state: { on: false, n: 0 } }));
  let told = 0;
  runtime.subscribe(() => told++);
  tap("go");
  tap("go");
  expect(heard).toEqual([
    { name: "now", on: true, n: 1 },
    { name: "now", on: false, n: 2 },
  ]);
  expect(told).toBe(2);
});

test.each([
  [{ a: [{ b: 1 }] }, set("x.a.0.b", 2), { a: [{ b: 2 }] }],
  [null, set("x.a.b", 1), { a: { b: 1 } }],
  [1, set("x", "{{ host.gone }}"), null],
  [[1], { type: "insert", value: 2 }, [1, 2]],
  [[1], { type: "insert", value: { a: "{{ len(state.x) }}" }, index: 0 }, [{ a: 1 }, 1]],
  [{ a: 1 }, { type: "put", key: "b.c", value: 2 }, { a: 1, "b.c": 2 }],
  [{ a: 1, b: 2 }, { type: "remove", key: "a" }, { b: 2 }],
  [[5, 6], { type: "remove", index: 0 }, [6]],
  [[{ a: 1 }, 2, { a: 1 }], { type: "remove", value: { a: 1 } }, [2]],
  [[1, 2], { type: "remove" }, []],
])("%j after %j is %j", (x, action, expected) => {
  const { tap, runtime, skipped } = run(deliver([button("go", { path: "x", ...action })], { state: { x } }));
  tap("go");
  expect([runtime.scope.state.x, skipped]).toEqual([expected, []]);
});

test.each([
  [{ type: "remove", path: "list", index: "{{ host.gone }}" }, "“index”"],
  [{ type: "insert", path: "n", value: 1 }, "not a list"],
  [set("list.5", 1), "no place “5”"],
  [set("list.length", 0), "no place “length”"],
  [set("n.deep", 1), "not a dictionary"],
  [{ type: "open", url: "{{ host.link }}" }, "“url”"],
  [{ type: "timer", name: "none" }, "no timer"],
])("%j is skipped and reported, and the rest run", (action, why) => {
  const state = { list: [1], n: 1 };
  const card = deliver([button("go", action, { type: "track", name: "after" })], { state });
  const { tap, runtime, skipped, heard, effects } = run(card, { host: { link: " java\nscript:alert(1)" } });
  tap("go");
  expect(skipped).toEqual([expect.stringContaining(why)]);
  expect([runtime.scope.state, heard, effects]).toEqual([state, ["after"], []]);
});

test("an action of a newer schema, and one that the device refuses later, are reported", async () => {
  const card = deliver([button("go", { type: "copy", text: "a" })]);
  card.root.children[0].onTap.unshift({ type: "teleport" });
  const { tap, skipped } = run(card, { perform: () => Promise.reject(new Error("Denied.")) });
  tap("go");
  await expect
    .poll(() => skipped)
    .toEqual([
      "The action “teleport” was skipped. This app does not know it.",
      "The action “copy” was skipped. Denied.",
    ]);
});

test("a live value stays inside its part of a link, and a live key is only a key", () => {
  const actions = [
    { type: "open", url: "app://item/{{ host.id }}" },
    { type: "put", path: "seen", key: "{{ host.key }}", value: { polluted: true } },
  ];
  const { tap, effects, runtime } = run(deliver([button("go", ...actions)]), {
    host: { id: "a/b?c", key: "__proto__" },
  });
  tap("go");
  expect(effects).toEqual([{ type: "open", url: "app://item/a%2Fb%3Fc" }]);
  expect(Object.keys(runtime.scope.state.seen)).toEqual(["__proto__"]);
  expect(runtime.scope.state.seen.polluted).toBeUndefined();
});

test("state that doubles with every action is refused at its limit", () => {
  const double = Array(50).fill(set("x", "{{ [state.x, state.x] }}"));
  const { tap, skipped } = run(deliver([button("go", ...double)], { state: { x: 1 } }));
  tap("go");
  expect(skipped[0]).toContain("too large");
});
