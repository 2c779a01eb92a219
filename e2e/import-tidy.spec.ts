import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { DEFAULT_BRAND } from "@/lib/card/brand";
import type { CardNode } from "@/lib/card/card";
import { parseCard } from "@/lib/card/parse";
import { walk } from "@/lib/card/tree";
import { tidy } from "@/lib/formats/import/tidy";
import { resolveCard } from "@/lib/resolve/resolve";
import { BLANK, openRenderers } from "./support/renderers";

const sometimes = <T>(...values: T[]) =>
  fc
    .option(fc.constantFrom(...values), { nil: undefined, freq: 3 })
    .chain((value) => fc.constantFrom(value, undefined));
const space = sometimes<unknown>(4, { start: 8, top: 2 }, { end: 6, bottom: 10 });
const box = {
  width: sometimes<unknown>("fill", "hug", 70),
  height: sometimes<unknown>("fill", "hug", 60),
  padding: space,
  margin: space,
  background: sometimes("#F00"),
};
const line = {
  gap: sometimes(5),
  align: sometimes("center", "end"),
  justify: sometimes("center", "between"),
};

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3, depthSize: "max" },
    fc.record({
      type: fc.constant("text"),
      text: fc.constantFrom("a", "to be"),
      style: fc.record({ ...box, textAlign: sometimes("center") }),
    }),
    fc.record({ type: fc.constant("spacer"), style: fc.constantFrom({ width: 7 }, { height: 7 }) }),
    {
      weight: 5,
      arbitrary: fc.record({
        type: fc.constantFrom("row", "column", "stack"),
        style: fc.record({ ...box, ...line }),
        children: fc
          .array(tie("tree"), { minLength: 1, maxLength: 3 })
          .chain((all) => fc.constantFrom(all, all.slice(0, 1))),
      }),
    },
  ),
}));

function sizeOf(root: CardNode) {
  let count = 0;
  walk(root, () => count++);
  return count;
}

test("tidying random layouts moves no text and no painted box", async ({ page }) => {
  const renderers = await openRenderers(page);
  const draw = async (root: CardNode) => {
    const library = { brand: DEFAULT_BRAND, icons: {}, blocks: {}, images: {} };
    const resolved = resolveCard(
      { schemaVersion: 1, root },
      { library, baseUrl: BLANK, client: { schemaVersion: 1, components: "all" } },
    );
    if (!resolved.served) throw new Error(resolved.reason);
    const { nodes, texts } = await renderers.ours(resolved.card, { width: 1200 });
    const painted: number[][] = [];
    walk(root, ({ id, style }) => style?.background && painted.push(nodes[id]));
    return [...texts.map((text) => text.box), ...painted];
  };
  let removed = 0;
  for (const layout of fc.sample(tree, { seed: 6, numRuns: 60 })) {
    const parsed = parseCard(
      JSON.parse(
        JSON.stringify({
          schemaVersion: 1,
          root: { type: "column", children: [layout, { type: "text", text: "end" }] },
        }),
      ),
    );
    if (!parsed.ok) throw new Error(parsed.problems[0].message);
    const tidied = tidy(parsed.card.root, new Set());
    removed += sizeOf(parsed.card.root) - sizeOf(tidied);
    const [before, after] = [(await draw(parsed.card.root)).flat(), (await draw(tidied)).flat()];
    expect(after, JSON.stringify(layout)).toEqual(before.map((edge) => expect.closeTo(edge, 0)));
  }
  expect(removed).toBeGreaterThan(30);
});
