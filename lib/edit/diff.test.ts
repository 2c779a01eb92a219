import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { snapshotOf } from "../card/library";
import { isEqual } from "../card/values";
import { card, column, library, row, text } from "../testing/cards";
import { edited, operationFor, plan } from "../testing/edits";
import { sentenceOf } from "./change";
import { diffCards } from "./diff";
import { diffLibraries } from "./diff-library";
import { lineage, placeOf, placesIn } from "./locate";
import { applyOperations } from "./operation";
import { outOfOrder } from "./out-of-order";

const of = (...children) => card(column("card", children));
const told = (before, after) => diffCards(before, after).map(sentenceOf);
const [a, b, c, d] = ["a", "b", "c", "d"].map((id) => text(id));

test("translations, samples and an empty state are told in words", () => {
  const repeat = { each: "{{ data.list }}" };
  const before = { ...of(a, text("b", { repeat })), translations: { ja: { a: { text: "あ" } } } };
  const translations = { ja: { a: { text: { text: "ア", from: "a" } } }, de: { a: { text: "ah" } } };
  const after = {
    ...of(a, text("b", { repeat: { ...repeat, empty: c } })),
    translations,
    samples: [{ name: "One" }],
  };
  expect(told(before, after)).toEqual([
    "Card: samples changed",
    "a: in ja, text changed from “あ” to “ア”",
    "Card: translation for de added",
    "c: added as the empty state of b",
  ]);
});

describe("structure", () => {
  test.each([
    ["an insertion moves no sibling", of(a, b), of(c, a, b), ["c: added to Card"]],
    ["a removal moves no sibling", of(a, b, c), of(b, c), ["a: removed from Card"]],
    ["first to last is one move", of(a, b, c, d), of(b, c, d, a), ["a: moved after d"]],
    ["last to first is one move", of(a, b, c, d), of(d, a, b, c), ["d: moved to the start of Card"]],
    ["a new parent", of(a, row("actions", [b])), of(row("actions", [a, b])), ["a: moved into Actions"]],
    [
      "a group goes as one",
      of(a, row("actions", [b, c])),
      of(a),
      ["Actions: removed from Card, with 2 layers inside"],
    ],
    ["wrapping", of(a, b), of(row("actions", [a]), b), ["Actions: added to Card", "a: moved into Actions"]],
    ["a fallback", of(a), of({ ...a, fallback: b }), ["b: added as the fallback of a"]],
    [
      "the card's own keys",
      of(a),
      { ...of(a), schemaVersion: 2 },
      ["Card: schema version changed from 1 to 2"],
    ],
  ])("%s", (_name, before, after, sentences) => expect(told(before, after)).toEqual(sentences));
});

const long = "word ".repeat(40);
const open = (url) => ({ type: "open", url });

test.each([
  [{ text: "Hi" }, { text: "Hello" }, "text changed from “Hi” to “Hello”"],
  [
    { text: "$5 off" },
    { text: [{ text: "$9" }, { text: " off" }] },
    "text changed from “$5 off” to “$9 off”",
  ],
  [
    { text: "Hi" },
    { text: [{ text: "Hi", style: { italic: true } }] },
    "formatting or links in the text changed",
  ],
  [
    { text: `${long}🎉` },
    { text: `${long}🎁` },
    "text changed from “…word word word word 🎉” to “…word word word word 🎁”",
  ],
  [{}, { style: { fontSize: 18 } }, "font size set to 18"],
  [{ style: { gap: 4 } }, {}, "gap removed (was 4)"],
  [{}, { style: { italic: true } }, "italic turned on"],
  [
    { style: { color: "#000" } },
    { style: { color: "$onPrimary" } },
    "colour changed from #000 to the brand’s On primary",
  ],
  [
    { style: { background: { light: "#FFF", dark: "#000" } } },
    { style: { background: { light: "#FFF", dark: "#111" } } },
    "fill in dark mode changed from #000 to #111",
  ],
  [
    { style: { padding: 8 } },
    { style: { padding: { top: 2, end: 4 } } },
    "padding changed from 8 to top 2, end 4",
  ],
  [{ src: "/a.png" }, { src: "/b.png" }, "picture replaced"],
  [
    { onTap: [open("app://a")] },
    { onTap: [open("app://b"), { type: "dismiss" }] },
    "tap action changed from open “app://a” to open “app://b”, then close the card",
  ],
  [{ autoPlayDelay: 3 }, { autoPlayDelay: 5 }, "auto play delay changed from 3 to 5"],
  [{ props: {} }, { props: { constructor: "x" } }, "props constructor set to “x”"],
])("%j to %j", (before, after, phrase) => {
  const titled = (keys) => of(text("title", { text: "Title", ...keys }));
  expect(told(titled(before), titled(after))).toEqual([`Title: ${phrase}`]);
});

describe("the library", () => {
  const source = of(
    a,
    { id: "shop", type: "button", text: "Shop" },
    text("title", { style: { textStyle: "$title" } }),
  );
  const frozen = (brand = {}, of = source) => ({
    card: of,
    snapshot: snapshotOf(of, { ...library, brand: { ...library.brand, ...brand } }),
  });
  const { primary, ...otherColors } = library.brand.colors;
  const found = (before, after) =>
    diffLibraries(before, after).map((change) => [sentenceOf(change), change.nodes]);

  test("a brand change is told, with the nodes that use it", () => {
    const colors = { ...otherColors, primary: { ...primary, light: "#FF0000" }, muted: primary };
    const textStyles = { title: { ...library.brand.textStyles.title, fontSize: 30 } };
    expect(found(frozen(), frozen({ colors, textStyles }))).toEqual([
      ["Brand colour Primary: changed from #4F46E5 to #FF0000 in light mode", ["shop"]],
      ["Brand text style Title: font size changed from 24 to 30", ["title"]],
    ]);
  });

  test("a change inside a block is told, on the copies that hold it at any depth", () => {
    const copy = (id, block) => ({ id, type: "block", block });
    const holder = of(a, copy("offer", "outer"), copy("other", "plain"));
    const withLabel = (words) => {
      const blocks = {
        outer: { name: "Offer", card: of(copy("inside", "inner")) },
        inner: { name: "Price", card: of(text("label", { text: words })) },
        plain: { name: "Plain", card: of(b) },
      };
      return { card: holder, snapshot: snapshotOf(holder, { ...library, blocks }) };
    };
    expect(found(withLabel("Now"), withLabel("Today"))).toEqual([
      ["Block “Price”: Label: text changed from “Now” to “Today”", ["offer"]],
    ]);
  });

  test("a colour that was deleted is told, and one that is merely no longer used is not", () => {
    expect(found(frozen(), frozen({ colors: otherColors }))).toEqual([
      ["Brand colour Primary: no longer exists", ["shop"]],
    ]);
    expect(found(frozen(), frozen({}, of(a)))).toEqual([]);
    expect(found(frozen({}, of(a)), frozen())).toEqual([]);
  });
});

describe("for any card", () => {
  const cards = fc
    .array(plan, { maxLength: 12 })
    .map((plans) => edited(of(a, row("actions", [b, c]), d), plans));
  const options = { seed: 3, numRuns: 250 };
  const reversed = (value) =>
    JSON.parse(JSON.stringify(value), (_key, item) =>
      item?.constructor === Object ? Object.fromEntries(Object.entries(item).reverse()) : item,
    );

  test("an equal card has no changes, whatever the order of its keys", () => {
    fc.assert(
      fc.property(cards, (any) => void expect(diffCards(any, reversed(any))).toEqual([])),
      options,
    );
  });

  test("an edit gives at least one change, and only to nodes that it touched", () => {
    const tested = new Set();
    fc.assert(
      fc.property(cards, plan, (before, next) => {
        const operation = operationFor(before, next);
        const applied = applyOperations(before, [operation]);
        fc.pre(applied.ok && !isEqual(applied.card, before));
        const changes = diffCards(before, applied.card);
        expect(changes).not.toEqual([]);
        tested.add(operation.type);

        const [was, now] = [placesIn(before.root), placesIn(applied.card.root)];
        const targets = ["remove", "move", "duplicate", "wrap"].includes(operation.type)
          ? operation.ids
          : [operation.id];
        const isTouched = (id) =>
          lineage(placeOf(before.root, id)).some(({ node }) => targets.includes(node.id));
        for (const {
          kind,
          nodes: [id],
          text,
        } of changes) {
          expect(text).not.toMatch(/undefined|\[object/);
          expect([was.has(id), now.has(id)]).toEqual([kind !== "added", kind !== "removed"]);
          if (operation.type === "insert" || operation.type === "duplicate") expect(kind).toBe("added");
          else if (operation.type === "move") expect(kind).toBe("moved");
          else if (kind === "changed") expect(targets).toContain(id);
          else if (kind !== "added" && operation.type !== "wrap") expect(isTouched(id)).toBe(true);
        }
        // Of two neighbours that trade places, either can be said to have moved.
        if (operation.type === "move") expect(changes.length).toBeLessThanOrEqual(targets.length);
      }),
      options,
    );
    expect(tested.size).toBe(10);
  });

  test("what is not out of order kept its order", () => {
    const ids = fc.shuffledSubarray([..."abcdefgh"]);
    fc.assert(
      fc.property(ids, ids, (before, after) => {
        const moved = outOfOrder(before, after);
        const stayed = (list, other) => list.filter((id) => other.includes(id) && !moved.includes(id));
        expect(stayed(after, before)).toEqual(stayed(before, after));
      }),
      options,
    );
  });
});
