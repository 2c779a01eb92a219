import fs from "node:fs";
import { randomUUID } from "node:crypto";
import { expectAccessible } from "../support/axe";
import { expect, test, type Api } from "../support/test";
import { addCard, addPlacement, button, cardOf, goLive, interrupt, rowOf, unique } from "./support";

const CARD = cardOf(
  { id: "words", type: "text", text: "Hello" },
  { id: "buy", type: "button", text: "Buy now" },
);

async function visit(api: Api, placement: string, userId?: string, platform = "ios") {
  const { placements } = await api.post("/deliver", {
    placements: [placement],
    user: { id: userId },
    client: { platform },
  });
  return { userId, ...placements[placement][0] };
}

const event = (type: string, more: object) => ({ id: randomUUID(), type, ...more });

test("a test's page fills by itself, withholds a verdict on a bad split, and keeps its phases", async ({
  page,
  api,
}) => {
  const placement = await addPlacement(api);
  const card = await addCard(api, unique("Offer"), CARD);
  await api.post(`/cards/${card}/versions`, {});
  const variants = [
    { key: "a", weight: 1, holdout: true },
    { key: "b", name: "Coupon", weight: 1, card, version: 1 },
  ];
  const goal = { event: "conversion", name: "purchase" };
  const { id } = await api.post("/campaigns", { name: "Spring coupon", placement, variants, goal });
  await api.post(`/campaigns/${id}/start`);

  await page.clock.install();
  const results = await interrupt(page, `/campaigns/${id}/results`);
  await page.goto(`/campaigns/${id}`);
  await expect(page.getByText("Loading the results")).toBeVisible();
  results.fail();
  await expect(page.getByText("The results could not be loaded")).toBeVisible();
  await results.tryAgain();
  await page.getByText("Try it with simulated visitors").click();
  await expect(page.getByText(`npx cardstock simulate ${id} --rates a=5%,b=8%`)).toBeVisible();

  const arms: Record<string, any[]> = { a: [], b: [] };
  for (let n = 0; arms.a.length < 100 || arms.b.length < 100; n++) {
    const person = await visit(api, placement, `${id}-${n}`, n % 2 ? "ios" : "web");
    if (arms[person.variant].length < 100) arms[person.variant].push(person);
  }
  async function report(people: any[], buyers: number) {
    const events = people.flatMap(({ token, userId, card: shown }, n) => [
      event("impression", { token, at: new Date(Date.now() - (n % 5) * 86_400_000).toISOString() }),
      ...(n < buyers ? [event("conversion", { name: "purchase", userId, value: 10 })] : []),
      ...(shown && n < 4 ? [event("tap", { token, node: n < 3 ? "buy" : "words" })] : []),
    ]);
    await api.post("/events", { events });
  }
  // The clock is moved on until the page has asked again.
  const expectSoon = (text: string) =>
    expect(async () => {
      await page.clock.fastForward(5000);
      await expect(page.getByRole("heading", { name: text })).toBeVisible({ timeout: 500 });
    }).toPass({ timeout: 30_000 });

  await report(arms.b, 90);
  await expectSoon("No verdict: traffic does not split as planned");
  await expect(
    page.getByText("“Holdout” has 0 people where its weight should give it about 50"),
  ).toBeVisible();
  await expect(button(page, "Give it to everyone")).toBeHidden();

  await report(arms.a, 30);
  await api.post(`/campaigns/${id}/simulated`);
  await expectSoon("“Coupon” wins on purchases");
  await expect(rowOf(page, "Coupon").first()).toContainText(/100\s*90\s*90\.00%\s*\+200%/);
  await expect(page.getByText("Traffic splits as planned")).toBeVisible();
  await expect(page.getByText("Simulated traffic").first()).toBeVisible();
  await expect(page.getByRole("table", { name: "Results by platform" })).toContainText(/iOS\s*Web/);
  await expect(
    page.getByRole("region", { name: "Purchase rate so far" }).locator(".recharts-line-curve"),
  ).toHaveCount(2);
  await expect(page.locator("[data-tapped-node=buy]")).toHaveText("75%");
  await expect(page.getByRole("listitem").filter({ hasText: "Buy now" })).toHaveText("Buy now 3");
  await expectAccessible(page);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Export CSV" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("spring-coupon-results.csv");
  expect(fs.readFileSync(await download.path(), "utf8")).toMatch(
    /^\ufeff"Campaign".*"Coupon","total","","","","100","90"/s,
  );

  await api.post(`/campaigns/${id}/promote`, { variant: "b" });
  await expectSoon("“Coupon” was given to everyone");
  await button(page, "See the test’s results").click();
  await expect(page.getByRole("heading", { name: "“Coupon” wins on purchases" })).toBeVisible();
  await expect(button(page, "Give it to everyone")).toBeHidden();
  await page.getByLabel("Phase", { exact: true }).selectOption("2");
  await expect(page.getByText("No results yet")).toBeVisible();
});

test("a campaign with one variant shows impressions and taps, with no user ids", async ({ page, api }) => {
  const placement = await addPlacement(api);
  const { id } = await goLive(api, placement, CARD);
  const { token } = await visit(api, placement);
  const events = ["impression", "impression", "tap"].map((type) => event(type, { token, node: "buy" }));
  await api.post("/events", { events });
  await page.goto(`/campaigns/${id}`);
  const results = page.getByRole("region", { name: "Results", exact: true });
  await expect(results).toContainText(/Impressions\s*2\s*Taps\s*1\s*Dismissals\s*0\s*People\s*0/);
  await results.getByRole("radio", { name: "Taps" }).click();
  await expect(results.getByRole("heading", { name: "Taps each day" })).toBeVisible();
  await expect(page.locator("[data-tapped-node=buy]")).toHaveText("100%");
});
