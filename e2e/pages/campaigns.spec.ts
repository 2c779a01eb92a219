import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/test";
import {
  addCard,
  addPlacement,
  button,
  chooseAction,
  deliveredText,
  goLive,
  rename,
  rowOf,
  saveDraft,
  saveSetup,
  saying,
  unique,
} from "./support";

const bannerOf = (page) => page.getByRole("main").getByRole("status").filter({ hasNotText: "Loading" });
const openSetup = (page) => page.getByRole("tab", { name: "Setup" }).click();

test("a campaign is created, started, paused, renamed, ended and duplicated", async ({ page, api }) => {
  const placement = await addPlacement(api);
  const [cardName, unpublished, name] = [unique("Card"), unique("Unpublished"), unique("Sale")];
  const card = await addCard(api, cardName, saying("One"));
  await api.post(`/cards/${card}/versions`, {});
  await saveDraft(api, card, saying("Two"));
  await api.post(`/cards/${card}/versions`, {});
  await addCard(api, unpublished);

  await page.goto("/campaigns");
  await button(page, "New campaign").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Name").fill(name);
  await dialog.getByLabel("Placement").selectOption(placement);
  await dialog.getByLabel("Card").selectOption({ label: cardName });
  await expect(dialog.getByLabel("Card")).not.toContainText(unpublished);
  await expect(dialog.getByText("Two", { exact: true })).toBeVisible();
  await dialog.getByLabel("Version").selectOption("1");
  await expect(dialog.getByText("One", { exact: true })).toBeVisible();
  await expectAccessible(page);
  await button(page, "Create campaign").click();

  const banner = bannerOf(page);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
  await expect(page.getByText(`${placement} · Everyone · no end date`)).toBeVisible();
  await expect(banner).toContainText("Not started");
  expect(await deliveredText(api, placement)).toBeUndefined();

  await button(page, "Start").click();
  await expect(page.getByText("Running · day 1")).toBeVisible();
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Results");
  await openSetup(page);
  await expect(banner).toContainText("This card is live");
  expect(await deliveredText(api, placement)).toBe("One");
  await expectAccessible(page);

  await button(page, "Pause").click();
  await expect(banner).toContainText("Paused");
  expect(await deliveredText(api, placement)).toBeUndefined();
  await button(page, "Resume").click();
  await expect(banner).toContainText("This card is live");

  await rename(page, name, `${name} again`);
  await chooseAction(page, `${name} again`, "End");
  await button(page, "End campaign").click();
  await expect(banner).toContainText("This campaign has ended");
  await expect(page.getByRole("button", { name: /^(Start|Resume|Pause|Add variant)$/ })).toHaveCount(0);
  await expect(page.getByLabel("Priority")).toBeDisabled();
  expect(await deliveredText(api, placement)).toBeUndefined();

  await button(page, "Duplicate").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(`${name} again (copy)`);
  await expect(banner).toContainText("Not started");
  await expect(page.getByLabel("Version")).toHaveValue("1");
  await chooseAction(page, `${name} again (copy)`, "Delete");
  await button(page, "Delete draft").click();
  await expect(page).toHaveURL("/campaigns");
  expect((await api.get(`/campaigns?placement=${placement}`)).items).toHaveLength(1);
});

test("a running campaign moves to another version or card", async ({ page, api }) => {
  const placement = await addPlacement(api);
  const { id, card } = await goLive(api, placement, saying("Old"));
  const other = await goLive(api, await addPlacement(api), saying("Other"));
  await saveDraft(api, card, saying("New"));
  await api.post(`/cards/${card}/versions`, {});
  await page.goto(`/campaigns/${id}`);
  await openSetup(page);
  await expect(page.getByText("v2 is newer")).toBeVisible();

  await page.getByLabel("Version").selectOption("2");
  await expect(page.getByRole("list", { name: "Variants" }).getByText("New", { exact: true })).toBeVisible();
  await saveSetup(page);
  expect(await deliveredText(api, placement)).toBe("New");

  await page.getByRole("combobox", { name: "Card", exact: true }).selectOption(other.card);
  await saveSetup(page);
  expect(await deliveredText(api, placement)).toBe("Other");
});

test("a hidden campaign says what hides it, and can be put first", async ({ page, api }) => {
  const placement = await addPlacement(api);
  const behind = await goLive(api, placement, saying("Behind"));
  const front = await goLive(api, placement, saying("Front"), 5);
  await page.goto("/campaigns");
  await expect(rowOf(page, behind.name)).toContainText(`Hidden behind “${front.name}”`);
  await expect(rowOf(page, front.name)).not.toContainText("Hidden");
  await expect(rowOf(page, front.name).getByText("Front")).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: behind.name }).click();
  const banner = bannerOf(page);
  await expect(banner).toContainText("has a higher priority");
  await openSetup(page);
  await page.getByLabel("Priority").fill("5");
  await saveSetup(page);
  await expect(banner).toContainText("has the same priority and was started later");
  await expectAccessible(page);
  expect(await deliveredText(api, placement)).toBe("Front");

  await button(page, "Put this one first").click();
  await expect(banner).toContainText("This card is live");
  expect(await deliveredText(api, placement)).toBe("Behind");

  await api.patch(`/campaigns/${front.id}`, { priority: 9, rollout: 0.5 });
  await page.reload();
  await openSetup(page);
  await expect(banner).toContainText(`who are not taken by “${front.name}”`);
});

test("the list pauses a campaign, and filters by name and status", async ({ page, api }) => {
  const placement = await addPlacement(api);
  const behind = await goLive(api, placement, saying("Behind"));
  const front = await goLive(api, placement, saying("Front"));
  await page.goto("/campaigns");
  await expect(rowOf(page, behind.name)).toContainText("Hidden");
  await chooseAction(page, front.name, "Pause");
  await expect(rowOf(page, front.name)).toContainText("Paused");
  await expect(rowOf(page, behind.name)).not.toContainText("Hidden");

  await page.getByRole("radio", { name: "Paused" }).click();
  await expect(rowOf(page, front.name)).toBeVisible();
  await expect(rowOf(page, behind.name)).toHaveCount(0);
  await page.getByLabel("Search campaigns").fill(behind.name);
  await expect(page.getByText("No campaigns match")).toBeVisible();
});

test("a campaign whose card was archived says why it cannot resume", async ({ page, api }) => {
  const { id, card } = await goLive(api, await addPlacement(api), saying("Gone"));
  await api.post(`/campaigns/${id}/pause`);
  await api.post(`/cards/${card}/archive`);
  await page.goto(`/campaigns/${id}`);
  await button(page, "Resume").click();
  await expect(page.getByText("is archived. Restore it first.")).toBeVisible();
});
