import { apiClient, bearer } from "@/server/testing/api";
import { addCard, addPlacement, button, saying, unique, variantRow } from "./pages/support";
import { expectAccessible } from "./support/axe";
import { expect, test } from "./support/test";

const PER_ARM = 200;
/** Of every four visitors who see each card, how many buy. */
const BUYERS = { "Plain offer": 1, "Bold offer": 3 };

test("a test is set up on one page, told in a sentence, and its winner given to everyone", async ({
  page,
  api,
  studio,
}) => {
  const placement = await addPlacement(api);
  const [plain, bold] = [
    await addCard(api, unique("Plain"), saying("Plain offer")),
    await addCard(api, unique("Bold"), saying("Bold offer")),
  ];
  for (const card of [plain, bold]) await api.post(`/cards/${card}/versions`, {});

  await page.goto(`/placements/${placement}`);
  await button(page, "New campaign").click();
  await page.getByRole("dialog").getByLabel("Name").fill("Price drop coupon");
  await page.getByRole("dialog").getByLabel("Card").selectOption(plain);
  await button(page, "Create campaign").click();
  await button(page, "Add variant").click();
  await variantRow(page, "Variant B").getByRole("combobox", { name: "Card" }).selectOption(bold);
  await variantRow(page, "Variant B").getByLabel("Name").fill("Bold card");
  await page.getByLabel("Success is").selectOption("A conversion");
  await page.getByLabel("Conversion name").fill("purchase");
  await button(page, "Add rule").click();
  await page.getByLabel("About").selectOption("Platform");
  await page.getByLabel("Value").fill("ios");
  await button(page, "Save and start").click();
  await expect(page.getByText("Running · day 1")).toBeVisible();
  await expect(page.getByText(`${placement} · Platform is ios · no end date`)).toBeVisible();

  const { key } = await api.post("/keys", { name: unique("App"), role: "client" });
  const app = apiClient(studio.url, bearer(key));
  const visit = async (id: string, platform = "ios") => {
    const { placements } = await app.post("/deliver", {
      placements: [placement],
      user: { id },
      client: { platform },
    });
    const [delivery] = placements[placement];
    return { id, token: delivery?.token, text: delivery?.card.root.children[0].text };
  };
  expect((await visit("elsewhere", "web")).text).toBeUndefined();
  // The seed is random, so the same number scroll to the slot in each arm: chance cannot skew the split.
  const visitors: Awaited<ReturnType<typeof visit>>[] = [];
  const shown = (text: string) => visitors.filter((visitor) => visitor.text === text).slice(0, PER_ARM);
  while (Object.keys(BUYERS).some((text) => shown(text).length < PER_ARM))
    visitors.push(...(await Promise.all(Array.from({ length: 25 }, () => visit(unique("visitor"))))));
  for (const [text, buyers] of Object.entries(BUYERS)) {
    const events = shown(text).flatMap(({ id, token }, index) => [
      { id: `${id} saw`, type: "impression", token },
      ...(index % 4 < buyers
        ? [{ id: `${id} bought`, type: "conversion", name: "purchase", userId: id }]
        : []),
    ]);
    expect((await app.post("/events", { events })).rejected).toEqual([]);
  }

  await page.reload();
  await expect(page.getByRole("heading", { name: /“Bold card” wins on purchase/ })).toBeVisible();
  await expect(page.getByRole("row", { name: /Bold card/ }).first()).toContainText(/200.*150.*75.*\+200%/);
  await expect(page.getByRole("link", { name: "Export CSV" })).toBeVisible();
  await expectAccessible(page);
  await button(page, "Give it to everyone").click();
  await page.getByRole("dialog").getByRole("button", { name: "Give it to everyone" }).click();
  await expect(page.getByRole("heading", { name: "“Bold card” was given to everyone" })).toBeVisible();
  for (const { id } of shown("Plain offer").slice(0, 10)) expect((await visit(id)).text).toBe("Bold offer");
  await page.getByRole("tab", { name: "Setup" }).click();
  await expect(page.getByRole("list", { name: "Variants" }).getByRole("listitem")).toHaveCount(1);
});
