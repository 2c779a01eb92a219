import { card, column, text } from "@/lib/testing/cards";
import { expect, test } from "../support/editor";

const simple = () => column("card", [text("a"), text("b")]);
const texts = (root) => root.children.map((node) => node.text);

async function type(editor, id, words) {
  await editor.node(id).click();
  await editor.field("Text").fill(words);
  await expect(editor.node(id)).toHaveText(words);
}

const blockSaves = (page) => page.route("**/draft", (route) => route.abort());

test("edits made offline are saved when the network is back, or on the next visit", async ({
  editor,
  page,
  context,
}) => {
  await editor.open(simple());
  await type(editor, "a", "Online");
  await editor.saved();
  await context.setOffline(true);
  await type(editor, "a", "Offline");
  await expect(editor.status).toContainText("Your work is kept in this browser");
  await context.setOffline(false);
  expect(texts(await editor.saved())).toEqual(["Offline", "b"]);

  await context.setOffline(true);
  await type(editor, "b", "Last words");
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => page.isClosed()).toBe(true);
  await context.setOffline(false);
  const { revision, card: stored } = await editor.api.get(`/cards/${editor.id}`);
  expect(texts(stored.root)).toEqual(["Offline", "b"]);
  await editor.api.put(`/cards/${editor.id}/draft`, {
    revision,
    card: card(column("card", [text("a", { text: "Meanwhile" }), text("b")])),
  });

  const next = editor.inTab(await context.newPage());
  await next.visit(editor.id);
  await expect(next.node("b")).toHaveText("Last words");
  await expect.poll(async () => texts(await next.saved())).toEqual(["Meanwhile", "Last words"]);
  await expect(next.page.getByRole("button", { name: "Undo" })).toBeDisabled();
  expect(
    await next.page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("unsaved"))),
  ).toEqual([]);
});

test("a save whose answer is lost is not mistaken for someone else's", async ({ editor, page }) => {
  await editor.open(simple());
  await page.route("**/draft", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await type(editor, "a", "First");
  await expect(editor.status).toContainText("Cannot save now");
  await type(editor, "a", "First and second");
  expect(texts(await editor.saved())).toEqual(["First and second", "b"]);
});

test("two tabs' changes to different nodes merge, and undo takes back only one's own", async ({
  editor,
  page,
  context,
}) => {
  await editor.open(simple());
  const other = editor.inTab(await context.newPage());
  await other.visit(editor.id);
  await blockSaves(page);
  await type(editor, "a", "Here");
  await type(other, "b", "There");
  await other.saved();
  await page.unroute("**/draft");
  expect(texts(await editor.saved())).toEqual(["Here", "There"]);
  await expect(other.node("a")).toHaveText("Here");

  await page.getByRole("button", { name: "Undo" }).click();
  expect(texts(await editor.saved())).toEqual(["a", "There"]);
});

for (const [choice, kept, copied] of [
  ["Keep mine", "Mine", "Theirs"],
  ["Keep theirs", "Theirs", "Mine"],
]) {
  test(`a true conflict overwrites nothing, and “${choice}” loses neither side`, async ({
    editor,
    page,
    api,
  }) => {
    await editor.open(simple(), choice);
    await blockSaves(page);
    await type(editor, "a", "Mine");
    const theirs = column("card", [text("a", { text: "Theirs" }), text("b", { text: "Merged" })]);
    await api.put(`/cards/${editor.id}/draft`, { revision: 1, card: card(theirs) });
    await page.unroute("**/draft");

    const dialog = page.getByRole("dialog", { name: "This card was changed in two places" });
    await expect(dialog).toBeVisible();
    expect((await api.get(`/cards/${editor.id}`)).card.root).toEqual(theirs);
    await page.reload();
    await dialog.getByRole("button", { name: choice }).click();
    await expect(dialog).toBeHidden();
    expect(texts(await editor.saved())).toEqual([kept, "Merged"]);
    const { items } = await api.get(`/cards?search=${encodeURIComponent(`${choice} (conflicting copy)`)}`);
    expect(items.map((item) => texts(item.card.root))).toEqual([[copied, "Merged"]]);
  });
}

test("a card that is missing or cannot be fetched says so", async ({ editor, page }) => {
  await page.goto("/cards/nothing");
  await expect(page.getByText("There is no such card")).toBeVisible();
  const { id } = await editor.api.post("/cards", { name: "Far away", card: card(simple()) });
  await page.route(`**/api/v1/cards/${id}`, (route) => route.abort(), { times: 1 });
  await page.goto(`/cards/${id}`);
  await page.getByRole("button", { name: "Try again" }).click();
  await editor.ready();

  await page.getByRole("button", { name: "Far away" }).click();
  await page.getByRole("textbox", { name: "Title" }).fill("Near");
  await page.keyboard.press("Enter");
  await expect(page).toHaveTitle("Near · Cardstock");
});
