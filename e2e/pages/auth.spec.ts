import type { Page } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import { ADMIN, bareTest, expect, startStudio, test, type Studio } from "../support/test";
import { button, interrupt } from "./support";

const firstRun = bareTest.extend<{ studio: Studio }>({
  studio: [
    async ({}, use) => {
      const studio = await startStudio();
      await use(studio);
      await studio.stop();
    },
    { timeout: 300_000 },
  ],
});

async function fillAccount(page: Page) {
  await page.getByLabel("Name").fill(ADMIN.name);
  await page.getByLabel("Email").fill(ADMIN.email);
  await page.getByLabel("Password").fill(ADMIN.password);
}

async function signIn(page: Page, password = ADMIN.password) {
  await page.getByLabel("Email").fill(ADMIN.email);
  await page.getByLabel("Password").fill(password);
  await button(page, "Sign in").click();
}

firstRun("a local first visitor needs no code, and finds the examples", async ({ page, studio }) => {
  const status = await interrupt(page, "/setup");
  await page.goto(studio.url);
  await expect(page.getByRole("status")).toHaveText("Loading");
  status.fail();
  await expect(page.getByText("Setup could not start")).toBeVisible();
  await status.tryAgain();

  await fillAccount(page);
  await expect(page.getByLabel("Setup code")).toHaveCount(0);
  await expectAccessible(page);
  await button(page, "Create account").click();
  await expect(page).toHaveURL(`${studio.url}/cards`);
  await expect(page.getByRole("complementary")).toContainText(ADMIN.name);
  await expect(page.getByRole("listitem").filter({ hasText: "Welcome aboard" })).toContainText("v1 live");

  await page.getByRole("link", { name: "Demo shop" }).click();
  await expect(page.getByRole("region", { name: "Phone" }).getByText("Welcome aboard")).toBeVisible();
});

firstRun("a first visitor behind a proxy needs the code from the output", async ({ page, studio }) => {
  await page.setExtraHTTPHeaders({ "x-forwarded-proto": "http" });
  await page.goto(studio.url);
  await fillAccount(page);
  const code = page.getByLabel("Setup code");
  await expect(code).toHaveAccessibleDescription(/terminal or log/);
  await code.fill("0000");
  await button(page, "Create account").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("That is not the setup code.");
  await expectAccessible(page);

  await code.fill(/setup code: (\S+)/.exec(studio.output())![1]!);
  await button(page, "Create account").click();
  await expect(page).toHaveURL(`${studio.url}/cards`);
});

test.describe("signing in", () => {
  test.use({ signedIn: false });

  test("leads to the page that was asked for, and signing out ends it", async ({ page }) => {
    await page.goto("/placements");
    await signIn(page, "not the password");
    await expect(page.getByRole("main").getByRole("alert")).toHaveText(
      "That email and password do not match.",
    );
    await expectAccessible(page);
    await signIn(page);
    await expect(page).toHaveURL("/placements");

    await button(page, "Sign out").click();
    await expect(page).toHaveURL("/sign-in");
    await page.goto("/settings");
    await expect(page).toHaveURL("/sign-in?next=%2Fsettings");
  });

  test("never leads to another origin", async ({ page, studio }) => {
    // The same server under another name.
    const elsewhere = `localhost:${new URL(studio.url).port}/settings`;
    for (const next of [`http://${elsewhere}`, `//${elsewhere}`, `/\\${elsewhere}`]) {
      await page.goto(`/sign-in?next=${encodeURIComponent(next)}`);
      await signIn(page);
      await expect(page).toHaveURL(`${studio.url}/cards`);
      await button(page, "Sign out").click();
      await expect(page).toHaveURL("/sign-in");
    }
  });

  test("is asked for again when the session ends on an open page", async ({ page, context }) => {
    await page.goto("/campaigns");
    await signIn(page);
    await expect(page.getByRole("table")).toBeVisible();
    await context.clearCookies();
    await page.getByLabel("Search campaigns").fill("anything");
    await expect(page).toHaveURL("/sign-in?next=%2Fcampaigns");
    await signIn(page);
    await expect(page).toHaveURL("/campaigns");
  });
});
