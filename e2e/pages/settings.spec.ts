import { apiClient, bearer } from "@/server/testing/api";
import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/test";
import { button, rowOf, unique } from "./support";

for (const { role, managing } of [
  { role: "Client", managing: 403 },
  { role: "Admin", managing: 200 },
]) {
  test(`a key for the role ${role} is shown once, and works until revoked`, async ({
    page,
    context,
    studio,
  }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    const name = unique("Key");
    await page.goto("/settings");
    await button(page, "New key").click();
    await page.getByRole("dialog").getByLabel("Name").fill(name);
    await page.getByRole("radio", { name: role }).check();
    await expectAccessible(page);
    await button(page, "Create key").click();
    await button(page, "Copy").click();
    await expect(button(page, "Copied")).toBeVisible();
    const key = await page.evaluate(() => navigator.clipboard.readText());
    await expect(page.getByRole("dialog")).toContainText(key);
    await button(page, "Done").click();
    await expect(rowOf(page, name)).toContainText(role);
    await expect(page.locator("body")).not.toContainText(key);

    const { send } = apiClient(studio.url, bearer(key));
    const deliver = async () => (await send("POST", "/deliver", { placements: ["home_top"] })).status;
    expect(await deliver()).toBe(200);
    expect((await send("GET", "/cards")).status).toBe(managing);

    await button(page, `Revoke ${name}`).click();
    await button(page, "Revoke key").click();
    await expect(rowOf(page, name)).toContainText("Revoked");
    expect(await deliver()).toBe(401);
    await expectAccessible(page);
  });
}

test("without a clipboard, as on plain http, Copy selects the key", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await page.goto("/settings");
  await button(page, "New key").click();
  await page.getByRole("dialog").getByLabel("Name").fill(unique("Key"));
  await button(page, "Create key").click();
  await button(page, "Copy").click();
  await expect(page.getByText("Press Ctrl+C")).toBeVisible();
  expect(await page.evaluate(() => String(getSelection()))).toMatch(/^cs_client_\w+$/);
});

test("the OpenAPI document is linked", async ({ page }) => {
  await page.goto("/settings");
  const href = await page.getByRole("link", { name: "OpenAPI document" }).getAttribute("href");
  expect((await (await page.request.get(href!)).json()).paths).toHaveProperty(["/api/v1/deliver"]);
});
