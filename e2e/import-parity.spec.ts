import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test, type Page } from "@playwright/test";
import { DEFAULT_BRAND } from "@/lib/card/brand";
import { importJson } from "@/lib/formats/import";
import { resolveCard } from "@/lib/resolve/resolve";
import { BLANK, openRenderers, type Box, type Renderers } from "./support/renderers";

const CORPUS = process.env.CARDSTOCK_CORPUS;
const WIDTHS = [360, 393];

interface Text {
  text: string;
  box: Box;
}

/** Each shown text with the box around its letters. Where a text is cut off, the box ends where it is cut. */
function textsIn(page: Page, stage: "ours" | "divkit"): Promise<Text[]> {
  return page.evaluate((id) => {
    const origin = document.getElementById(id)!.getBoundingClientRect();
    const selector = id === "ours" ? "[data-lines]" : "span:has(> span), [role=tab]";
    const holders = [...document.querySelectorAll(`#${id} :is(${selector})`)].filter(
      (holder) =>
        holder.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
        holder.textContent.replace(/\u200b/g, "").trim(),
    );
    return holders
      .filter((holder) => !holders.some((inner) => inner !== holder && holder.contains(inner)))
      .map((holder) => {
        const walker = document.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
        const lines: DOMRect[] = [];
        while (walker.nextNode()) {
          const range = document.createRange();
          range.selectNode(walker.currentNode);
          lines.push(...[...range.getClientRects()].filter(({ width }) => width > 0));
        }
        const edge = holder.getBoundingClientRect();
        const clips = getComputedStyle(holder).overflow !== "visible";
        const shown = lines.filter(
          (line, index) => !clips || index === 0 || line.top + line.height / 2 < edge.bottom,
        );
        const [left, top] = [
          Math.min(...shown.map((line) => line.left)),
          Math.min(...shown.map((line) => line.top)),
        ];
        const right = Math.max(...shown.map((line) => line.right));
        const isCut = clips && (shown.length < lines.length || right > edge.right);
        const [from, to] = isCut ? [edge.left, edge.right] : [left, right];
        const box: Box = [
          from - origin.x,
          top - origin.y,
          to - from,
          Math.max(...shown.map((line) => line.bottom)) - top,
        ];
        return { text: holder.textContent.replace(/\u200b/g, ""), box };
      });
  }, stage);
}

/** How far each text that DivKit shows is from ours, at its worst edge. One that we lack is infinitely far. */
async function distances(page: Page, renderers: Renderers, json: object, width: number): Promise<number[]> {
  const imported = importJson(json);
  if (!imported.ok) throw new Error(imported.problems[0]?.message);
  const library = { brand: DEFAULT_BRAND, icons: {}, blocks: {}, images: {} };
  const resolved = resolveCard(imported.card, {
    library,
    baseUrl: BLANK,
    client: { schemaVersion: 3, components: "all" },
  });
  if (!resolved.served) throw new Error(resolved.reason);
  await renderers.ours(resolved.card, { width });
  await renderers.divkit(json, { width });
  const ours = await textsIn(page, "ours");
  const edges = ([x, y, wide, high]: Box) => [x, y, x + wide, y + high];
  return (await textsIn(page, "divkit")).map(({ text, box }) => {
    const apart = ours.map((other) =>
      other.text === text
        ? Math.max(...edges(box).map((edge, at) => Math.abs(edge - edges(other.box)[at]!)))
        : Infinity,
    );
    const least = Math.min(...apart);
    if (least < Infinity) ours.splice(apart.indexOf(least), 1);
    return least;
  });
}

/** These become a card's own fields, whose look and height differ on purpose. */
const CONTROL = /"type":\s*"(?:input|select|slider|switch)"/;

const SETS = [
  { name: "real cards", folders: ["production_data", "template_pairs"], least: 0.95 },
  { name: "samples and demo screens", folders: ["samples", "app_screens"], least: 0.8 },
];

for (const { name, folders, least } of SETS) {
  test(`DivKit's ${name} have their texts in the same place once imported`, async ({ page }) => {
    test.skip(!CORPUS, "CARDSTOCK_CORPUS is not set");
    test.slow();
    const renderers = await openRenderers(page);
    const files = folders.flatMap((folder) => {
      const root = path.join(CORPUS!, "divkit", folder);
      return readdirSync(root, { recursive: true, encoding: "utf8" })
        .filter((file) => file.endsWith(".json") && !file.includes("without"))
        .map((file) => path.join(root, file));
    });
    const all: number[] = [];
    const plain: number[] = [];
    for (const file of files) {
      const text = readFileSync(file, "utf8");
      for (const width of WIDTHS) {
        const found = await distances(page, renderers, JSON.parse(text), width);
        all.push(...found);
        if (!CONTROL.test(text)) plain.push(...found);
      }
    }
    const share = (found: number[], pixels: number) =>
      found.filter((distance) => distance <= pixels).length / found.length;
    const figures = (found: number[]) =>
      `${found.length} text boxes: ${[1, 4].map((pixels) => `${(share(found, pixels) * 100).toFixed(1)}% within ${pixels} px`).join(", ")}`;
    console.log(`${files.length} ${name}, ${figures(all)}. In those without controls, ${figures(plain)}`);
    expect(share(plain, 1)).toBeGreaterThanOrEqual(least);
  });
}
