import fc from "fast-check";
import { describe, expect, test } from "vitest";
import welcome from "@/examples/welcome.json";
import { snapshotOf } from "../card/library";
import { parseCard } from "../card/parse";
import { findUnfinished } from "../card/unfinished";
import { escapeText } from "../expression/print";
import { deliveredCardSchema } from "../resolve/delivered";
import { createDesignResolver, resolveCard } from "../resolve/resolve";
import { card, column, library, outline, text } from "../testing/cards";
import { detach, extractBlock, replaceWithInstance } from "./blocks";
import { applyOperations } from "./operation";
import { addParameters, candidatesIn, removeParameter } from "./parameters";

const block = (root, defaults = {}) => ({
  name: "Part",
  card: {
    ...card(root),
    params: Object.fromEntries(
      Object.entries(defaults).map(([name, value]) => [name, { type: "text", default: value }]),
    ),
  },
});
const use = (id, name, params = {}, keys = {}) => ({ id, type: "block", block: name, params, ...keys });
const withBlocks = (blocks) => ({ ...library, blocks });
const deliver = (source, blocks) =>
  resolveCard(source, { library: withBlocks(blocks), baseUrl: "", client: { schemaVersion: 1 } });
/** A delivered node without the ids and keys that tell copies apart. */
const look = ({ id: _id, key: _key, children, ...node }) => ({ ...node, children: children?.map(look) });

const offer = block(
  column(
    "offer",
    [
      text("title", {
        text: "{{ upper(params.title) }}!",
        style: { fontSize: "{{ params.size }}", color: "{{ params.tint }}" },
      }),
      {
        id: "go",
        type: "button",
        text: "{{ params.title }}",
        onTap: [{ type: "open", url: "myapp://find/{{ params.title }}?from=card" }],
      },
    ],
    { style: { gap: 4, padding: 8 } },
  ),
  { title: "Sale", size: 20, tint: "$muted" },
);

test("an instance fills in its parameters, overrides the outer style, and keys its copies", () => {
  const source = card(
    column("card", [
      use("one", "offer"),
      use("two", "offer", { title: "a/b&c", size: 30 }, { style: { padding: 0 } }),
    ]),
  );
  expect(parseCard(offer.card).ok && parseCard(source).ok).toBe(true);
  const delivered = deliveredCardSchema.parse(deliver(source, { offer }).card);
  expect(delivered.root.children).toMatchObject([
    {
      id: "one",
      type: "column",
      children: [
        {
          id: "title",
          key: "one/title",
          text: "SALE!",
          style: { fontSize: 20, color: { light: "#62626B" } },
        },
        {},
      ],
    },
    {
      id: "two",
      style: { gap: 4, padding: 0 },
      children: [
        { key: "two/title", style: { fontSize: 30 } },
        { onTap: [{ url: "myapp://find/a%2Fb%26c?from=card" }] },
      ],
    },
  ]);
  expect(
    resolveCard(source, {
      library: snapshotOf(source, withBlocks({ offer, unused: offer })),
      baseUrl: "",
      client: { schemaVersion: 1 },
    }).card,
  ).toEqual(delivered);
  expect(Object.keys(snapshotOf(source, withBlocks({ offer, unused: offer })).blocks)).toEqual(["offer"]);
});

describe("what cannot be filled in is a problem of the instance, is withheld, and is still drawn on the canvas", () => {
  const doubling = (body) =>
    Object.fromEntries(
      Array.from({ length: 40 }, (_, level) => [
        `b${level}`,
        block(level ? body(`b${level - 1}`) : text("leaf", { text: "{{ params.x }}" }), { x: "ab" }),
      ]),
    );

  test.each([
    [use("it", "ofer"), { offer }, "Did you mean “offer”?"],
    [use("it", "offer", { size: "big" }), { offer }, "Inside this block: “fontSize” must be a number"],
    [
      use("it", "a"),
      { a: block(text("t", { text: "{{ params.titel }}" }), { title: "x" }) },
      "“params.titel” has no value. Did you mean “title”?",
    ],
    [use("it", "a"), { a: block(text("t", { text: "{{ uper('x') }}" })) }, "Did you mean “upper”?"],
    [
      use("it", "a", { to: "javascript:alert(1)" }),
      { a: block(text("t", { onTap: [{ type: "open", url: "{{ params.to }}" }] })) },
      "must be a web address",
    ],
    [
      use("it", "a"),
      { a: block(column("c", [use("in", "b")])), b: block(use("in", "a")) },
      "contains itself",
    ],
    [
      use("it", "b39"),
      doubling((inner) => column("c", [use("l", inner), use("r", inner)])),
      "at most 10,000 nodes",
    ],
    [use("it", "b39"), doubling((inner) => column("c", [column("d", [use("l", inner)])])), "at most 64 deep"],
    [
      use("it", "b39"),
      doubling((inner) => use("l", inner, { x: "{{ params.x }}{{ params.x }}" })),
      "at most 100,000 characters",
    ],
  ])("case %#", (instance, blocks, message) => {
    const source = card(column("card", [text("before"), instance]));
    expect(findUnfinished(source, withBlocks(blocks))).toEqual([
      {
        path: expect.stringContaining("root.children[1]"),
        node: "it",
        message: expect.stringContaining(message),
      },
    ]);
    expect(deliver(source, blocks).served).toBe(false);
    expect(
      createDesignResolver({ library: withBlocks(blocks), baseUrl: "" })(source).root.children.map(
        ({ id }) => id,
      ),
    ).toEqual(["before", "it"]);
  });
});

test("an expression can stand for a single value, but not for structure", () => {
  const problems = (keys) => parseCard(card(text("a", keys))).problems?.map(({ path }) => path);
  expect(
    problems({ style: { padding: { top: "{{ 1 }}" }, italic: "{{ half typed", textAlign: "{{ 'end' }}" } }),
  ).toBeUndefined();
  expect(problems({ onTap: "{{ a }}", style: "{{ b }}" })).toEqual(["root.style", "root.onTap"]);
  expect(problems({ onTap: [{ type: "{{ a }}" }, { type: "open", url: "javascript:{{ a }}" }] })).toEqual([
    "root.onTap[0].type",
    "root.onTap[1].url",
  ]);
  expect(problems({ text: `{{ '${"a".repeat(2000)}' }}` })).toEqual(["root.text"]);
});

test("making a block of a selection, dropping a parameter and detaching all leave the card's look alone", () => {
  const ids = ["body", "actions"];
  const extracted = extractBlock(welcome, ids);
  const candidates = candidatesIn(extracted);
  expect(candidates.map(({ name }) => name)).toEqual([
    "body",
    "shop",
    "shopLink",
    "shopColour",
    "shopFill",
    "closeLabel",
    "close",
  ]);
  const part = { name: "Part", card: addParameters(extracted, candidates) };
  expect(part.card.root.children[0].text).toBe("{{ params.body }}");
  expect(candidates.reduce((rest, { name }) => removeParameter(rest, name), part.card)).toEqual(extracted);

  const linked = applyOperations(welcome, replaceWithInstance(welcome, ids, "part", part)).card;
  expect(outline(linked.root)).toBe("card(title body)");
  const drawn = look(deliver(linked, { part }).card.root);
  expect(drawn.children[1].children).toEqual(look(deliver(welcome, {}).card.root).children.slice(1));
  const detached = applyOperations(linked, [detach(linked.root.children[1], part)]).card;
  expect(look(deliver(detached, {}).card.root)).toEqual(drawn);
});

test("a value is never evaluated, and detaching inside a block keeps its links to that block's parameters", () => {
  const words = fc.string({
    unit: fc.constantFrom("{{", "}}", "{", "\\", "'", " params.size ", "/", "é"),
    minLength: 1,
  });
  fc.assert(
    fc.property(words, fc.boolean(), (title, linked) => {
      const outer = block(
        column("outer", [
          use("inner", "offer", { title: linked ? "{{ params.words }}" : escapeText(title) }),
        ]),
        { words: "default" },
      );
      const source = card(use("it", "outer", { words: escapeText(title) }));
      const before = deliver(source, { outer, offer }).card.root;
      expect(before.children[0].children[1]).toMatchObject({ key: "it/inner/go", text: title });
      const detached = applyOperations(outer.card, [detach(outer.card.root.children[0], offer)]).card;
      expect(look(deliver(source, { outer: { ...outer, card: detached } }).card.root)).toEqual(look(before));
    }),
    { seed: 6, numRuns: 300 },
  );
});
