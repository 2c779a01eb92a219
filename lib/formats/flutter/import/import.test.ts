import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { templates } from "../../../../examples/templates";
import { parseCard } from "../../../card/parse";
import { defaultRequest } from "../../../card/request";
import { plainText } from "../../../card/spans";
import { findUnfinished } from "../../../card/unfinished";
import { forEachString } from "../../../card/values";
import { isField } from "../../../form/rule";
import { resolveCard } from "../../../resolve/resolve";
import { library } from "../../../testing/cards";
import { styledCards } from "../../../testing/samples-of-keys";
import { exportCard } from "../../exporters";
import { importJson } from "../../import";

const corpus = process.env.CARDSTOCK_CORPUS;
const baseUrl = "https://cards.example";

function imported(json, format) {
  const result = importJson(json);
  expect(result).toMatchObject({ ok: true, format });
  expect(findUnfinished(result.card, library)).toEqual([]);
  return result;
}

const nodesIn = (node) => [node, ...(node.children ?? []).flatMap(nodesIn)];
const delivered = (card, request?) => resolveCard(card, { library, baseUrl }, request).card;
const wordsOfField = ({ label, options = [] }) => [label, ...options.map(({ text }) => text)].join(" ");
const wordsIn = (root) =>
  nodesIn(root)
    .map((node) => `${node.tab ?? ""}${plainText(node.text)}${isField(node) ? wordsOfField(node) : ""}`)
    .join("");

/** A tree without its ids. */
const shape = (node) => JSON.parse(JSON.stringify(node, (key, value) => (key === "id" ? undefined : value)));
const says = (data, keys = {}) => ({ type: "text", data, style: { fontSize: 15 }, ...keys });
const duit = (type, attributes = {}, keys = {}) => ({ type, id: type, attributes, ...keys });

describe.each(["stac", "duit"])("%s", (format) => {
  test.skipIf(!corpus)(
    "every layout in the corpus becomes a card that can be published, with all of its text",
    () => {
      const folder = `${corpus}/${format}/examples`;
      const files = readdirSync(folder, { recursive: true }).filter((name) =>
        /(?<!_theme)\.json$/.test(name),
      );
      expect(files).not.toEqual([]);
      for (const name of files) {
        const json = JSON.parse(readFileSync(`${folder}/${name}`, "utf8"));
        const { card } = imported(json, format);
        const shown = wordsIn(card.root);
        const lost = [];
        // What an action opens, and what shows only while a view loads or fails, is not on the screen.
        const onScreen = JSON.parse(JSON.stringify(json), (key, value) =>
          value?.actionType || /^(?:loaderWidget|errorWidget|emptyTemplate|richMessage)$/.test(key)
            ? undefined
            : value,
        );
        forEachString(onScreen, (text, key) => {
          const isText = key === "data" || key === "text";
          if (isText && !text.includes("{{") && !shown.includes(text)) lost.push(text);
        });
        expect(lost, name).toEqual([]);
      }
    },
  );

  test("an exported card comes back with its words and its actions", () => {
    const actionsIn = (root) => nodesIn(root).flatMap((node) => node.onTap ?? []);
    const cards = [
      ...templates.map(({ card }) => card),
      ...fc
        .sample(styledCards, { seed: 7, numRuns: 60 })
        .filter(({ root }) => root.children.every(({ type }) => type !== "progress")),
    ];
    for (const card of cards.map((source) => parseCard(source).card)) {
      const request = { ...defaultRequest(card), now: "2030-01-01T00:00:00Z" };
      const original = resolveCard(card, { library, baseUrl, client: { schemaVersion: 1 } }, request).card;
      const { json } = exportCard(card, format, { library, baseUrl, request, schemaVersion: 1, token: "t" });
      const { root } = delivered(imported(JSON.parse(JSON.stringify(json)), format).card);
      expect(wordsIn(root)).toBe(wordsIn(original.root));
      expect(actionsIn(root)).toEqual(actionsIn(original.root));
    }
  });
});

test("wrappers become keys, sized boxes become a gap, and a button stays one", () => {
  const button = {
    type: "filledButton",
    child: { type: "text", data: "Shop" },
    onPressed: { actionType: "navigate", routeName: "myapp://sale" },
  };
  const children = [says("One"), { type: "sizedBox", height: 8 }, { type: "center", child: button }];
  const column = { type: "column", crossAxisAlignment: "stretch", children };
  const decoration = { color: "#80FF0000", borderRadius: [1, 2, 3, 4] };
  const json = {
    type: "container",
    decoration,
    child: { type: "padding", padding: [1, 2, 3, 4], child: column },
  };
  const { card, notes } = imported(json, "stac");
  expect(notes).toEqual([]);
  expect(card.root.style).toEqual({
    ...{ gap: 8, background: "#FF000080", padding: { start: 1, top: 2, end: 3, bottom: 4 } },
    radius: { topStart: 1, topEnd: 2, bottomStart: 3, bottomEnd: 4 },
  });
  expect(card.root.children).toMatchObject([
    { type: "text", text: "One" },
    {
      style: { align: "center" },
      children: [{ type: "button", text: "Shop", onTap: [{ type: "open", url: "myapp://sale" }] }],
    },
  ]);
});

test("Expanded becomes a weight, and Positioned an anchor", () => {
  const pinned = { type: "positioned", right: 4, bottom: -2, child: says("Pin") };
  const stack = { type: "stack", children: [{ type: "sizedBox", width: 40, height: 40 }, pinned] };
  const json = {
    type: "row",
    crossAxisAlignment: "start",
    children: [{ type: "expanded", flex: 2, child: says("Wide") }, stack],
  };
  expect(shape(imported(json, "stac").card.root.children)).toEqual([
    { type: "text", text: "Wide", style: { width: "fill", weight: 2 } },
    {
      type: "stack",
      children: [
        { type: "spacer", style: { width: 40, height: 40 } },
        { type: "text", text: "Pin", style: { anchor: "bottom-end", offset: { x: -4, y: 2 } } },
      ],
    },
  ]);
});

test("Stac's values are filled in, other braces stay text, and each loss has its path", () => {
  const children = [
    says("Hi {{name}} {{user.secret}}", { shimmer: true }),
    { type: "icon", icon: "favorite_border" },
  ];
  const json = {
    type: "setValue",
    values: [{ key: "name", value: "Mika" }],
    child: { type: "column", children },
  };
  const { card, notes } = imported(json, "stac");
  expect(wordsIn(delivered(card).root)).toBe("Hi Mika {{user.secret}}");
  expect(card.root.children[1].icon).toBe("heart");
  expect(notes.map(({ kind, path }) => `${kind} ${path}`)).toEqual([
    "approximated child.children[0].data",
    "left out child.children[0].shimmer",
    "approximated child.children[1].icon",
  ]);
});

test("Duit's components are filled in with their data, also inside each other", () => {
  const refs = (objectKey, defaultValue?) => ({ refs: [{ objectKey, attributeKey: "data", defaultValue }] });
  const use = (tag, data) => ({ type: "Component", id: tag, tag, data });
  const embedded = [
    { tag: "price", layoutRoot: duit("Text", refs("amount", "Free")) },
    {
      tag: "tile",
      layoutRoot: duit(
        "Row",
        {},
        { children: [use("price", { amount: "$9" }), duit("Text", refs("title"))] },
      ),
    },
  ];
  const root = duit("ListView", {
    childObjects: [use("tile", { title: "Lamp" }), use("price", {}), use("map", { zoom: 2 })],
  });
  const { card } = imported({ root, embedded }, "duit");
  expect(wordsIn(card.root)).toBe("$9LampFree");
  expect(card.root.children.at(-1)).toMatchObject({ type: "custom", component: "map", props: { zoom: 2 } });
  expect(wordsIn(imported(embedded[0], "duit").card.root)).toBe("Free");

  const endless = {
    root: use("self", {}),
    embedded: [{ tag: "self", layoutRoot: duit("Center", {}, { child: use("self", {}) }) }],
  };
  expect(importJson(endless).problems).toMatchObject([{ limit: "depth" }]);
});

test("Duit's events become actions", () => {
  const events = [
    { event: { type: "openUrl", url: "https://example.com" } },
    { type: "custom", key: "add", extra: { sku: 1 } },
  ];
  const action = { executionType: 1, payload: { type: "grouped", events } };
  const { card } = imported(
    duit("ElevatedButton", {}, { action, child: duit("Text", { data: "Go" }) }),
    "duit",
  );
  expect(card.root.children[0].onTap).toEqual([
    { type: "open", url: "https://example.com" },
    { type: "emit", name: "add", params: { sku: 1 } },
  ]);
});

test.skipIf(!corpus)(
  "any widget of either vocabulary, with values of any kind under its keys, gives a valid card",
  () => {
    const values = [
      null,
      0,
      -3,
      2.5,
      1e9,
      "",
      "center",
      "infinity",
      "red",
      "constructor",
      true,
      [],
      [1, 2],
      {},
      { width: "x" },
    ];
    for (const format of ["stac", "duit"]) {
      const { widgets } = JSON.parse(readFileSync(`${corpus}/${format}/vocabulary.json`, "utf8"));
      const inner = format === "stac" ? says("Inside") : duit("Text", { data: "Inside" });
      const value = fc.constantFrom(...values, inner, [inner]);
      for (const [type, specs] of Object.entries(widgets)) {
        const shape = Object.fromEntries(Object.keys(specs.attributes ?? specs).map((key) => [key, value]));
        for (const keys of fc.sample(fc.record(shape, { requiredKeys: [] }), { seed: 8, numRuns: 6 })) {
          const json =
            format === "stac"
              ? { ...keys, type }
              : duit(type, keys, { child: inner, children: [inner, null, inner] });
          expect(importJson(json, { from: format }).problems, JSON.stringify(json)).toBeUndefined();
        }
      }
    }
  },
);
