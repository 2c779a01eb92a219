import type { Page } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import { expect, test, type Api } from "../support/test";
import { addCard, addPlacement, button, cardOf, goLive, interrupt, returnToWindow, saying } from "./support";

const phone = (page: Page) => page.getByRole("region", { name: "Phone" });
const slot = (page: Page, key: string) => page.locator(`[data-placement="${key}"]`);
const taps = (page: Page) => page.getByRole("log").getByRole("listitem");

/** Opens the shop with this card at the top of the screen. */
async function show(page: Page, api: Api, card: object) {
  const key = await addPlacement(api);
  await goLive(api, key, card);
  await page.goto(`/demo?placement=${key}`);
  return slot(page, key);
}

test.describe("the shop", () => {
  test("gives a card 361 px, Inter and the light theme, and can turn dark", async ({ page, api }) => {
    await page.emulateMedia({ colorScheme: "dark" });
    const shown = await show(page, api, cardOf({ type: "text", text: "Tall", style: { height: 1200 } }));
    const card = shown.locator("[data-node-id=card]");
    await expect(card).toHaveCSS("background-color", "rgb(255, 255, 255)");
    await expect(card).toHaveCSS("font-family", /^"Inter Variable"/);
    await expect(page.getByRole("group", { name: "Home screen" })).toHaveCSS("scrollbar-width", "none");
    expect((await card.boundingBox())?.width).toBe(361);
    await expectAccessible(page);

    await page.getByRole("radio", { name: "Dark" }).click();
    await expect(card).toHaveCSS("background-color", "rgb(35, 35, 41)");
    await expectAccessible(page);
    await page.setViewportSize({ width: 375, height: 667 });
    expect((await card.boundingBox())?.width).toBe(361);
  });

  test("shows the feed's first three cards, in order", async ({ page, api }) => {
    const campaigns = [];
    for (const rank of [2, 4, 1, 3])
      campaigns.push(await goLive(api, "home_feed", saying(`Rank ${rank}`), 1000 - rank));
    await page.goto("/demo");
    await expect(slot(page, "home_feed").locator("[data-cardstock]")).toHaveText([
      "Rank 1",
      "Rank 2",
      "Rank 3",
    ]);
    for (const { id } of campaigns) await api.post(`/campaigns/${id}/end`);
  });

  test("shows any placement, and follows what is live", async ({ page, api }) => {
    const key = await addPlacement(api);
    await page.goto("/demo");
    await page.getByLabel("Top of the screen").selectOption(key);
    await expect(phone(page)).toContainText(`Nothing to show in ${key}`);

    await goLive(api, key, saying("First"));
    await button(page, "Refresh").click();
    await expect(slot(page, key)).toHaveText("First");
    await goLive(api, key, saying("Second"));
    await returnToWindow(page);
    await expect(slot(page, key)).toHaveText("Second");

    await page.goto("/demo?placement=nowhere");
    await expect(phone(page)).toContainText("There is no such placement.");
  });

  test("shows both arms of a test to new visitors, reports purchases, and forgets a cap", async ({
    page,
    api,
  }) => {
    const placement = await addPlacement(api);
    const card = await addCard(api, "Offer", saying("Tested"));
    await api.post(`/cards/${card}/versions`, {});
    const { id } = await api.post("/campaigns", {
      name: "Autumn",
      placement,
      goal: { event: "conversion", name: "purchase" },
      frequencyCap: { count: 1 },
      variants: [
        { key: "none", weight: 1, holdout: true },
        { key: "b", weight: 1, card, version: 1 },
      ],
    });
    await api.post(`/campaigns/${id}/start`);
    await page.goto(`/demo?placement=${placement}`);
    const got = page.getByRole("list", { name: `Campaigns in ${placement}` });
    const reported = page.getByRole("list", { name: "Reported" }).getByRole("listitem");
    const impressions = reported.filter({ hasText: "impression Autumn" });
    await expect(impressions).toHaveCount(1);
    for (const arm of ["Holdout", "Variant B"])
      while (!(await got.innerText()).includes(arm)) {
        const before = await impressions.count();
        await button(page, "New visitor").click();
        await expect(impressions).toHaveCount(before + 1);
      }
    await expect(slot(page, placement)).toHaveText("Tested");

    await button(page, "Buy Dome lamp").click();
    await expect(reported.filter({ hasText: "conversion" })).toHaveText("conversion purchase, $89");
    await expectAccessible(page);
    await button(page, "Refresh").click();
    await expect(got).toHaveText("Autumn Not shown");
    await button(page, "Forget history").click();
    await expect(slot(page, placement)).toHaveText("Tested");
  });

  test("says when cards load and when they could not, and asks again", async ({ page, api }) => {
    const delivery = await interrupt(page, "/deliver");
    const shown = await show(page, api, saying("Back again"));
    await expect(phone(page).getByRole("status", { name: "Loading home_feed" })).toBeVisible();
    delivery.fail();
    await expect(phone(page).getByRole("alert")).toHaveText([/could not be loaded/, /could not be loaded/]);
    await expectAccessible(page);
    await page.unrouteAll();
    await returnToWindow(page);
    await expect(shown).toHaveText("Back again");
  });
});

test.describe("the SDK", () => {
  test("runs a button's actions in order, by tap, Enter and Space", async ({ page, api }) => {
    const open = [
      { type: "track", name: "went" },
      { type: "open", url: "myapp://shop" },
    ];
    const emit = [{ type: "emit", name: "addToBag", params: { sku: 7 } }];
    await show(
      page,
      api,
      cardOf(
        { id: "go", type: "button", text: "Go", onTap: open },
        { id: "off", type: "button", text: "Sold out", disabled: true, onTap: emit },
        { id: "add", type: "button", text: "Add", onTap: emit },
      ),
    );
    const went = ["open myapp://shop", "track went from “go”"];
    await button(page, "Sold out").click({ force: true });
    await button(page, "Go").click();
    await expect(taps(page)).toHaveText(went);

    await button(page, "Clear").click();
    await button(page, "Go").press("Enter");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Space");
    await expect(taps(page)).toHaveText(['emit addToBag {"sku":7}', ...went]);
  });

  test("dismisses a card without tapping what is around the button", async ({ page, api }) => {
    const close = { type: "icon", icon: "x", label: "Close", onTap: [{ type: "dismiss" }] };
    const shown = await show(
      page,
      api,
      cardOf({ type: "row", onTap: [{ type: "track", name: "row" }], label: "Row", children: [close] }),
    );
    await shown.getByRole("button", { name: "Close" }).click();
    await expect(shown).toHaveCount(0);
    await expect(taps(page)).toHaveText([/^dismiss/]);
    await button(page, "Refresh").click();
    await expect(shown).toBeVisible();
  });

  test("draws the app's own component, and the fallback for one that it lacks", async ({ page, api }) => {
    const fallback = (text: string) => ({ type: "text", text });
    const shown = await show(
      page,
      api,
      cardOf(
        {
          type: "custom",
          component: "LoyaltyPoints",
          props: { points: 80, goal: 100 },
          fallback: fallback("No points"),
        },
        { type: "custom", component: "StoreMap", fallback: fallback("Find a store online") },
      ),
    );
    await expect(shown).toContainText("20 to your reward");
    await expect(shown).toContainText("Find a store online");
    await expect(shown).not.toContainText("No points");

    await show(page, api, cardOf({ type: "custom", component: "StoreMap" }));
    await expect(phone(page)).toContainText("need something that this app lacks");
  });

  test("keeps markup in a card's text as text", async ({ page, api }) => {
    const markup = "<b>Bold</b> <img src=x> &amp; <script>document.title = 'ran'</script>";
    const shown = await show(
      page,
      api,
      cardOf(
        { type: "text", text: markup },
        { type: "text", text: [{ text: markup }] },
        { type: "button", text: markup, onTap: [{ type: "emit", name: markup }] },
      ),
    );
    await expect(shown.getByText(markup, { exact: true })).toHaveCount(3);
    await shown.getByRole("button").click();
    await expect(taps(page)).toHaveText([`emit ${markup}`]);
    await expect(page.getByRole("main").locator("b, img, script")).toHaveCount(0);
  });
});
