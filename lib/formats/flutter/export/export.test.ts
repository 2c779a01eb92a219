import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import conformance from "../../../../examples/conformance/schema-1.json" with { type: "json" };
import { templates } from "../../../../examples/templates";
import { parseCard } from "../../../card/parse";
import { defaultRequest } from "../../../card/request";
import { forEachString } from "../../../card/values";
import { library as withBlocks, requests, validCards } from "../../../testing/arbitrary-cards";
import { card, column, library, row, stack, text } from "../../../testing/cards";
import { everyField } from "../../../testing/fields";
import { layoutFaults, vocabularyFaults } from "../../../testing/flutter";
import { styledCards } from "../../../testing/samples-of-keys";
import { exportCard, EXPORTERS } from "../../exporters";

const baseUrl = "https://cards.example";
const corpus = process.env.CARDSTOCK_CORPUS;
const exported = (source, format, options = {}) =>
  exportCard(parseCard(source).card, format, { library, baseUrl, ...options });

/** Every widget of an output, as its keys beside its type in lower case. */
function widgetsIn(json) {
  if (typeof json !== "object" || json === null) return [];
  const own =
    json.type && json.type !== "network"
      ? [{ ...json, ...json.attributes, is: json.type.toLowerCase() }]
      : [];
  return [...own, ...[json.root, json.child, ...(json.children ?? [])].flatMap(widgetsIn)];
}
const all = (result, type) => widgetsIn(result.json).filter(({ is }) => is === type);
const sent = (action) => action.arguments?.actions ?? action.payload.extra.actions;

describe.each(["stac", "duit"])("%s", (format) => {
  const outputs = [
    ...templates.flatMap(({ card }) =>
      [1, 2].map((schemaVersion) =>
        exported(card, format, {
          schemaVersion,
          token: "t",
          request: { ...defaultRequest(card), now: "2030-01-01T00:00:00Z" },
        }),
      ),
    ),
    { served: true, ...EXPORTERS[format].export(conformance.card, { baseUrl }) },
    ...[everyField, row("r", [{ ...everyField, style: { width: "hug", height: "fill" } }, text("t")])].map(
      (root) => exported({ schemaVersion: 3, root }, format, { token: "t" }),
    ),
    ...fc
      .sample(styledCards, { seed: 6, numRuns: 400 })
      .map((card, at) =>
        exported(card, format, { token: "t", request: { client: { locale: at % 4 ? "en" : "ar" } } }),
      ),
    ...fc
      .sample(fc.tuple(validCards, requests), { seed: 6, numRuns: 100 })
      .map(([card, request]) => exported(card, format, { library: withBlocks, request })),
  ].flatMap((result) => (result.served ? JSON.parse(JSON.stringify(result.json)) : []));

  test("every template is served, to an app of either schema version", () => {
    for (const { name, card } of templates)
      for (const schemaVersion of [1, 2]) {
        const request = { ...defaultRequest(card), now: "2030-01-01T00:00:00Z" };
        expect(exported(card, format, { schemaVersion, request }), name).toMatchObject({ served: true });
      }
  });

  test("output obeys Flutter's layout rules, in a list and on a screen of its own", () => {
    expect(outputs.length).toBeGreaterThan(450);
    for (const given of [undefined, { width: "loose", height: "loose" }])
      expect(outputs.flatMap((json) => layoutFaults(json, given)).slice(0, 10)).toEqual([]);
  });

  test.skipIf(!corpus)("output keeps to the vocabulary of the format's parser", () => {
    const vocabulary = JSON.parse(readFileSync(`${corpus}/${format}/vocabulary.json`, "utf8"));
    const components = [
      "Map",
      "Chart",
      ...JSON.stringify(conformance.card).matchAll(/(?<="component":")\w+/g),
    ].map(String);
    expect(outputs.flatMap((json) => vocabularyFaults(json, vocabulary, components)).slice(0, 10)).toEqual(
      [],
    );
    const wrong = JSON.stringify(outputs[0]).replace('"stretch"', '"wide"').replace('"textAlign"', '"align"');
    expect(vocabularyFaults(JSON.parse(wrong), vocabulary)).toHaveLength(2);
  });

  test("a tap reports itself and a dismissal, and then hands its actions to the app", () => {
    const onTap = [
      { type: "open", url: "myapp://sale" },
      { type: "emit", name: "add", params: { sku: 7 } },
      { type: "dismiss" },
    ];
    const result = exported(card(text("go on", { onTap })), format, { token: "a.b" });
    expect(sent(all(result, "gesturedetector")[0].onTap)).toEqual([
      { type: "report", url: `${baseUrl}/api/v1/events/a.b?type=tap&node=go+on` },
      { type: "report", url: `${baseUrl}/api/v1/events/a.b?type=dismiss&node=go+on` },
      ...onTap,
    ]);
  });

  test("colours have their alpha first, and follow the colour scheme, also in icons", () => {
    const style = { color: { light: "#123", dark: "#ABCDEF80" } };
    const source = card(row("r", [text("t"), { type: "icon", icon: "star" }], { style }));
    const [light, dark] = ["light", "dark"].map((colorScheme) => exported(source, format, { colorScheme }));
    expect([light, dark].map((result) => all(result, "text")[0].style.color)).toEqual([
      "#FF112233",
      "#80ABCDEF",
    ]);
    expect(all(dark, "image")[0].src).toBe(`${baseUrl}/icons/star.png?color=ABCDEF80&size=60`);
  });

  test("a right-to-left card is mirrored", () => {
    const source = card(row("r", [text("t")], { style: { padding: { start: 9, top: 1 } } }));
    const result = exported(source, format, { request: { client: { locale: "ar" } } });
    expect(all(result, "padding")[0].padding).toEqual([0, 1, 9, 0]);
    expect(all(result, "row")[0].textDirection).toBe("rtl");
  });

  test("what hugs takes no share from what fills, and a spacer still pushes text to the end", () => {
    const fills = (weight) => text(`fills ${weight}`, { style: { width: "fill", weight } });
    const shared = exported(card(row("r", [fills(1), fills(0.5), text("$9")])), format);
    expect(all(shared, "expanded").map(({ flex }) => flex)).toEqual([100, 50]);
    expect(all(shared, "flexible")).toEqual([]);
    const pushed = exported(card(row("r", [text("Total"), { type: "spacer" }, text("$9")])), format);
    expect(all(pushed, "row")[0]).toMatchObject({ mainAxisAlignment: "spaceBetween", mainAxisSize: "max" });
    expect(all(pushed, "expanded")).toEqual([]);
  });

  test("a row that wraps around children that fill is broken into rows", () => {
    const part = (id, minWidth) => text(id, { style: { width: "fill", minWidth } });
    const result = exported(
      card(row("r", [part("a", 250), part("b", 100), part("c", 100)], { style: { wrap: true } })),
      format,
    );
    expect(all(result, "row").map(({ children }) => children.length)).toEqual([1, 2]);
    expect(result.notes).toEqual([{ node: "r", message: expect.stringMatching(/breaks this row/) }]);
  });

  test("unseen copies stay few, however deeply the nodes that need them nest", () => {
    let node = column(
      "many",
      Array.from({ length: 300 }, (_, at) => text(`deep${at}`)),
    );
    for (let level = 0; level < 16; level++) {
      const filler = stack(`s${level}`, [{ ...node, style: { offset: { x: 1 } } }], {
        style: { height: "fill" },
      });
      node = row(`r${level}`, [filler, text(`t${level}`)]);
    }
    const result = exported(card(node), format);
    expect(all(result, "text").length).toBeLessThan(2500);
    expect(result.notes).toContainEqual(
      expect.objectContaining({ message: expect.stringMatching(/a guess/) }),
    );
    expect(layoutFaults(result.json)).toEqual([]);
  });

  test("what the format cannot express takes its fallback, or else withholds the card", () => {
    const live = text("likes", { text: "{{ state.n }}" });
    const source = (root, more) => ({ schemaVersion: 2, state: { n: 1 }, root, ...more });
    const reason = `“likes” needs a live value, which ${EXPORTERS[format].label} cannot express.`;
    expect(exported(source(column("c", [live])), format)).toEqual({
      served: false,
      cause: "format",
      node: "likes",
      reason,
    });
    const covered = exported(source(column("c", [{ ...live, fallback: text("many") }])), format);
    expect(covered.replaced).toEqual([{ cause: "format", node: "likes", reason }]);
    expect(all(covered, "text").map(({ data }) => data)).toEqual(["many"]);

    const timers = [{ name: "bye", seconds: 5, do: [{ type: "dismiss" }] }];
    expect(exported(source(text("t"), { timers }), format).reason).toMatch(/needs a timer/);
    expect(exported(source(text("t", { fallback: "hide" }), { timers }), format).cause).toBe("format");
    expect(exported(source(text("t", { fallback: text("still") }), { timers }), format).served).toBe(true);
  });
});

test("the layout check finds what Flutter refuses", () => {
  const flex = (type, children) => ({ type, mainAxisSize: "min", crossAxisAlignment: "start", children });
  const box = { type: "sizedBox" };
  const broken = [
    flex("column", [{ type: "expanded", flex: 1, child: box }]),
    { type: "padding", child: { type: "expanded", flex: 1, child: box } },
    flex("row", [{ type: "text", data: "Long" }]),
    flex("row", [{ type: "positioned", child: box }]),
    { type: "container", color: "#FFFFFF", decoration: {}, child: box },
    { ...flex("row", [box]), crossAxisAlignment: "stretch" },
    { type: "pageView", children: [] },
  ];
  expect(broken.filter((json) => layoutFaults(json).length === 0)).toEqual([]);
});

test("Stac is never sent two braces together, and shows the text unchanged", () => {
  const request = { user: { name: "{{{secret}}}" } };
  const keys = {
    text: "Hi {{ user.name }}",
    label: "{{ user.name }}",
    onTap: [{ type: "open", url: "myapp://\\{{a}}" }],
  };
  const result = exported(card(text("t", keys)), "stac", { request });
  forEachString(result.json, (string) => expect(string).not.toContain("{{"));
  expect(
    all(result, "text")[0]
      .children.map((span) => span.text)
      .join(""),
  ).toBe("Hi {{{secret}}}");
  const emits = text("t", { onTap: [{ type: "emit", name: "hello", params: { to: "{{ user.name }}" } }] });
  expect(exported(card(emits), "stac", { request })).toMatchObject({ served: false, cause: "format" });
});

test("Duit sets a text of spans word by word, and each word of a link can be tapped", () => {
  const spans = [
    { text: "Read 日本。\n" },
    { text: "our terms", onTap: [{ type: "open", url: "https://example.com" }] },
  ];
  const result = exported(card(text("t", { text: spans })), "duit");
  expect(all(result, "text").map(({ data }) => data)).toEqual(["Read ", "日", "本。", "our ", "terms"]);
  expect(all(result, "wrap")).toHaveLength(2);
  const link = { executionType: 1, payload: { type: "openUrl", url: "https://example.com" } };
  expect(all(result, "gesturedetector").map(({ onTap }) => onTap)).toEqual([link, link]);
});
