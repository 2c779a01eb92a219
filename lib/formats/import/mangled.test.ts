import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCard } from "../../card/parse";
import type { Path } from "../../card/problem";
import { setValue } from "../../card/set-value";
import { valueAt } from "../../card/values";
import { DIVKIT, FIGMA, YOSEF } from "../testing/layouts";
import { IMPORT_FORMAT_NAMES } from "./formats";
import { importJson, importText, UNEXPECTED, type Imported } from "./index";

const RUNS = { seed: 6, numRuns: 400 };
const LAYOUTS: unknown[] = [DIVKIT, FIGMA, YOSEF];

function pathsIn(value: unknown, path: Path = []): Path[] {
  const entries = typeof value === "object" && value ? Object.entries(value) : [];
  return entries.flatMap(([key, item]) => {
    const inner = [...path, Array.isArray(value) ? Number(key) : key];
    return [inner, ...pathsIn(item, inner)];
  });
}

function expectCardOrReason(result: Imported) {
  if (result.ok) expect(parseCard(JSON.parse(JSON.stringify(result.card))).ok).toBe(true);
  else expect(result.problems[0].message).not.toContain(UNEXPECTED);
}

const ODD = [
  null,
  -1,
  1e308,
  0.5,
  "",
  "{{ x",
  "@{",
  "@{1/0}",
  "\0\ud800",
  "__proto__",
  "constructor",
  "toString",
  [],
  {},
  [[]],
  { toString: 1 },
];
const TYPES = [
  "grid",
  "tabs",
  "pager",
  "gallery",
  "select",
  "slider",
  "switch",
  "video",
  "GROUP",
  "LINE",
  "gradient",
];

test("a layout with any values in any places gives a valid card or a reason", () => {
  const mangled = fc.constantFrom(...LAYOUTS).chain((layout) => {
    const path = fc.constantFrom(...pathsIn(layout));
    const value = fc.oneof(
      fc.constantFrom(...ODD, ...TYPES),
      fc.jsonValue({ maxDepth: 2 }),
      path.map((from) => valueAt(layout, from)),
    );
    return fc
      .array(fc.tuple(path, value), { minLength: 1, maxLength: 6 })
      .map((changes) => changes.reduce((json, change) => setValue(json, ...change), layout));
  });
  const from = fc.option(fc.constantFrom(...IMPORT_FORMAT_NAMES), { nil: undefined, freq: 2 });
  fc.assert(
    fc.property(mangled, from, (json, format) => expectCardOrReason(importJson(json, { from: format }))),
    RUNS,
  );
});

test("so does a layout's text with pieces cut out and put in", () => {
  const piece = fc.constantFrom("", "“", "”", '"', "\\", "```", "/*", "//", "\n", "}", "[", ",", "\u00a0");
  fc.assert(
    fc.property(
      fc.constantFrom(...LAYOUTS),
      fc.array(fc.tuple(fc.nat(), fc.nat(9), piece), { maxLength: 4 }),
      (layout, cuts) => {
        const text = cuts.reduce(
          (whole, [at, length, put]) =>
            whole.slice(0, at % whole.length) + put + whole.slice((at % whole.length) + length),
          JSON.stringify(layout),
        );
        const result = importText(text);
        expectCardOrReason(result);
        if (!result.ok && result.unreadable)
          expect(result.problems[0].message).toMatch(/^Line \d+, column \d+: /);
      },
    ),
    RUNS,
  );
});
