import { expectAccessible } from "../support/axe";
import { ADMIN, bareTest, expect, startStudio, test } from "../support/test";
import { addPlacement, button, goLive, interrupt, rename, returnToWindow, saying } from "./support";

const PAGES = [
  { url: "/cards", data: "/cards", noun: "cards" },
  { url: "/campaigns", data: "/campaigns", noun: "campaigns" },
  { url: "/placements", data: "/placements", noun: "placements" },
  { url: "/placements/home_top", data: "/placements/home_top/order", noun: "placement" },
  { url: "/audiences", data: "/lists", noun: "audiences" },
  { url: "/why", data: "/deliver/explain", noun: "answer" },
  { url: "/images", data: "/images", noun: "images" },
  { url: "/responses", data: "/forms", noun: "forms" },
  { url: "/connectors", data: "/connectors", noun: "connectors" },
  { url: "/settings", data: "/keys", noun: "keys" },
  { url: "/demo", data: "/demo", noun: "demo shop" },
];

for (const { url, data, noun } of PAGES) {
  test(`${url} shows that it loads, that it failed, and recovers`, async ({ page }) => {
    const request = await interrupt(page, data);
    await page.goto(url);
    const main = page.getByRole("main");
    await expect(main.getByRole("status").filter({ hasText: new RegExp(`Loading.* ${noun}`) })).toBeVisible();
    request.fail();
    await expect(main.getByRole("alert")).toContainText(`The ${noun} could not be loaded`);
    await expect(main.getByRole("alert")).toContainText("Cardstock cannot be reached.");
    await expectAccessible(page);
    await request.tryAgain();
    await expect(main.getByRole("alert")).toHaveCount(0);
    await expect(main.getByRole("status").filter({ hasText: "Loading" })).toHaveCount(0);
  });
}

test("a campaign's page shows that it loads, that it failed, and recovers", async ({ page, api }) => {
  const { id, name } = await goLive(api, await addPlacement(api), saying("Hello"));
  const request = await interrupt(page, `/campaigns/${id}`);
  await page.goto(`/campaigns/${id}`);
  await expect(page.getByText("Loading the campaign")).toBeVisible();
  request.fail();
  await expect(page.getByText("The campaign could not be loaded")).toBeVisible();
  await request.tryAgain();
  await expect(page.getByRole("heading", { name })).toBeVisible();
});

test("a list and a form keep what they have when the connection drops", async ({ page, context, api }) => {
  const { name } = await goLive(api, await addPlacement(api), saying("Hello"));
  await page.goto("/cards");
  await expect(page.getByRole("link", { name })).toBeVisible();
  const request = await interrupt(page, "/cards");
  request.fail();
  await returnToWindow(page);
  await expect(page.getByText("This list may be out of date.")).toBeVisible();
  await page.unrouteAll();

  await context.setOffline(true);
  await rename(page, name, `${name} kept`);
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("cannot be reached");
  await context.setOffline(false);
  await button(page, "Rename").click();
  await expect(page.getByRole("link", { name: `${name} kept` })).toBeVisible();
});

test("a wrong address says so, and leads back", async ({ page }) => {
  await page.goto("/campaigns/nothing");
  await expect(page.getByText("There is no such campaign")).toBeVisible();
  expect((await page.goto("/nothing"))?.status()).toBe(404);
  await expectAccessible(page);
  await page.getByRole("link", { name: "Go to cards" }).click();
  for (const name of ["Campaigns", "Placements", "Settings", "Cards"]) {
    const link = page.getByRole("navigation").getByRole("link", { name });
    await link.click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
    await expect(page.locator("[aria-current=page]")).toHaveText(name);
  }
});

test("a page that breaks says so, and reloads", async ({ page }) => {
  await page.route("**/api/v1/keys?*", (route) =>
    route.fulfill({ json: { items: [null], nextCursor: null } }),
  );
  await page.goto("/settings");
  await expect(page.getByRole("heading", { name: "This page stopped working" })).toBeVisible();
  await expectAccessible(page);
  await page.unrouteAll();
  await button(page, "Reload").click();
  await expect(page.getByRole("heading", { name: "API keys" })).toBeVisible();
});

bareTest("empty pages say what to do next", async ({ page }) => {
  bareTest.slow();
  const studio = await startStudio();
  try {
    const { api, url } = studio;
    await page.request.post(`${url}/api/v1/setup`, { data: ADMIN });
    await page.goto(`${url}/settings`);
    await expect(page.getByText("No keys yet")).toBeVisible();
    await page.goto(`${url}/cards`);
    await page.getByRole("radio", { name: "Archived" }).click();
    await expect(page.getByText("Nothing is archived")).toBeVisible();

    // The API never deletes a campaign, so only an answer without the examples shows these.
    const lists = /\/api\/v1\/(campaigns|placements)\?/;
    await page.route(lists, (route) => route.fulfill({ json: { items: [], nextCursor: null } }));
    await page.goto(`${url}/campaigns`);
    await button(page, "Create a campaign").click();
    await expect(page.getByRole("dialog")).toContainText("Create a placement first");
    await page.getByRole("link", { name: "Go to placements" }).click();
    await button(page, "Create a placement").click();
    await expect(page.getByRole("dialog", { name: "New placement" })).toBeVisible();
    await page.unroute(lists);

    for (const { id } of (await api.get("/campaigns")).items) await api.post(`/campaigns/${id}/end`);
    for (const { id } of (await api.get("/cards")).items) await api.post(`/cards/${id}/archive`);
    await page.goto(`${url}/campaigns`);
    await button(page, "New campaign").click();
    await expect(page.getByRole("dialog")).toContainText("Publish a card first");
    await page.getByRole("link", { name: "Go to cards" }).click();
    await expect(page.getByText("No cards yet")).toBeVisible();
    await expectAccessible(page);
    await button(page, "Design a card").click();
    await expect(page.getByRole("dialog", { name: "New card" })).toBeVisible();
  } finally {
    await studio.stop();
  }
});
