import type { Page } from "@playwright/test";
import { blankCard } from "@/lib/card/card";
import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/test";
import {
  addCard,
  addPlacement,
  button,
  chooseAction,
  goLive,
  rename,
  saveDraft,
  saying,
  unique,
} from "./support";

const tiles = (page: Page) => page.getByRole("list", { name: "Cards" }).getByRole("listitem");
const tile = (page: Page, name: string) =>
  tiles(page).filter({ has: page.getByRole("link", { name, exact: true }) });

test("a new card starts blank and opens in the editor", async ({ page, api }) => {
  const name = unique("Spring");
  await page.goto("/cards");
  await button(page, "New card").click();
  await expectAccessible(page);
  await page.getByRole("dialog").getByLabel("Name").fill("   ");
  await button(page, "Create card").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toHaveText("Enter a name.");
  await page.getByRole("dialog").getByLabel("Name").fill(name);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/\/cards\/.+/);
  expect(await api.get(new URL(page.url()).pathname)).toMatchObject({ name, card: blankCard() });
});

test("a tile shows the draft and how far it has got", async ({ page, api }) => {
  const draft = unique("<b>Draft</b>");
  const id = await addCard(api, draft, saying("First words"));
  const live = await goLive(api, await addPlacement(api), saying("Live words"));
  await page.goto("/cards");
  await expect(tile(page, draft).getByText("First words")).toBeVisible();
  await expect(tile(page, draft).getByText("Draft", { exact: true })).toBeVisible();
  await expect(tile(page, draft).getByRole("link")).toHaveAttribute("href", `/cards/${id}`);
  await expect(tile(page, live.name).getByText(/^v\d/)).toHaveText(["v1 live"]);
  await expect(tile(page, live.name)).not.toContainText("not published");
  await expectAccessible(page);

  await api.post(`/cards/${id}/versions`, {});
  await api.post(`/cards/${live.card}/versions`, {});
  await saveDraft(api, live.card, saying("Newer words"));
  await page.reload();
  await expect(tile(page, draft).getByText(/^v\d/)).toHaveText(["v1"]);
  await expect(tile(page, live.name).getByText(/^v\d/)).toHaveText(["v2", "v1 live"]);
  await expect(tile(page, live.name)).toContainText(/Newer words.*Edited .*, not published/);
});

test("search finds cards, a page at a time", async ({ page, api }) => {
  const name = unique("Batch");
  for (let index = 0; index < 26; index++) await addCard(api, `${name} ${index}`);
  await page.goto("/cards");
  await page.getByLabel("Search cards").fill(`${name} & more`);
  await expect(page.getByText("No cards match")).toBeVisible();
  await page.getByLabel("Search cards").fill(name.toUpperCase());
  await expect(tiles(page)).toHaveCount(24);
  await button(page, "Show more").click();
  await expect(tiles(page)).toHaveCount(26);
  await expect(button(page, "Show more")).toHaveCount(0);

  await chooseAction(page, `${name} 0`, "Archive");
  await expect(tiles(page)).toHaveCount(25);
});

test("a card can be renamed and duplicated", async ({ page, api }) => {
  const [before, after] = [unique("Before"), unique("After")];
  await addCard(api, before, saying("Same words"));
  await page.goto("/cards");
  await rename(page, before, after);
  await expect(button(page, `Actions for ${after}`)).toBeFocused();
  await expect(tile(page, before)).toHaveCount(0);
  await chooseAction(page, after, "Duplicate");
  await expect(tile(page, `${after} (copy)`)).toContainText("Same words");
  await expect(tile(page, after)).toBeVisible();
});

test("archiving can be undone at once, or later from the archive", async ({ page, api }) => {
  const name = unique("Old");
  await addCard(api, name);
  await page.goto("/cards");
  await chooseAction(page, name, "Archive");
  await expect(tile(page, name)).toHaveCount(0);
  await button(page, "Undo").click();
  await chooseAction(page, name, "Archive");
  await expect(tile(page, name)).toHaveCount(0);

  await page.getByRole("radio", { name: "Archived" }).click();
  await chooseAction(page, name, "Restore");
  await expect(tile(page, name)).toHaveCount(0);
  await page.getByRole("radio", { name: "Active" }).click();
  await expect(tile(page, name)).toBeVisible();
});

test("a live card is not archived, and the page says why", async ({ page, api }) => {
  const { name } = await goLive(api, await addPlacement(api), saying("Live"));
  await page.goto("/cards");
  await chooseAction(page, name, "Archive");
  await expect(page.getByText(`Pause or end the campaign “${name}”`)).toBeVisible();
  await expect(tile(page, name)).toBeVisible();
});
