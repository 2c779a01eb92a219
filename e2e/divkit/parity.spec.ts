import { templates } from "@/examples/templates";
import { defaultRequest } from "@/lib/card/request";
import { randomLayout } from "@/lib/testing/random-layouts";
import { compare } from "../support/parity";
import { openRenderers } from "../support/renderers";
import { bareTest as test, expect } from "../support/test";

const FIRST_SEED = Number(process.env.CARDSTOCK_SEED ?? 1);
const LAYOUTS = 200;

function shareMatched(name, results) {
  const nodes = results.reduce((sum, result) => sum + result.nodes, 0);
  const matched = nodes - results.flatMap(({ misses }) => misses).length;
  console.log(`${name}: ${matched} of ${nodes} boxes in ${results.length} cards are within 1 px`);
  return matched / nodes;
}

test("DivKit draws every template as we do, but for letter spacing, and reports nothing", async ({
  page,
}) => {
  const renderers = await openRenderers(page);
  const results = [];
  // In schema version 3, DivKit draws its own fields, or a fallback.
  for (const { name, card } of templates.filter(({ card }) => card.schemaVersion < 3)) {
    results.push(await compare(renderers, card));
    expect.soft(results.at(-1).problems, name).toEqual([]);
    const unspaced = JSON.parse(JSON.stringify(card), (key, value) =>
      key === "style" ? { ...value, letterSpacing: 0 } : value,
    );
    for (const locale of ["en", "ar"]) {
      const request = { ...defaultRequest(card), client: { locale } };
      expect
        .soft(await compare(renderers, unspaced, request), `${name} in ${locale}`)
        .toMatchObject({ misses: [], problems: [] });
    }
  }
  expect(shareMatched("Templates", results)).toBeGreaterThan(0.98);
});

let boxes = 0;
const words = {
  id: "words",
  type: "text",
  text: "your member weekend delivery is free with every order today",
};
const box = (type, style, ...children) => ({ id: `box${boxes++}`, type, style, children });

/** The node "it" has this width and height at 360. */
const CORNERS = {
  "a limit holds the parent that hugs it": [
    box("row", {}, { ...box("row", { height: 80 }, { ...words, style: { maxWidth: 150 } }), id: "it" }),
    [150, 80],
  ],
  "a ratio holds against the content": [
    box("row", {}, { ...words, id: "it", style: { height: 20, aspectRatio: 1.5 } }),
    [30, 20],
  ],
  "a spacer's padding is part of its share": [
    box("row", {}, { id: "it", type: "spacer", style: { padding: 10 } }, { id: "other", type: "spacer" }),
    [180, 20],
  ],
  "larger words keep their lines under maxLines": [
    box(
      "row",
      {},
      {
        id: "it",
        type: "text",
        text: [{ text: words.text, style: { fontSize: 30 } }, { text: "!" }],
        style: { width: 200, maxLines: 2 },
      },
    ),
    [200, 78],
  ],
  "a ratio leaves room for the padding": [
    box("row", {}, { ...words, id: "it", style: { width: 30, aspectRatio: 3, padding: 10 } }),
    [30, 20],
  ],
  "a limited share gives way to what hugs": [
    box("row", {}, { id: "it", type: "spacer", style: { maxWidth: 200, height: 10 } }, words),
    [0, 10],
  ],
  "a percentage of a height that stretches": [
    box(
      "row",
      {},
      box("column", { width: 50, height: 100 }),
      box("column", { height: "fill" }, { ...words, id: "it", style: { width: 200, height: "30%" } }),
    ),
    [200, 30],
  ],
};

test("both renderers keep to the layout rules where CSS alone would not", async ({ page }) => {
  const renderers = await openRenderers(page);
  for (const [rule, [root, size]] of Object.entries(CORNERS)) {
    const { misses, problems } = await compare(renderers, { schemaVersion: 1, root }, undefined, [360]);
    expect.soft([...misses, ...problems], rule).toEqual([]);
    const { nodes } = await renderers.measure("ours");
    expect.soft(nodes.it.slice(2).map(Math.round), rule).toEqual(size);
  }
});

test("DivKit draws random layouts as we do, and reports nothing", async ({ page }) => {
  test.slow();
  const renderers = await openRenderers(page);
  const results = [];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + LAYOUTS; seed++) {
    results.push(await compare(renderers, randomLayout(seed)));
    expect.soft(results.at(-1).problems, `seed ${seed}`).toEqual([]);
  }
  const unnoted = results.filter(({ notes }) => notes.length === 0);
  const shares = [shareMatched("Random layouts", results), shareMatched("Those with no note", unnoted)];
  // These floors lie just under what the first seeds reach, since fonts differ a little. Others only print their figures.
  if (FIRST_SEED !== 1) return;
  expect.soft(shares[0]).toBeGreaterThan(0.98);
  expect.soft(shares[1]).toBeGreaterThan(0.995);
});
