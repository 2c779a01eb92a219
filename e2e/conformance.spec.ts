import { fileURLToPath } from "node:url";
import type { Page } from "@playwright/test";
import { buildSync } from "esbuild";
import one from "@/examples/conformance/schema-1.json" with { type: "json" };
import two from "@/examples/conformance/schema-2.json" with { type: "json" };
import three from "@/examples/conformance/schema-3.json" with { type: "json" };
import { bareTest as test, expect } from "./support/test";

/** An app with nothing in it but the SDK, which keeps the card's state where a test can read it. */
const APP = `
  import { createElement } from "react";
  import { createRoot } from "react-dom/client";
  import { CardView } from "@/sdk";

  const root = createRoot(document.querySelector("main"));
  const components = { Box: () => null };
  const onTrace = ({ type, node, name, value }) => type === "state" && !node && (window.state[name] = value);
  async function onCall(values) {
    const matches = ({ to }) => Object.keys(to).every((key) => JSON.stringify(to[key]) === JSON.stringify(values[key]));
    const found = window.replies.find(matches);
    if (!found) throw Object.assign(new Error("No reply"), { status: 503 });
    return found.echo ? { result: values } : found.reply;
  }
  window.state = { ...window.card.state };
  window.show = (host) => root.render(createElement(CardView, { card: window.card, host, components, onTrace, onCall }));
  window.show({});`;

async function show(page: Page, { card, width, replies = [] }) {
  const { outputFiles } = buildSync({
    stdin: { contents: APP, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    bundle: true,
    write: false,
    jsx: "automatic",
  });
  await page.route("**/*", (route) => route.abort());
  await page.setViewportSize({ width: 800, height: 1800 });
  await page.setContent(`<!doctype html><main style="width: ${width}px"></main>`);
  await page.addScriptTag({
    content: `Object.assign(window, ${JSON.stringify({ card, replies })}); ${outputFiles[0].text}`,
  });
  await expect(nodeIn(page, "card")).toBeVisible();
}

const nodeIn = (page: Page, id: string) => page.locator(`[data-node-id="${id}"]`);

async function expectLayout(page: Page, layout) {
  const drawn = await page
    .locator("[data-node-id]")
    .evaluateAll((all) =>
      Object.fromEntries(all.map((node) => [node.dataset.nodeId, node.getBoundingClientRect().toJSON()])),
    );
  for (const { rule, within, boxes } of layout) {
    for (const [id, expected] of Object.entries(boxes)) {
      const { x, y, width, height } = drawn[id];
      const box = [x - drawn[within].x, y - drawn[within].y, width, height];
      const measured = box.map((value, index) =>
        expected[index] === null ? null : Math.round(value * 10) / 10 + 0,
      );
      expect.soft(measured, `${id}: ${rule}`).toEqual(expected);
    }
  }
}

async function swipe(page: Page, id: string) {
  const { x, y, width } = await nodeIn(page, id).boundingBox();
  await page.mouse.move(x + width * 0.8, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.2, y + 10, { steps: 5 });
  await page.mouse.up();
}

test("the renderer draws the frozen card of schema version 1 with its expected boxes", async ({ page }) => {
  await show(page, one);
  await expectLayout(page, one.layout);
});

for (const suite of [two, three])
  test(`the renderer draws and runs the frozen card of schema version ${suite.card.schemaVersion}`, async ({
    page,
  }) => {
    await show(page, suite);
    await expectLayout(page, suite.layout);
    for (const step of suite.steps) {
      const { rule, tap, longPress, swipe: swiped, choose, type = {}, host, state = {}, texts = {} } = step;
      for (const [id, typed] of Object.entries<string>(type))
        await nodeIn(page, id).getByRole("textbox").fill(typed);
      if (tap) await nodeIn(page, tap).click();
      if (longPress)
        await nodeIn(page, longPress)
          .hover()
          .then(() => page.mouse.down());
      if (swiped) await swipe(page, swiped);
      if (choose) await page.getByRole("menuitem", { name: choose }).click();
      if (host) await page.evaluate((variables) => window.show(variables), host);
      await expect.poll(() => page.evaluate(() => window.state), rule).toMatchObject(state);
      if (longPress) await page.mouse.up();
      expect(await page.evaluate(() => window.state), rule).toMatchObject(state);
      for (const [id, shown] of Object.entries(texts))
        await expect(nodeIn(page, id).and(page.locator(":not([inert] *)")), rule).toHaveText(shown);
    }
  });
