import { expect, test } from "vitest";
import { parseCard } from "../card/parse";
import { findUnfinished } from "../card/unfinished";
import { column, library, text } from "../testing/cards";
import { resolveCard } from "./resolve";

const cardOf = (node, keys = {}) => ({ schemaVersion: 2, ...keys, root: column("card", [node]) });
const saying = (source: string, keys = {}) => text("t", { text: `{{ ${source} }}`, ...keys });
const deliver = (card, data) => resolveCard(card, { library, baseUrl: "" }, { data });
const nested = (depth: number) => JSON.parse("[".repeat(depth) + "]".repeat(depth));

test.each([
  ["user.constructor", "“constructor” cannot be used"],
  ["user['__proto__'].x", "“__proto__” cannot be used"],
  ["constructor('return 1')", "“constructor” cannot be used"],
  ["'a'.toString()", "Only the listed functions"],
  ["toString(1)", "no function called"],
  ["!".repeat(1900) + "1", "nest at most 64"],
  ["[".repeat(900) + "]".repeat(900), "nest at most 64"],
  ["1" + "+1".repeat(900), "nest at most 64"],
  ["user" + ".a".repeat(900), "nest at most 64"],
])("hostile expression %# cannot be published or delivered", (source, message) => {
  expect(findUnfinished(cardOf(saying(source)), library)[0].message).toContain(message);
  expect(deliver(cardOf(saying(source)), {})).toMatchObject({ served: false, cause: "invalid" });
});

test("an expression past the limit, or a key called __proto__, cannot be saved", () => {
  expect(
    parseCard(cardOf(saying("(".repeat(100_000) + "1" + ")".repeat(100_000)))).problems[0].message,
  ).toContain("2,000");
  const state = JSON.parse('{ "a": { "__proto__": { "admin": true } } }');
  expect(parseCard(cardOf(text("t"), { state })).problems[0].message).toContain("__proto__");
});

test.each(["constructor", "__proto__", "toString"])("a request cannot reach %s through a key", (key) => {
  for (const source of [
    "data[data.key]",
    "data['con' + 'structor']",
    "pluck([data], data.key)[0]",
    "date(now, data.key)",
  ])
    expect(deliver(cardOf(saying(source)), { key })).toMatchObject({ served: false, cause: "missing" });
});

test("a request's __proto__ or endless nesting is refused wherever a card would hand it on", () => {
  const value = "{{ data.value }}";
  const cards = [
    cardOf({ id: "c", type: "custom", component: "Map", props: { value } }),
    cardOf(text("t", { onTap: [{ type: "emit", name: "e", params: { value } }] })),
    cardOf(text("t", { onTap: [{ type: "set", path: "a", value: "{{ state.a ?? data.value }}" }] })),
    cardOf(text("t", { state: { value } })),
    cardOf(saying("state.value"), { state: { value } }),
    cardOf(text("t", { repeat: { each: "{{ state.rows ?? data.value }}" } })),
    cardOf(text("t"), { watch: [{ when: "{{ state.a == data.value }}", do: [] }] }),
  ];
  for (const card of cards) {
    expect(deliver(card, { value: nested(100_000) }).reason).toContain("nest at most 32");
    expect(deliver(card, { value: JSON.parse('[{ "__proto__": { "admin": true } }]') }).reason).toContain(
      "__proto__",
    );
  }
  expect({}.admin).toBeUndefined();
});

const each = (node) => ({ ...node, repeat: { each: "{{ data.list }}" } });
const inside = (node, depth: number) =>
  depth === 0 ? node : each(column(`level-${depth}`, [inside(node, depth - 1)]));

test.each([
  ["repeats inside repeats", inside(text("t"), 20), "10,000 nodes"],
  ["repeats of what is hidden", inside(text("t", { visible: "{{ false }}" }), 20), "10,000 nodes"],
  ["repeats of what is skipped", inside(saying("item.missing"), 20), "10,000 nodes"],
  ["a repeat that copies a long text", each(saying("data.long")), "5 MB"],
  ["a repeat that reads a long text", each(saying("len(data.long)")), "too much work"],
  ["a repeat that reads a long list", each(saying("contains(pluck(data.list, 'a'), 1)")), "too much work"],
  ["a repeat that compares long texts", each(saying("data.long * 1 ?? 0")), "too much work"],
])("%s end at a limit that is named", (_, node, limit) => {
  const data = { list: Array(9000).fill(0), long: "x".repeat(90_000) };
  expect(deliver(cardOf(node), data)).toMatchObject({
    served: false,
    cause: "invalid",
    reason: expect.stringContaining(limit),
  });
});
