import { column, row, text } from "@/lib/testing/cards";
import { expectAccessible } from "./support/axe";
import { expect, test } from "./support/editor";

const button = { id: "shop", type: "button", text: "Shop now" };
const sheet = (...children) =>
  column("card", children, { style: { padding: 16, gap: 12, radius: 16, background: "$surface" } });
const title = (words) => text("title", { text: words, style: { textStyle: "$title" } });

const FIRST = sheet(
  title("Spring sale"),
  text("terms", { text: "Terms apply" }),
  button,
  row("actions", [text("later")]),
);
const SECOND = sheet(
  text("badge", { text: "New" }),
  title("Summer sale"),
  row("actions", [button, text("later")]),
);

/** Publishes each root in turn, and returns the card's id. */
async function publishAll(api, steps) {
  const { id } = await api.post("/cards", { name: "Sale", card: { schemaVersion: 1, root: steps[0].root } });
  for (const [index, { root, ...body }] of steps.entries()) {
    await api.put(`/cards/${id}/draft`, { revision: index + 1, card: { schemaVersion: 1, root } });
    await api.post(`/cards/${id}/versions`, body);
  }
  return id;
}

async function openHistory(page) {
  await page.getByRole("button", { name: "History" }).click();
  return page.getByRole("dialog", { name: "History" });
}

test("two versions are compared as cards, in words and as JSON, and one is restored as one step", async ({
  page,
  editor,
  api,
}) => {
  await editor.visit(
    await publishAll(api, [
      { root: FIRST, note: "<b>Launch</b>" },
      { root: SECOND, note: "New season" },
    ]),
  );
  const dialog = await openHistory(page);
  const changes = dialog.getByRole("region", { name: "Changes" });
  await expect(changes).toContainText("No differences");
  await expect(dialog.getByRole("button", { name: /^Version 1/ })).toContainText(
    /<b>Launch<\/b>.+ · just now/,
  );

  await dialog.getByRole("button", { name: /^Version 2/ }).click();
  await expect(changes.getByRole("listitem")).toHaveText([
    "New: added to Card",
    "Title: text changed from “Spring sale” to “Summer sale”",
    "Shop now: moved into Actions",
    "Terms apply: removed from Card",
  ]);
  const side = (name) => dialog.locator(`[data-side=${name}]`);
  const marks = (name) =>
    side(name)
      .locator("[data-changed-node]")
      .evaluateAll((all) => all.map(({ dataset }) => `${dataset.changedNode} ${dataset.kinds}`));
  await expect.poll(() => marks("before")).toEqual(["title changed", "terms removed", "shop moved"]);
  await expect.poll(() => marks("after")).toEqual(["badge added", "title changed", "shop moved"]);
  const [mark, node] = await Promise.all(
    ["changed-node", "node-id"].map((key) => side("after").locator(`[data-${key}=shop]`).boundingBox()),
  );
  expect([node.x - mark.x, node.y - mark.y, mark.width - node.width].map(Math.round)).toEqual([3, 3, 6]);
  await expectAccessible(page);

  await changes.getByRole("button", { name: /^Shop now/ }).click();
  await expect(side("before").locator("[data-focused]")).toHaveAttribute("data-changed-node", "shop");
  await dialog.getByRole("radio", { name: "Dark" }).click();
  await expect(side("before").locator("[data-node-id=card]")).toHaveCSS(
    "background-color",
    "rgb(35, 35, 41)",
  );

  await dialog.getByRole("radio", { name: "JSON" }).click();
  await expect(dialog.locator(".editor.original .view-lines").first()).toContainText("Spring sale");
  await expect(dialog.locator(".editor.modified .line-insert").first()).toBeVisible();
  await expectAccessible(page);
  await dialog.getByRole("combobox", { name: "Right side" }).selectOption("Version 1");
  await dialog.getByRole("combobox", { name: "Left side" }).selectOption("Draft");
  await expect(changes).toContainText("Terms apply: added to Card");
  await expect(dialog.locator(".editor.original .view-lines").first()).toContainText("Summer sale");

  await dialog.getByRole("button", { name: "Restore to the draft" }).click();
  await expect(dialog).toBeHidden();
  await expect.poll(() => editor.saved()).toEqual(FIRST);
  await page.keyboard.press("Control+z");
  await expect.poll(() => editor.saved()).toEqual(SECOND);
  await expect(page.getByRole("button", { name: "Undo", exact: true })).toBeDisabled();
});

test("a live campaign goes back to what it showed before, from History and from its own page", async ({
  page,
  editor,
  api,
}) => {
  const { key: placement } = await api.post("/placements", { key: `history_${Date.now()}` });
  const goLive = { placement };
  const id = await publishAll(api, [
    { root: sheet(title("One")), goLive },
    { root: sheet(title("Never live")) },
    { root: sheet(title("Three")), goLive },
  ]);
  const delivered = async () =>
    (await api.post("/deliver", { placements: [placement] })).placements[placement][0];
  const shown = async () => (await delivered()).card.root.children[0].text;

  await editor.visit(id);
  const dialog = await openHistory(page);
  const version = (number) => dialog.getByRole("button", { name: new RegExp(`^Version ${number}`) });
  await expect(version(3)).toContainText(`Live in ${placement}`);
  await dialog.getByRole("button", { name: "Roll back to v1" }).click();
  await expect(version(1)).toContainText(`Live in ${placement}`);
  expect(await shown()).toBe("One");
  await version(3).click();
  await dialog.getByRole("button", { name: `Roll forward in ${placement}` }).click();
  await expect.poll(shown).toBe("Three");

  await page.goto(`/campaigns/${(await delivered()).campaign}`);
  await page.getByRole("tab", { name: "Setup" }).click();
  await page.getByRole("button", { name: "Roll back to v1" }).click();
  await expect(page.getByLabel("Version")).toHaveValue("1");
  expect(await shown()).toBe("One");
  await page.getByRole("button", { name: "Undo" }).click();
  await expect.poll(shown).toBe("Three");
});

test("a version keeps the brand that it was frozen with, and a difference in the brand alone is told as such", async ({
  page,
  editor,
  api,
}) => {
  const id = await publishAll(api, [{ root: FIRST }]);
  // Other tests share this studio's brand, so only this page sees the change.
  const library = await api.get("/library");
  library.brand.colors.primary.light = "#BE123C";
  await page.route("**/api/v1/library", (route) => route.fulfill({ json: library }));
  await editor.visit(id);
  const dialog = await openHistory(page);
  const changes = dialog.getByRole("region", { name: "Changes" });
  await expect(changes).toContainText("The card itself is the same");
  await expect(changes.getByRole("listitem")).toHaveText([
    "Brand colour Primary: changed from #4F46E5 to #BE123C in light mode",
  ]);
  const buttons = dialog.locator("[data-node-id=shop]");
  await expect(buttons.first()).toHaveCSS("background-color", "rgb(79, 70, 229)");
  await expect(buttons.last()).toHaveCSS("background-color", "rgb(190, 18, 60)");
  await expect(dialog.locator("[data-changed-node=shop]")).toHaveCount(2);
});

test("History says when it is empty or cannot load, and pages through many versions", async ({
  page,
  editor,
  api,
}) => {
  await editor.open(sheet(title("Unpublished")));
  await editor.command("History");
  const dialog = page.getByRole("dialog", { name: "History" });
  await expect(dialog).toContainText("No versions yet");
  await dialog.getByRole("button", { name: "Publish…" }).click();
  await expect(page.getByRole("dialog", { name: "Publish version 1" })).toBeVisible();

  const steps = Array.from({ length: 12 }, (_, index) => ({ root: sheet(title(`Take ${index + 1}`)) }));
  await editor.visit(await publishAll(api, steps));
  await page.route("**/versions?*", (route) => route.abort());
  await openHistory(page);
  await expect(dialog).toContainText("The versions could not be loaded");
  await page.unrouteAll();
  await dialog.getByRole("button", { name: "Try again" }).click();
  const versions = dialog.getByRole("button", { name: /^Version/ });
  await expect(versions).toHaveCount(10);
  await dialog.getByRole("combobox", { name: "Left side" }).selectOption("Version 1");
  await expect(dialog).toContainText("text changed from “Take 1” to “Take 12”");
  await dialog.getByRole("button", { name: "Show more" }).click();
  await expect(versions).toHaveCount(12);
});
