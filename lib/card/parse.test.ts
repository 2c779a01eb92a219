import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { examples } from "@/examples";
import { card, column, library, outline, text } from "../testing/cards";
import { formatJson } from "./format";
import { parseCard } from "./parse";
import { formatPath, parsePath } from "./problem";
import { decodeText, readCard } from "./read";
import { findUnfinished } from "./unfinished";

const inCard = (node) => card(column("card", [{ id: "it", ...node }]));
const styled = (style) => ({ type: "text", style });
const opening = (url) => ({ type: "button", text: "Go", onTap: [{ type: "open", url }] });

test.each(examples)("the example $name is sound and finished", (example) => {
  expect(parseCard(example.card).card).toBe(example.card);
  expect(findUnfinished(example.card, library)).toEqual([]);
});

describe("a structural fault names its path, its node and its cause", () => {
  test.each([
    [{ type: "txet" }, "type", "“txet” is not a node type. Did you mean “text”?"],
    [{ type: "constructor" }, "type", "is not a node type"],
    [{}, "type", "has no “type”"],
    [{ type: "text", children: [] }, "children", "cannot hold other nodes"],
    [{ type: "row", children: 4 }, "children", "must be a list, not 4"],
    [{ type: "text", text: 5 }, "text", "must be text or a list, not 5"],
    [{ type: "text", text: [{ text: "a", style: { gap: 1 } }] }, "text[0].style.gap", "not a key"],
    [{ type: "text", text: "a\0" }, "text", "NUL"],
    [{ type: "text", text: "\ud83c" }, "text", "half of a character"],
    [{ type: "text", fallback: "hid" }, "fallback", "Did you mean “hide”?"],
    [styled({ paddign: 4 }), "style.paddign", "Did you mean “padding”?"],
    [styled({ padding: -1 }), "style.padding", "must be at least 0"],
    [styled({ padding: { left: 1 } }), "style.padding.left", "not a key"],
    [styled({ width: "fil" }), "style.width", "a percentage such as 50%"],
    [styled({ align: "centre" }), "style.align", "Did you mean “center”?"],
    [styled({ color: "red" }), "style.color", "a colour such as #4F46E5"],
    [
      styled({ background: { gradient: ["#fff", 1] } }),
      "style.background.gradient[1]",
      "Each item of “gradient”",
    ],
    [styled({ background: { gradient: ["#fff"] } }), "style.background.gradient", "at least 2 items"],
    [styled({ background: { light: "#fff" } }), "style.background.dark", "is missing"],
    [styled({ background: { image: "data:image/png,x" } }), "style.background.image", "https://"],
    [{ type: "image", src: "javascript:alert(1)" }, "src", "https://"],
    [{ type: "button", onTap: [{ type: "opne" }] }, "onTap[0].type", "Did you mean “open”?"],
    [{ type: "custom", props: JSON.parse('{"__proto__":{}}') }, "props", "cannot be used as a key"],
    [
      { type: "custom", props: { a: JSON.parse("[".repeat(5000) + "]".repeat(5000)) } },
      "props",
      "at most 32 deep",
    ],
    ...[
      "javascript:alert(1)",
      " JaVa\tScript:alert(1)",
      "\x01javascript:x",
      "data:text/html,x",
      "file:///etc",
    ].map((url) => [opening(url), "onTap[0].url", "a web address"]),
  ])("case %#", (node, path, message) => {
    expect(parseCard(inCard(node)).problems).toEqual([
      { path: `root.children[0].${path}`, node: "it", message: expect.stringContaining(message) },
    ]);
  });

  test("a duplicate id, also inside a fallback", () => {
    const { problems } = parseCard(card(column("card", [text("a", { fallback: text("a") })])));
    expect(problems).toEqual([
      { path: "root.children[0].fallback.id", node: "a", message: expect.stringContaining("Two nodes") },
    ]);
  });

  test.each([
    [null, "", "not null"],
    [{ root: text("a") }, "schemaVersion", "is missing"],
    [{ schemaVersion: 1 }, "root", "is missing"],
    [{ schemaVersion: 9, root: text("a") }, "schemaVersion", "uses schema version 9"],
    [card(column("card", [null])), "root.children[0]", "not null"],
  ])("the envelope %j", (input, path, message) => {
    expect(parseCard(input).problems).toEqual([{ path, message: expect.stringContaining(message) }]);
  });
});

describe("limits", () => {
  const nested = (depth) =>
    card(
      Array.from({ length: depth - 1 }).reduce((inner) => ({ type: "column", children: [inner] }), {
        type: "text",
      }),
    );
  const wide = (count) =>
    card(
      column(
        "card",
        Array.from({ length: count - 1 }, () => ({ type: "divider" })),
      ),
    );
  const heavy = (bytes) => card(text("a", { text: "é".repeat(bytes / 2) }));

  test.each([
    ["depth", nested(64), nested(65), nested(100_000)],
    ["nodes", wide(10_000), wide(10_001), wide(200_000)],
    ["bytes", heavy(4_999_900), heavy(5_000_000), heavy(20_000_000)],
  ])("%s", (limit, within, ...past) => {
    expect(parseCard(within).ok).toBe(true);
    for (const input of past) expect(parseCard(input).problems).toMatchObject([{ limit }]);
  });
});

test("missing ids are assigned around the ones that are taken", () => {
  const { card: parsed } = parseCard(
    card({ type: "column", children: [{ type: "text" }, text("text-1"), { type: "text" }] }),
  );
  expect(outline(parsed.root)).toBe("column-1(text-2 text-1 text-3)");
});

test.each([
  [{ type: "image" }, "src", "no picture yet"],
  [{ type: "image", src: "example.com/a.png" }, "src", "must start with https://"],
  [{ type: "icon", icon: "shoping-bag" }, "icon", "Did you mean “shopping-bag”?"],
  [{ type: "icon", icon: "constructor" }, "icon", "no icon called"],
  [{ type: "button" }, "text", "needs a text or an icon"],
  [opening("example.com"), "onTap[0].url", "not a complete link"],
  [
    { type: "text", text: [{ text: "a", onTap: [{ type: "track" }] }] },
    "text[0].onTap[0].name",
    "has no name yet",
  ],
  [
    { type: "row", style: { background: { gradient: ["#fff", "$primery"] } } },
    "style.background",
    "Did you mean “$primary”?",
  ],
  [{ type: "text", text: "a", style: { textStyle: "$huge" } }, "style.textStyle", "no text style"],
])("%j is sound but unfinished", (node, path, message) => {
  const parsed = parseCard(inCard(node));
  expect(findUnfinished(parsed.card, library)).toEqual([
    { path: `root.children[0].${path}`, node: "it", message: expect.stringContaining(message) },
  ]);
});

describe("reading text", () => {
  const { card: welcome } = examples[0];
  const source = formatJson(welcome);
  const utf16 = Buffer.from(source, "utf16le");

  test.each([
    ["a byte-order mark and CRLF", Buffer.from(`\ufeff${source.replaceAll("\n", "\r\n")}`)],
    ["UTF-16LE", Buffer.concat([Buffer.from([0xff, 0xfe]), utf16])],
    ["UTF-16BE without a mark", Buffer.from(utf16).swap16()],
    ["comments and a trailing comma", Buffer.from(`// Welcome\n${source.replace(/\n}$/, ", /* end */\n}")}`)],
  ])("%s", (_, bytes) => {
    expect(readCard(decodeText(bytes))).toEqual({ ok: true, card: welcome });
  });

  test("what cannot be read says where and why", () => {
    expect(readCard('{\n  "a": 1\n  "b": 2 }').problems[0].message).toBe(
      "Line 3, column 3: a comma is missing.",
    );
    expect(readCard("[".repeat(1_000_000)).problems).toMatchObject([{ limit: "depth" }]);
    expect(() => decodeText(Buffer.from('{"a":"Café"}', "latin1"))).toThrow("Save it again as UTF-8");
  });
});

test("any value in any place is accepted or explained, and is formatted without loss", () => {
  const key = fc.constantFrom("type", "id", "text", "style", "children", "fallback", "onTap", "props");
  fc.assert(
    fc.property(key, fc.jsonValue(), (name, value) => {
      const parsed = parseCard(inCard({ type: "column", [name]: value }));
      for (const problem of parsed.problems ?? []) expect(problem.message).not.toMatch(/Invalid|undefined/);
      expect(JSON.stringify(JSON.parse(formatJson(value)))).toBe(JSON.stringify(value));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a path reads back as it was written", () => {
  const path = ["root", "children", 12, "props", 'odd "key".x', "0"];
  expect(parsePath(formatPath(path))).toEqual(path);
});
