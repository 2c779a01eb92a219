import type { Locator } from "@playwright/test";
import { examples } from "@/examples/index";
import { templates } from "@/examples/templates/index";
import { text } from "@/lib/testing/cards";
import { expectAccessible } from "./support/axe";
import { expect, test } from "./support/editor";
import { registerExample } from "./support/example-service";
import { checked, warning, warnings } from "./support/problems";

test("no template has a problem on any preset, nor at 320 wide", async ({ editor, page, api }) => {
  test.slow();
  // The editor only looks for the connector, and asks it nothing.
  await registerExample(api, { url: "http://example.invalid" });
  await page.addInitScript(() => {
    const frames = [{ key: "1", device: { width: 320, height: 568 }, theme: "light" }];
    const state = { frames, dockOpen: true, dockTab: "problems" };
    localStorage.setItem("cardstock:editor", JSON.stringify({ state, version: 1 }));
  });
  await editor.open(text("wide", { style: { width: 320, textAlign: "end" } }));
  await checked(page);
  await expect(warning(page, "overflow wide")).toContainText("on a screen 320 wide.");

  for (const { name, card } of [...templates, examples[0]]) {
    await editor.visit((await api.post("/cards", { name, card })).id);
    expect.soft(await warnings(page), name).toEqual([]);
    expect.soft(await page.locator("[data-problems]").textContent(), name).toContain("No problems");
  }
});

test("the gallery shows every template in either theme, and keeps a typed name", async ({ page, api }) => {
  await page.goto("/cards");
  await page.getByRole("button", { name: "New card" }).click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("radio", { name: "Blank" })).toBeChecked();
  await expect(dialog.locator('[data-cardstock="light"]')).toHaveCount(templates.length);
  await dialog.getByRole("radio", { name: "Dark" }).click();
  await expect(dialog.locator('[data-cardstock="dark"]')).toHaveCount(templates.length);
  await expectAccessible(page);

  await dialog.getByRole("radio", { name: "Coupon" }).click();
  await expect(dialog.getByLabel("Name")).toHaveValue("Coupon");
  await dialog.getByLabel("Name").fill("Autumn");
  await dialog.getByRole("radio", { name: "Feedback" }).dblclick();
  await expect(page).toHaveURL(/\/cards\/.+/);
  const { card } = templates.find(({ name }) => name === "Feedback");
  expect(await api.get(new URL(page.url()).pathname)).toMatchObject({ name: "Autumn", card });
});

test("from a template to a live card with the keyboard alone", async ({ editor, page, api }) => {
  const { keyboard } = page;
  async function tabTo(target: Locator) {
    await expect(target).toBeVisible();
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) break;
      await keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
  }
  await api.post("/placements", { key: "keyboard_top", name: "Keyboard top" });

  await page.goto("/cards");
  await expect(page.getByRole("list", { name: "Cards" })).toBeVisible();
  await tabTo(page.getByRole("button", { name: "New card" }));
  await keyboard.press("Enter");
  await expect(page.getByRole("radio", { name: "Sale banner" })).toBeVisible();
  await keyboard.press("ArrowRight");
  await expect(page.getByRole("radio", { name: "Sale banner" })).toBeChecked();
  await keyboard.press("Enter");
  await editor.ready();

  await keyboard.press("Alt+1");
  await keyboard.press("Home");
  for (let step = 0; step < 3; step++) await keyboard.press("ArrowDown");
  expect(await editor.selection()).toEqual(["headline"]);
  await keyboard.press("Alt+2");
  await keyboard.press("Enter");
  await expect(editor.canvas.getByRole("textbox")).toBeFocused();
  await keyboard.press("Control+a");
  await keyboard.type("Half price today");
  await keyboard.press("Escape");
  await expect(editor.node("headline", 1)).toHaveText("Half price today");

  // Take the button's action away, and let the Problems panel put that right.
  for (let step = 0; step < 2; step++) await keyboard.press("ArrowDown");
  await keyboard.press("Alt+3");
  await tabTo(editor.button("Remove this action"));
  await keyboard.press("Enter");
  await keyboard.press("Control+k");
  await keyboard.type("Show problems");
  await expect(page.getByRole("option", { name: "Show problems", selected: true })).toBeVisible();
  await keyboard.press("Enter");
  await expect(page.locator("[data-problems]")).toBeFocused();
  await tabTo(warning(page, "deadButton shop").getByRole("button", { name: "Add a link" }));
  await keyboard.press("Enter");
  await keyboard.type("myapp://half-price\n");

  await keyboard.press("Control+Enter");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("No problems");
  await expect(dialog.getByRole("option", { name: "Keyboard top" })).toBeAttached();
  await tabTo(dialog.getByLabel("Show it in"));
  await keyboard.type("Keyboard");
  await tabTo(dialog.getByRole("button", { name: "Publish and go live" }));
  await keyboard.press("Enter");
  await expect(dialog).toContainText("Version 1 is live");
  await keyboard.press("Enter");
  await expect(dialog).toBeHidden();

  const delivered = JSON.stringify(await api.post("/deliver", { placements: ["keyboard_top"] }));
  expect(delivered).toContain("Half price today");
  expect(delivered).toContain("myapp://half-price");
});
