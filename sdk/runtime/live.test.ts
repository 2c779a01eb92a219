import { expect, test } from "vitest";
import { styleSchema } from "@/lib/card/style";
import { valueAt } from "@/lib/card/values";
import { button, deliver, run, say, set } from "../testing/run";
import { fits } from "./checks";

test("a change of state makes new objects of only the nodes whose values it changes", () => {
  const card = deliver(
    [
      say("a", "{{ state.a }}"),
      say("b", "{{ state.b }}"),
      say("big", "{{ state.a > 5 ? 'big' : 'small' }}"),
      button("go", set("a", 2)),
    ],
    { state: { a: 1, b: 1 } },
  );
  const { drawn, tap } = run(card);
  const before = drawn().map(({ node }) => node);
  tap("go");
  expect(drawn().flatMap(({ node }) => (before.includes(node) ? [] : node.id))).toEqual(["a"]);
});

test("the host's variables show, hide and format, and a missing one is drawn empty", () => {
  const card = deliver(
    [say("sum", "Sum: {{ money(host.sum, 'EUR') }}"), say("vip", "VIP", { visible: "{{ host.vip }}" })],
    {},
    { client: { locale: "de" } },
  );
  const { runtime, texts } = run(card);
  expect([texts("sum"), texts("vip")]).toEqual([["Sum: "], []]);
  runtime.setHost({ sum: 1234, vip: "{{ state.x }}" });
  expect([texts("sum"), texts("vip")]).toEqual([["Sum: 1.234,00\u00a0€"], ["VIP"]]);
});

test.each([
  ["style.color", "#123456", "red; background: url(x)"],
  ["style.background", { gradient: ["#000", "#FFF"] }, { image: "javascript:alert(1)" }],
  ["style.width", "50%", "calc(100vw)"],
  ["style.padding", { top: 4 }, { top: -4 }],
  ["style.opacity", 0.5, "0.5"],
  ["src", "https://example.com/a.png", "data:image/png,x"],
])("a live %s takes %j, and ignores and reports %j", async (path, good, bad) => {
  const [key, inner] = path.split(".");
  const image = { id: "a", type: "image", [key]: inner ? { [inner]: "{{ host.x }}" } : "{{ host.x }}" };
  const { runtime, node, skipped } = run(deliver([image]), { host: { x: good } });
  expect(valueAt(node("a"), path.split("."))).toEqual(good);
  runtime.setHost({ x: bad });
  expect(valueAt(node("a"), path.split("."))).toBeUndefined();
  await expect.poll(() => skipped).toEqual([expect.stringContaining(path)]);
});

test("the runtime's checks agree with the format's for every key of a style", () => {
  const values = [
    ...[-1, 0, 0.5, 1.5, 12, 600, 1e6, true, "start", "between", "top-end", "fill", "50%", "#ABC", [], {}],
    ...[
      { top: 1 },
      { x: -3 },
      { width: 2 },
      { width: "fill" },
      { topEnd: 3 },
      { type: "fade" },
      { light: "#000" },
    ],
  ];
  const differing = Object.entries(styleSchema.shape).flatMap(([key, schema]) =>
    values
      .filter(
        (value) => key !== "textStyle" && fits(["style", key], value) !== schema.safeParse(value).success,
      )
      .map((value) => [key, value]),
  );
  expect(differing).toEqual([]);
});

const list = (items, keys = {}) =>
  deliver(
    [
      {
        id: "row",
        type: "row",
        state: { liked: false },
        repeat: { each: "{{ state.items }}", empty: say("none", "None") },
        children: [
          say("name", "{{ index }}:{{ item.name }}{{ state.liked ? '♥' : '' }}"),
          button("like", set("liked", true), set("likes", "{{ state.likes + 1 }}")),
          button("drop", { type: "remove", path: "items", index: "{{ index }}" }),
        ],
        ...keys,
      },
      button("rename", set("items.0.name", "z")),
    ],
    { state: { items, likes: 0 } },
  );

test.each([
  [
    "ids",
    [
      { id: 1, name: "a" },
      { id: 2, name: "b" },
    ],
  ],
  ["no ids", [{ name: "a" }, { name: "b" }]],
])("a row with %s keeps its own state while it moves and changes", (_, items) => {
  const { tap, texts, runtime } = run(list(items));
  tap("like", 1);
  expect([texts("name"), runtime.scope.state.likes]).toEqual([["0:a", "1:b♥"], 1]);
  tap("drop", 0);
  expect(texts("name")).toEqual(["0:b♥"]);
  tap("rename");
  expect([texts("name"), texts("none")]).toEqual([["0:z♥"], []]);
  tap("drop");
  expect([texts("name"), texts("none")]).toEqual([[], ["None"]]);
});

test("a limit counts the rows that are shown, as it does on the server", () => {
  const items = ["a", "b", "c", "d"].map((name) => ({ name }));
  const keys = { repeat: { each: "{{ state.items }}", limit: 2 }, visible: "{{ item.name != 'a' }}" };
  expect(run(list(items, keys)).texts("name")).toEqual(["1:b", "2:c"]);
});

test("the copies that the server made have their own state too", () => {
  const row = {
    ...button("like", set("n", "{{ state.n + 1 }}")),
    text: "{{ state.n }}",
    state: { n: "{{ item }}" },
  };
  const { tap, texts } = run(deliver([{ ...row, repeat: { each: [10, 20] } }]));
  tap("like", 1);
  expect(texts("like")).toEqual(["10", "21"]);
});

test("live repeats inside each other stop at the card's limit, and say so", async () => {
  const repeat = { each: "{{ host.list }}" };
  const card = deliver([{ id: "a", type: "row", repeat, children: [say("b", "b", { repeat })] }]);
  const { drawn, skipped } = run(card, { host: { list: Array.from({ length: 1000 }, (_, index) => index) } });
  expect(drawn().length).toBeLessThanOrEqual(10_001);
  await expect.poll(() => skipped).toEqual([expect.stringContaining("10,000 nodes")]);
});
