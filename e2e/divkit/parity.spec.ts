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
  // These floors are what the first seeds reach. Others only print their figures.
  if (FIRST_SEED !== 1) return;
  expect.soft(shares[0]).toBeGreaterThan(0.94);
  expect.soft(shares[1]).toBeGreaterThan(0.99);
});
