import { text } from "node:stream/consumers";
import { flowOf, liveFlow, tapping } from "@/server/testing/flows";
import { expectAccessible } from "../support/axe";
import { test } from "../support/example-service";
import { expect } from "../support/test";
import { button, chooseAction, rowOf, unique } from "./support";

test("a connector is added, tested, changed, and deleted once no campaign needs it", async ({
  page,
  api,
  service,
}) => {
  const key = unique("shop").replace("-", "_");
  const dialog = page.getByRole("dialog");
  await page.goto("/connectors");
  await button(page, "New connector").click();
  await dialog.getByLabel("Name", { exact: true }).fill(key);
  await dialog.getByLabel("Base URL").fill(service.url);
  await button(page, "Add a header").click();
  await dialog.getByLabel("Name of header 1").fill("X-Key");
  await dialog.getByLabel("Value of header 1").fill("sk_test_0123456789");
  await expectAccessible(page);
  await button(page, "Add connector").click();
  await expect(rowOf(page, key)).toContainText("Verified users");

  await chooseAction(page, key, "Edit");
  await expect(dialog.getByLabel("Value of header 1")).toHaveValue("");
  await dialog.getByLabel("Base URL").fill(service.url.replace("http:", "https:"));
  await expect(dialog.getByRole("alert")).toContainText("not sent to a new address");
  await dialog.getByLabel("Base URL").fill(`${service.url}/products`);
  await dialog.getByLabel("Time-out").fill("20000");
  await button(page, "Save").click();

  await button(page, `Test ${key}`).click();
  await dialog.getByLabel("Path").fill("/0");
  await button(page, "Send").click();
  await expect(dialog.getByRole("alert")).toHaveText("There is no such product.");
  await dialog.getByLabel("Path").fill("/3");
  await dialog.getByLabel("As user id").fill("ann");
  await button(page, "Send").click();
  await expect(dialog.getByLabel("Reply")).toContainText("Wool scarf no. 3");
  expect(service.requests.at(-1)).toMatchObject({ user: "ann", headers: { "x-key": "sk_test_0123456789" } });
  await button(page, "Close").click();

  const { id } = await liveFlow(api, flowOf([tapping({ type: "call", connector: key })]));
  await chooseAction(page, key, "Delete");
  await expect(dialog).toContainText("cannot be deleted until");
  await button(page, "Got it").click();
  await api.post(`/campaigns/${id}/end`);
  await chooseAction(page, key, "Delete");
  await button(page, "Delete connector").click();
  await expect(dialog).toHaveCount(0);
  await expect(rowOf(page, key)).toHaveCount(0);

  await page.getByRole("link", { name: "Settings" }).click();
  const { secret } = await api.get("/signing-secret");
  await button(page, "Show secret").click();
  await expect(page.getByText(secret)).toBeVisible();
  await button(page, "Rotate").click();
  await button(page, "Rotate secret").click();
  await expect(page.getByText("The secret before it also works until")).toBeVisible();
  await expect(page.getByText(secret)).toHaveCount(0);
});

test("responses are summed up, read, exported and deleted", async ({ page, api }) => {
  const fields = [
    { id: "score", type: "rating", label: "How was your order?" },
    { id: "best", type: "radio", label: "Best part", options: ["Delivery", "Price", "Quality"] },
    { id: "comment", type: "textField", label: "Anything else?" },
    { id: "contact", type: "checkbox", label: "May we write?" },
  ];
  const { cardId, open } = await liveFlow(api, flowOf([...fields, tapping({ type: "submit" })]));
  const name = unique("Survey");
  await api.patch(`/cards/${cardId}`, { name });
  for (const [id, form] of Object.entries({
    ann: { score: 5, best: "Quality", comment: "<b>Lovely</b> scarf", contact: true },
    bob: { score: 4, best: "Quality", comment: "It came a day early. ".repeat(10) },
    eve: { score: 1, best: "Price" },
  }))
    await (await open({ id })).call({ form });

  await page.goto("/responses");
  await expect(rowOf(page, name)).toContainText("The whole card");
  await page.getByRole("link", { name }).click();
  const rating = page.getByRole("region", { name: "How was your order?" });
  await expect(rating).toContainText("Average 3.3");
  await expect(rowOf(page, "ann")).toContainText("<b>Lovely</b> scarf");
  await expectAccessible(page);
  await rowOf(page, "bob").getByRole("button", { name: "Read in full" }).click();
  await expect(page.getByRole("dialog")).toContainText("It came a day early.");
  await button(page, "Close").click();

  await rowOf(page, "eve").getByRole("button", { name: "Delete" }).click();
  await button(page, "Delete response").click();
  await expect(rating).toContainText("Average 4.5");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Export CSV" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe(`${name.toLowerCase()}-responses.csv`);
  const csv = await text(await download.createReadStream());
  expect([csv.includes("Lovely"), csv.includes("Price")]).toEqual([true, false]);
});
