import { DEFAULT_BRAND } from "@/lib/card/brand";
import { interFont } from "@/server/testing/media";
import { expectAccessible } from "./support/axe";
import { expect, test } from "./support/editor";
import { chooseFiles } from "./support/files";

const button = (page, name: string) => page.getByRole("button", { name, exact: true });
const field = (page, name: string) => page.getByRole("textbox", { name, exact: true });

async function saveBrand(page) {
  await button(page, "Save brand").click();
  await expect(page.getByText("Unsaved changes")).toBeHidden();
}

async function change(api, edit: (brand) => unknown) {
  const record = await api.get("/brand");
  edit(record.brand);
  await api.put("/brand", record);
}

// Other tests share the studio, so what is built in goes back to how it was.
test.afterEach(({ api }) =>
  change(api, (brand) => {
    Object.assign(brand.colors, DEFAULT_BRAND.colors);
    Object.assign(brand.textStyles, DEFAULT_BRAND.textStyles);
  }),
);

test("a new colour, text style and font reach the editor, which never shows the default brand", async ({
  page,
  editor,
}) => {
  await page.goto("/brand");
  await field(page, "Primary, dark").fill("0f0");
  const sampleButton = (theme) =>
    page.getByRole("figure", { name: `Sample, ${theme}` }).locator('[data-node-id="shop"]');
  await expect(sampleButton("dark")).toHaveCSS("background-color", "rgb(0, 255, 0)");
  await field(page, "Primary, light").fill("#B91C1C");
  await expect(sampleButton("light")).toHaveCSS("background-color", "rgb(185, 28, 28)");

  await button(page, "Add colour").click();
  await field(page, "Name").fill("on primary");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toContainText("already one called “On primary”");
  await field(page, "Name").fill("Sea green");
  await page.keyboard.press("Enter");
  await field(page, "Sea green, light").fill("#047857");
  await chooseFiles(button(page, "Upload fonts"), {
    name: "a.woff2",
    mimeType: "font/woff2",
    buffer: interFont(),
  });
  await expect(page.getByRole("region", { name: "Fonts" })).toContainText("Weights 100 to 900");
  await button(page, "Add text style").click();
  await field(page, "Name").fill("Price");
  await page.keyboard.press("Enter");
  await page.getByRole("combobox", { name: "Price font" }).selectOption("Inter");
  await field(page, "Price size").fill("28px");
  await expectAccessible(page);
  await saveBrand(page);

  await page.addInitScript(() => {
    const seen = ((window as any).seenFills = new Set());
    new MutationObserver(() => {
      const drawn = document.querySelector('[data-cardstock="light"] [data-node-id="buy"]');
      if (drawn) seen.add(getComputedStyle(drawn).backgroundColor);
    }).observe(document, { childList: true, subtree: true, attributes: true });
  });
  const children = [
    { id: "cost", type: "text", text: "$9" },
    { id: "buy", type: "button", text: "Buy" },
  ];
  await editor.open({ id: "root", type: "column", children }, "Sea offer");
  await editor.layer("cost").click();
  await editor.pick("Text style", "Price");
  await editor.button("Text colour").click();
  await page.getByRole("group", { name: "Brand colours" }).getByRole("button", { name: "Sea green" }).click();
  await expect(editor.node("cost")).toHaveCSS("color", "rgb(4, 120, 87)");
  await expect(editor.node("cost")).toHaveCSS("font-size", "28px");
  const statusOfInter = () =>
    page.evaluate(() => [...document.fonts].find(({ family }) => family === "Inter")?.status);
  await expect.poll(statusOfInter).toBe("loaded");
  expect(await page.evaluate(() => [...(window as any).seenFills])).toEqual(["rgb(185, 28, 28)"]);
  await editor.saved();

  await page.goto("/brand");
  await button(page, "Actions for Sea green").click();
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await expect(page.getByRole("dialog", { name: "“Sea green” is in use" }).getByRole("link")).toHaveText(
    "Sea offer",
  );
});

test("a change merges with someone else's, and the chosen cards are republished", async ({ page, api }) => {
  await change(api, (brand) => {
    brand.colors.coral = { light: "#FF0000", dark: "#FF0000" };
    brand.colors.spare = brand.colors.coral;
  });
  const ids = {};
  const root = { id: "words", type: "text", text: "Sale", style: { color: "$coral" } };
  for (const name of ["Chosen", "Left out"]) {
    ids[name] = (await api.post("/cards", { name, card: { schemaVersion: 1, root } })).id;
    await api.post(`/cards/${ids[name]}/versions`);
  }
  await api.post("/placements", { key: "coral_slot" });
  await api.post(`/cards/${ids["Chosen"]}/versions`, { goLive: { placement: "coral_slot" } });
  const variants = ["a", "b"].map((key) => ({ key, weight: 1, card: ids["Chosen"], version: 2 }));
  const trial = await api.post("/campaigns", { name: "Coral test", placement: "coral_slot", variants });
  await api.post(`/campaigns/${trial.id}/start`);

  await page.goto("/brand");
  await field(page, "Coral, light").fill("#0000FF");
  await button(page, "Actions for Spare").click();
  await page.getByRole("menuitem", { name: "Rename" }).click();
  await field(page, "Name").fill("Reserve");
  await page.keyboard.press("Enter");
  await change(api, (brand) => (brand.colors.theirs = { light: "#123456", dark: "#123456" }));
  await button(page, "Save brand").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("Someone else saved");
  await saveBrand(page);
  expect(Object.keys((await api.get("/brand")).brand.colors).slice(-3)).toEqual([
    "coral",
    "reserve",
    "theirs",
  ]);

  const tiles = page.getByRole("list", { name: "Out of date" }).getByRole("listitem");
  const chosen = tiles.filter({ hasText: "Chosen" });
  await expect(chosen).toContainText("Coral colour · Live in coral_slot");
  await expect(chosen.locator('[data-node-id="words"]').first()).toHaveCSS("color", "rgb(255, 0, 0)");
  await expect(chosen.locator('[data-node-id="words"]').last()).toHaveCSS("color", "rgb(0, 0, 255)");
  await expectAccessible(page);
  await button(page, "Select none").click();
  await chosen.getByRole("checkbox").check();
  await button(page, "Republish 1 card").click();
  await expect(page.getByRole("dialog")).toContainText("a new phase of “Coral test”, with its own results");
  await button(page, "Begin a new phase").click();
  await expect(chosen.or(page.getByRole("dialog"))).toHaveCount(0);
  expect((await api.get(`/campaigns/${trial.id}`)).phase).toBe(2);
  await expect(tiles.filter({ hasText: "Left out" })).toBeVisible();
  const { placements } = await api.post("/deliver", { placements: ["coral_slot"] });
  expect(placements.coral_slot[0].card.root.style.color).toEqual({ light: "#0000FF", dark: "#FF0000" });
});

test("the page and the editor say when the brand cannot be loaded, and recover", async ({
  page,
  api,
  editor,
}) => {
  const card = { schemaVersion: 1, root: { id: "words", type: "text", text: "Hello" } };
  const { id } = await api.post("/cards", { name: "Offline", card });
  for (const [url, shown] of [
    ["/brand", field(page, "Primary, light")],
    [`/cards/${id}`, editor.node("words")],
  ] as const) {
    await page.route(/\/api\/v1\/(brand|library)$/, (route) =>
      route.fulfill({ status: 403, json: { error: { message: "Not now." } } }),
    );
    await page.goto(url);
    await expect(page.getByText("Not now.")).toBeVisible();
    await expect(page.locator("[data-cardstock]")).toHaveCount(0);
    await page.unrouteAll();
    await button(page, "Try again").click();
    await expect(shown).toBeVisible();
  }
});
