import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText, readCard, readJson } from "./read";

const TEXTS = [
  "It’s “on”, “really”: 20% off, today",
  'A 5" screen, said "she"',
  "“Quoted”",
  "12”, wide",
  "„Hallo“ – no\u00a0break // not a comment, ] ```json {",
  "",
];
const root = {
  id: "card",
  type: "column",
  children: TEXTS.map((text, at) => ({ id: `t${at}`, type: "text", text })),
};
const card = { schemaVersion: 1, state: { tags: ["a", "say “b”, “c” too", "d"] }, root };
const pretty = JSON.stringify(card, null, 2);

/** As a word processor does it: a quote opens after a space or a bracket, and otherwise closes. */
const curled = (json: string, open = "“", close = "”") =>
  json.replace(/(?<=^|[\s{[])"/g, open).replaceAll('"', close);

describe("JSON as people have it gives the same card", () => {
  const forms = {
    "comments and trailing commas": `// Spring\n${pretty.replace('"root"', '/* the “layout” */ "root"').replace(/\n( *[}\]])/g, ",\n$1")}`,
    "curly quotes": curled(pretty),
    "curly quotes on one line": curled(JSON.stringify(card)),
    "German quotes": curled(pretty, "„", "“"),
    "some curly quotes": pretty.replaceAll('"type"', "“type”").replaceAll('"text",', '"text”,'),
    "no-break spaces": pretty
      .replace(/^ +/gm, (indent) => "\u00a0".repeat(indent.length))
      .replaceAll('": ', '":\u202f'),
    "a code fence": `\`\`\`json\r\n${pretty.replaceAll("\n", "\r\n")}\r\n\`\`\`\r\n`,
    "prose around a fence": `[Here](x) is "it" {at last}:\n\`\`\`sh\nnpm start\n\`\`\`\n\n~~~\n${curled(pretty)}\n~~~\nEnjoy {it}!`,
    "a fence on one line": `Try \`\`\`${JSON.stringify(card)}\`\`\` now`,
  };
  test.each(Object.entries(forms))("%s", (_name, text) => {
    expect(readCard(text)).toEqual({ ok: true, card });
  });

  test.each(["", "\ufeff"])("UTF-16 of either order, with the mark %j", (mark) => {
    const bytes = Buffer.from(`${mark}“Here” it is:\n\`\`\`\n${pretty}\n\`\`\``, "utf16le");
    for (const form of [bytes, Buffer.from(bytes).swap16()])
      expect(readCard(decodeText(form))).toEqual({ ok: true, card });
  });

  test("a bare node, at the version that it needs", () => {
    expect(readCard(JSON.stringify(root))).toEqual({ ok: true, card: { schemaVersion: 1, root } });
    expect(readCard('{ "type": "carousel" }')).toMatchObject({ card: { schemaVersion: 2 } });
  });

  test("any value, where only a comment keeps it from being strict JSON", () => {
    fc.assert(
      fc.property(fc.jsonValue({ stringUnit: fc.constantFrom(...'a“”",:}]\\/`\u00a0 ') }), (value) => {
        const json = JSON.stringify({ value });
        expect(readJson(`${json} // note`)).toEqual({ ok: true, value: JSON.parse(json) });
      }),
      { seed: 6, numRuns: 500 },
    );
  });
});

test.each([
  ['Look:\n```json\n{\n  “a”: “5" wide” “b”: 2\n}\n```', "Line 4, column 18: a comma is missing."],
  ['{\r\n"a": "open\r\n}', "Line 2, column 6: a text has no closing quote."],
  ["{ “a”: “open\n}", "Line 1, column 8: a text has no closing quote."],
  ['{ "a": "say "hi" now" }', "Line 1, column 14: this is not JSON."],
  ['```\n{ "a": [1\n```', "Line 3, column 1: a closing ] is missing."],
  [" ", "Line 1, column 1: this is empty"],
])("%j is refused with its place in the original", (text, message) => {
  expect(readJson(text)).toMatchObject({ problems: [{ message: expect.stringContaining(message) }] });
});

test("a byte that is not UTF-8 is found", () => {
  expect(() => decodeText(Buffer.from('{\n"a":"Café"}', "latin1"))).toThrow("Line 2, column 9");
});

// A reader that took quadratic time would not finish these.
test.each(["“", "`", " ", "” ", "”}", "“a”,", '"a”,', "/*", "\\", "```a "])(
  "a long run of %j ends",
  (piece) => {
    for (const start of ["[", "{“a”:“", "```"])
      expect(readJson(`${start}${piece.repeat(100_000)}!`).ok).toBe(false);
  },
);
