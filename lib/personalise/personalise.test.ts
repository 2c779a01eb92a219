import fc from "fast-check";
import { expect, test } from "vitest";
import picks from "@/examples/picks.json";
import priceDrop from "@/examples/price-drop.json";
import { nameOf } from "../card/tree";
import { applyOperations } from "../edit/operation";
import { evaluate } from "../expression/evaluate";
import { FUNCTIONS } from "../expression/functions";
import { parseExpression } from "../expression/parse";
import { piecesOf, soleExpression } from "../expression/pieces";
import { column, text } from "../testing/cards";
import { checkPersonal } from "./check";
import { fromChip, toChip } from "./chip";
import { completions, FUNCTION_HELP, nameBeingTyped } from "./completion";
import { sampleFields } from "./fields";
import { namesInScope } from "./names";
import { renamingItem } from "./rewrite";
import { OPERATORS, printRules, readRules } from "./rules";
import { LONG, longSample, MISSING } from "./samples";

const registry = [
  { key: "user.firstName", type: "text", label: "Given name" },
  { key: "user.points", type: "number", label: "Points" },
  { key: "data.code", type: "text", label: "Code" },
];
const cardOf = (children, keys = {}) => ({ schemaVersion: 2, ...keys, root: column("card", children) });
const check = (card, blocks = {}) => checkPersonal(card, { blocks, registry, base: {}, pace() {} });
const found = async (card, blocks = {}) =>
  (await check(card, blocks)).warnings.map(
    ({ kind, node, about, quiet }) => `${quiet ? "note" : kind} ${node} ${about}`,
  );
const applied = (card, operations) => applyOperations(card, operations).card;
const tricky = fc.string({ unit: fc.constantFrom(..."{{}}\\'\"a.1 ,\n"), maxLength: 20, size: "max" });

test("cutting any text into chips loses nothing", () => {
  const rejoined = (source) => piecesOf(source).reduce((all, piece) => all + piece.source, "");
  fc.assert(
    fc.property(tricky, tricky, (a, b) => rejoined(`${a}{{x}}${b}`) === `${a}{{x}}${b}`),
    { seed: 4, numRuns: 1000 },
  );
  expect(piecesOf("\\{{ a }} {{ half {{b}}").map(({ expression }) => expression?.name)).toEqual([
    undefined,
    "b",
  ]);
});

test.each([
  ["Hi {{ user.firstName ?? 'you' }}, \\{{ hi }}", "Hi [First name], {{ hi }}"],
  ["{{ money(data.item.price * 0.8, 'USD') }}", "Item price × 0.8"],
  ["{{ state.liked ? 'Unlike' : 'Like' }}", "Unlike or Like"],
])("the layer of %s is called %s", (words, name) => expect(nameOf(text("t", { text: words }))).toBe(name));

test.each([
  "money(a.b * 2, 'EUR', 0) ?? 'Ask'",
  "a ?? b",
  "money(a, b) ?? -1",
  "plural(n, '# a', '# b')",
  "a ? 1 : 2",
])("%s is the same after being a chip", (source) => {
  const scope = { a: { b: 2 }, b: "x", n: 2 };
  for (const values of [scope, {}])
    expect(evaluate(fromChip(toChip(parseExpression(source))), values)).toEqual(
      evaluate(parseExpression(source), values),
    );
});

test("any rules are read back as they were written", () => {
  const simple = fc.oneof(tricky, fc.integer(), fc.boolean());
  const rule = fc
    .tuple(
      fc.constantFrom("user.tier", "data.a.0.b", "user.first-name", "index"),
      fc.constantFrom(...Object.keys(OPERATORS)),
      simple,
      fc.array(simple, { maxLength: 3 }),
    )
    .map(([path, operator, value, values]) => {
      const { takes } = OPERATORS[operator];
      return { path, operator, ...(takes && { value: takes === "values" ? values : value }) };
    });
  const rules = fc.record({
    match: fc.constantFrom("all", "any"),
    rules: fc.array(rule, { minLength: 2, maxLength: 4 }),
  });
  fc.assert(
    fc.property(rules, (written) => void expect(readRules(printRules(written))).toEqual(written)),
    { seed: 4, numRuns: 300 },
  );
});

test.each([
  "{{ a && b || c }}",
  "{{ a + 1 > 2 }}",
  "{{ a == b }}",
  "{{ 1 < a }}",
  "{{ a['x.y'] }}",
  "{{ a == null }}",
  "{{ a",
  "x {{ a }}",
])("%s is left as text", (condition) => expect(readRules(condition)).toBeUndefined());

test("zero and no are values, and an empty text is none", () => {
  const condition = soleExpression(printRules({ match: "all", rules: [{ path: "a", operator: "set" }] }));
  expect([0, false, "x", "", null, undefined].map((a) => evaluate(condition, { a }))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

test("the names at a node follow its repeats and its state", () => {
  const card = cardOf(
    [
      column("order", [text("line", { repeat: { each: "{{ order.lines ?? [] }}", empty: text("none") } })], {
        repeat: { each: "{{ data.orders }}", as: "order" },
        state: { open: false },
      }),
    ],
    {
      state: { open: 1 },
      params: { size: { type: "number" } },
      samples: [
        { name: "A", user: { points: "7" }, data: { orders: [{ at: "2030-01-01", lines: [{ price: 1 }] }] } },
      ],
    },
  );
  const types = (id) =>
    Object.fromEntries(namesInScope(card, id, registry).map(({ path, type }) => [path, type]));
  expect(types("line")).toMatchObject({
    "item.price": "number",
    "order.at": "date",
    index: "number",
    "state.open": "boolean",
    "params.size": "number",
    "user.points": "number",
    now: "date",
  });
  expect(types("none")).toHaveProperty(["order.at"]);
  expect(types("none")).not.toHaveProperty(["item.price"]);
  expect(types("card")).not.toHaveProperty("index");
  expect(types("card")["state.open"]).toBe("number");
});

test("completion knows where it is, and every function", () => {
  const lines = ['"{{ us', '"{{ a }} us', '"{{ money(item.', "\"{{ 'us", '"\\\\{{ us', "\"{{ '}}' + "];
  expect(lines.map(nameBeingTyped)).toEqual(["us", undefined, "item.", undefined, undefined, ""]);
  expect(completions("item.", namesInScope(picks, "price", [])).map(({ path }) => path)).toEqual([
    "item.name",
    "item.price",
  ]);
  expect(Object.keys(FUNCTION_HELP).sort()).toEqual(Object.keys(FUNCTIONS).sort());
});

test("a misspelt name is offered the right one, and not a default", async () => {
  const card = cardOf([
    text("a", { text: "{{user.fristName}} {{ user.id }}" }),
    text("b", { text: "{{ points }}", visible: "{{ host.anything && user.age > 1 }}" }),
    text("c", { text: "{{ item.nmae }} {{ index }}", repeat: { each: [{ name: "x" }] } }),
    text("d", { text: "{{ index }}" }),
  ]);
  const typos = (await check(card)).warnings.filter(({ kind }) => kind === "typo");
  expect(typos.map(({ about, fixes }) => [about, fixes[0]?.label])).toEqual([
    ["user.fristName", "Use user.firstName"],
    ["points", "Use user.points"],
    ["user.age", undefined],
    ["item.nmae", "Use item.name"],
    ["index", undefined],
  ]);
  expect(await found(card)).not.toContain("missing a user.fristName");
  expect(applied(card, typos[0].fixes[0].operations).root.children[0].text).toBe(
    "{{ user.firstName }} {{ user.id }}",
  );
});

test("the examples only have notes, about the data that they are for", async () => {
  expect(await found(priceDrop)).toEqual([
    "note headline data.item.name",
    "note sale data.item.price",
    "note use data.item.id",
  ]);
  expect(await found(picks)).toEqual(["note pick data.picks"]);
  expect((await check(picks)).subjects.map(({ sample }) => sample)).toEqual([0, 1, MISSING, LONG]);
  expect((await check(cardOf([text("a")], { samples: picks.samples }))).subjects).toHaveLength(1);
});

test("a value with no default and no guard is a warning, which each fix clears", async () => {
  const blocks = { hello: { name: "Hello", card: cardOf([text("t", { text: "{{ user.firstName }}" })]) } };
  const card = cardOf([
    text("bare", { text: "{{ upper(user.firstName) }}", visible: "{{ user.points > 9 }}" }),
    text("guarded", {
      text: "{{ user.points }} {{ user.firstName ? user.firstName : '' }}",
      visible: "{{ user.points > 9 }}",
    }),
    text("code", { text: "{{ data.code }}" }),
    { id: "copy", type: "block", block: "hello" },
  ]);
  const all = ["missing bare user.firstName", "missing code data.code", "missing copy user.firstName"];
  expect(await found(card, blocks)).toEqual(all);
  const [bare, code] = (await check(card, blocks)).warnings;
  expect(bare.message).toBe(
    "The card is not shown to people without Given name, as in the sample “Missing values”.",
  );
  const defaulted = applied(card, bare.fixes[0].answer("you"));
  expect(defaulted.root.children[0].text).toBe("{{ upper(user.firstName) ?? 'you' }}");
  expect(await found(applied(defaulted, code.fixes[1].operations), blocks)).toEqual(all.slice(2));
});

test("a default that its key would refuse is not taken", async () => {
  const card = cardOf([text("a", { style: { fontSize: "{{ user.points }}" } })]);
  const [{ answer }] = (await check(card)).warnings[0].fixes;
  expect(answer("big")).toMatch(/number/);
  expect(applied(card, answer("20")).root.children[0].style.fontSize).toBe("{{ user.points ?? 20 }}");
});

test("one of the card's own samples that would not get it is named", async () => {
  const samples = [...priceDrop.samples, { name: "Odd", data: { item: { id: "1", price: "dear" } } }];
  const warnings = (await check({ ...priceDrop, samples })).warnings.filter(({ quiet }) => !quiet);
  expect(warnings.map(({ node, sample }) => [node, sample])).toEqual([
    ["headline", 1],
    ["sale", 1],
    ["was", 1],
  ]);
  expect(warnings[0].message).toContain("without Item name, as in the sample “Odd”");
});

test("the long sample stretches what is written out, and keeps what is tested or linked", () => {
  const { user, data } = longSample(priceDrop, {}, registry);
  expect([user.tier, data.item.id, data.item.price]).toEqual(["gold", "j 17/b", 123456]);
  expect(Math.min(user.firstName.length, data.item.name.length)).toBeGreaterThan(30);
  const list = longSample({ ...picks, samples: undefined }, {}, []).data.picks;
  expect(list).toEqual(Array(10).fill({ name: data.item.name, price: 123456 }));
});

test("a sample's form has the fields of the items that the card reads", () => {
  const [{ fields }] = sampleFields({ ...picks, samples: undefined }, {}, [], []).fields;
  expect(fields[0].item.fields.map(({ label, type }) => `${label} ${type}`)).toEqual([
    "Name any",
    "Price number",
  ]);
});

test("renaming a repeat's item renames what reads it", () => {
  const [name, price] = applied(picks, renamingItem(picks, "pick", "product")).root.children[1].children;
  expect([name.text, price.text]).toEqual([
    "{{ index + 1 }}. {{ product.name }}",
    "{{ money(product.price, 'EUR') }}",
  ]);
});
