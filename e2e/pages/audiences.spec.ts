import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/test";
import {
  addPlacement,
  button,
  chooseAction,
  goLive,
  rowOf,
  saveSetup,
  saying,
  startTest,
  unique,
} from "./support";

const csv = (name: string, text: string, encoding: BufferEncoding = "utf8") => ({
  name,
  mimeType: "text/csv",
  buffer: Buffer.from(text, encoding),
});

test("an audience is built in a campaign, saved, and edited with a warning", async ({ page, api }) => {
  const placement = await addPlacement(api);
  const campaign = await goLive(api, placement, saying("Aimed"));
  const [name, key] = [unique("Regulars"), unique("orders")];
  await page.goto(`/campaigns/${campaign.id}`);
  await page.getByRole("tab", { name: "Setup" }).click();
  const rule = (index: number) => page.locator("[data-condition]").nth(index);
  await button(page, "Add rule").click();
  await rule(0).getByLabel("About").selectOption("New attribute…");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Key").fill(key);
  await dialog.getByLabel("Type").selectOption("Number");
  await dialog.getByLabel("Label").fill("Orders");
  await button(page, "Add attribute").click();
  await expect(rule(0).getByLabel("Comparison")).toHaveValue(">=");
  await rule(0).getByLabel("Value").fill("five");
  await expect(rule(0)).toContainText("“five” is not a number.");
  await rule(0).getByLabel("Value").fill("5");

  await button(page, "Add group").click();
  await rule(1).getByLabel("About").selectOption("Platform");
  await rule(1).getByLabel("Comparison").selectOption("is one of");
  await rule(1).getByLabel("Values").pressSequentially("ios,web");
  await page.getByRole("group", { name: "Group" }).getByRole("button", { name: "Add rule" }).click();
  await rule(2).getByLabel("About").selectOption("App version");
  await rule(2).getByLabel("Value").fill("2.10");
  await rule(2).getByRole("button", { name: "Not" }).click();
  const sentence =
    "Orders is at least 5 and (Platform is one of ios, web or Not (App version is at least 2.10))";
  await expect(page.getByRole("note", { name: "In words" })).toHaveText(sentence);
  await expectAccessible(page);

  await button(page, "Save as audience").click();
  await dialog.getByLabel("Name").fill(name);
  await button(page, "Save audience").click();
  await expect(dialog).toHaveCount(0);
  await saveSetup(page);
  await expect(page.getByText(`${placement} · ${name} · no end date`)).toBeVisible();
  const gets = async (orders: number, appVersion: string) => {
    const request = {
      placements: [placement],
      user: { attributes: { [key]: orders } },
      client: { appVersion },
    };
    return (await api.post("/deliver", request)).placements[placement].length > 0;
  };
  expect([await gets(5, "2.9"), await gets(5, "2.10"), await gets(4, "2.9")]).toEqual([true, false, false]);

  await page.getByRole("navigation").getByRole("link", { name: "Audiences" }).click();
  await expect(rowOf(page, name)).toContainText(sentence + campaign.name);
  await chooseAction(page, name, "Delete");
  await expect(dialog).toContainText(`Take it out of “${campaign.name}” first.`);
  await button(page, "Got it").click();
  await button(page, name).click();
  await expect(dialog.getByRole("alert")).toContainText(`used by the running campaign “${campaign.name}”`);
  await rule(0).getByLabel("Value").fill("4");
  await expectAccessible(page);
  await button(page, "Save audience").click();
  await expect.poll(() => gets(4, "2.9")).toBe(true);
});

test("a list comes from a spreadsheet's file, after a question and a preview", async ({ page, api }) => {
  const name = unique("Winners");
  const dialog = page.getByRole("dialog");
  await page.goto("/audiences");
  const file = csv(`${name}.csv`, "\ufeffName\tKunde\r\nAna\t007\r\nBo\t008\r\nCy\t007\r\n", "utf16le");
  await page.locator("input[type=file]").setInputFiles(file);
  await expect(button(page, "Add list")).toBeDisabled();
  await dialog.getByLabel("Which column").selectOption("Column 2: Kunde");
  await dialog.getByLabel("is a heading or a user id").selectOption("A heading");
  await expect(dialog.getByRole("region", { name: "Preview" })).toContainText(
    /2 user ids007008.*1 repeated id/,
  );
  await expectAccessible(page);
  await button(page, "Add list").click();
  await expect(rowOf(page, name)).toContainText("2 user ids: 007, 008");

  await chooseAction(page, name, "Replace its file");
  await dialog.locator("input[type=file]").setInputFiles(csv("rounded.csv", "user_id\n1.23457E+15\n"));
  await expect(dialog.getByRole("alert")).toContainText("Row 2 has “1.23457E+15”");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["user_id\nu1\n"], "new.csv"));
    return transfer;
  });
  await dialog.dispatchEvent("drop", { dataTransfer });
  await button(page, "Replace ids").click();
  await expect(rowOf(page, name)).toContainText("1 user id: u1");
  await expectAccessible(page);
  await chooseAction(page, name, "Delete");
  await button(page, "Delete").click();
  await expect(dialog).toHaveCount(0);
  await expect(rowOf(page, name)).toHaveCount(0);
  expect((await api.get("/lists")).items.map((list) => list.name)).not.toContain(name);
});

test("“Why this card?” draws what is delivered, and says why the others lost", async ({ page, api }) => {
  const placement = await addPlacement(api);
  const userId = unique("me");
  const fallback = await goLive(api, placement, saying("For all"));
  const audience = { attribute: "client.appVersion", op: ">=", value: "2.10" };
  const { id, name } = await startTest(api, placement, {
    audience,
    frequencyCap: { count: 2 },
    endsAt: "2090-01-01T00:00:00Z",
  });
  await page.goto(`/placements/${placement}`);
  await page.getByRole("main").getByRole("link", { name: "Why this card?" }).click();
  const shown = page.getByRole("figure", { name: "What is shown" });
  const verdict = (campaign: string) =>
    page.getByRole("listitem").filter({ hasText: new RegExp(`^${campaign}`) });
  await page.getByLabel("App version").fill("2.9");
  await expect(verdict(name)).toContainText("this request has “2.9”");
  await expect(shown).toHaveText("For all");
  await page.getByLabel("App version").fill("2.10");
  await expect(verdict(name)).toContainText("A test needs a user id");
  await page.getByLabel("User id").fill(userId);
  await expect(verdict(fallback.name)).toContainText("Outranked");
  await page.getByLabel("Times seen").fill("2");
  await expect(verdict(name)).toContainText("Cap reached");

  await button(page, "Add test user").click();
  await page.getByRole("dialog").getByLabel("Name").fill(userId);
  await page.keyboard.press("Enter");
  await expect(button(page, `Ask as ${userId}`)).toBeDisabled();
  await api.patch(`/campaigns/${id}`, { pins: [{ userId, variant: "b" }] });
  await page.getByLabel("Cards per placement").selectOption("2");
  await expect(verdict(name)).toContainText("pinned to “Variant B”");
  await expect(shown).toHaveText("TwoFor all");
  await expectAccessible(page);

  await page.getByLabel("Moment", { exact: true }).fill("2090-01-02");
  await expect(shown).toHaveText("For all");
  await button(page, `Remove ${userId}`).click();
  await button(page, "Remove test user").click();
  await expect.poll(async () => (await api.get(`/campaigns/${id}`)).pins).toEqual([]);

  const ticking = { id: "ends", type: "countdown", until: "2095-01-01T00:00:00Z" };
  const timed = await goLive(api, placement, { schemaVersion: 2, root: ticking });
  await page.getByLabel("Format").selectOption("Stac");
  await expect(verdict(timed.name)).toContainText("which Stac cannot express");
});
