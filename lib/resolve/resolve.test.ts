import fc from "fast-check";
import { describe, expect, test } from "vitest";
import welcome from "@/examples/welcome.json";
import { ICON_SET } from "../card/icon-set";
import { snapshotOf } from "../card/library";
import { applyOperations } from "../edit/operation";
import { card, column, library, outline, text } from "../testing/cards";
import { edited, plan } from "../testing/edits";
import { deliveredCardSchema } from "./delivered";
import { componentsOf } from "./needs";
import { createDesignResolver, resolveCard } from "./resolve";

const baseUrl = "https://cards.example";
const deliver = (source, components = [], from = library) =>
  resolveCard(source, { library: from, baseUrl, client: { schemaVersion: 1, components } });
const deliverNode = (node) => deliver(card(column("card", [{ id: "it", ...node }]))).card.root.children[0];

test("brand names become values, and pairs stay pairs", () => {
  const style = { textStyle: "$heading", fontSize: 20, color: { light: "$text", dark: "#FFF" }, border: {} };
  expect(
    deliverNode({
      type: "text",
      name: "Title",
      text: [{ text: "$text", style: { color: "$primary" } }],
      style,
    }),
  ).toEqual({
    id: "it",
    type: "text",
    text: [{ text: "$text", style: { color: { light: "#4F46E5", dark: "#A5B4FC" } } }],
    style: {
      fontSize: 20,
      fontWeight: 700,
      lineHeight: 1.25,
      letterSpacing: -0.2,
      color: { light: "#18181B", dark: "#FFF" },
      border: { width: 1, color: { light: "#E4E4E7", dark: "#3F3F46" } },
    },
  });
});

test("a button's defaults are filled in around what it says itself", () => {
  expect(deliverNode({ type: "button" }).style).toMatchObject({
    minHeight: 44,
    radius: 10,
    padding: { start: 16, end: 16 },
  });
  const { style } = deliverNode({ type: "button", style: { height: 32, padding: { top: 2 } } });
  expect([style.minHeight, style.padding]).toEqual([undefined, { start: 16, end: 16, top: 2 }]);
});

test("icons carry their drawing, and local images an absolute address", () => {
  expect(deliverNode({ type: "icon", icon: "x" }).drawing).toEqual({
    viewBox: 24,
    strokeWidth: 2,
    paths: ["M18 6 6 18", "m6 6 12 12"],
  });
  expect(deliverNode({ type: "image", src: "/art/a.svg" }).src).toBe("https://cards.example/art/a.svg");
});

test("icons have Lucide's names, and every shape is a path", () => {
  expect(Object.keys(ICON_SET)).toEqual(
    expect.arrayContaining(["shopping-bag", "grid-2x2", "arrow-up-0-1", "a-arrow-down", "trash-2"]),
  );
  expect(ICON_SET.circle).toEqual(["M2 12a10 10 0 1 0 20 0a10 10 0 1 0 -20 0z"]);
  expect(
    Object.values(ICON_SET)
      .flat()
      .filter((path) => !/^[Mm][\d\s.,a-zA-Z-]+$/.test(path) || /NaN|undefined/.test(path)),
  ).toEqual([]);
});

describe("a component that the app lacks", () => {
  const map = (keys) => ({ id: "map", type: "custom", component: "Map", ...keys });

  test.each([
    ["its own fallback", column("card", [text("a"), map({ fallback: text("b") })]), "card(a b)"],
    ["hidden", column("card", [text("a"), map({ fallback: "hide" })]), "card(a)"],
    [
      "its nearest ancestor's",
      column("card", [column("box", [map()], { fallback: text("b") })], { fallback: text("c") }),
      "card(b)",
    ],
    [
      "an ancestor's, when its own is no better",
      column("card", [map({ fallback: map({ id: "map2" }) })], { fallback: text("c") }),
      "c",
    ],
  ])("gives way to %s", (_, root, tree) => {
    expect(outline(deliver(card(root)).card.root)).toBe(tree);
    expect(outline(deliver(card(root), ["Map"]).card.root)).toContain("map");
    expect(componentsOf(card(root), library)).toEqual(["Map"]);
  });

  test("withholds a card that has no fallback", () => {
    expect(deliver(card(column("card", [map()])))).toEqual({
      served: false,
      cause: "component",
      node: "map",
      reason: "“map” needs the app's component “Map”.",
    });
  });
});

test("design mode marks what an app would not show, and resolves only the edited path", () => {
  const resolve = createDesignResolver({ library, baseUrl });
  const source = card(column("card", [column("empty"), { id: "photo", type: "image" }, text("a")]));
  const before = resolve(source).root.children;
  expect(before.map((node) => node.mark)).toEqual(["empty", "unfinished", undefined]);
  const after = resolve(applyOperations(source, [{ type: "set", id: "a", path: ["text"], value: "b" }]).card)
    .root.children;
  expect(after.map((node, index) => node === before[index])).toEqual([true, true, false]);
});

test("any card is delivered in the documented form, and the same from its snapshot", () => {
  let served = 0;
  fc.assert(
    fc.property(fc.array(plan, { maxLength: 20, size: "max" }), (plans) => {
      const source = edited(welcome, plans);
      const resolution = deliver(source);
      expect(deliver(source, [], JSON.parse(JSON.stringify(snapshotOf(source, library))))).toEqual(
        resolution,
      );
      if (!resolution.served) return;
      served += 1;
      expect(deliveredCardSchema.safeParse(resolution.card).error).toBeUndefined();
    }),
    { seed: 4, numRuns: 400 },
  );
  expect(served).toBeGreaterThan(100);
});
