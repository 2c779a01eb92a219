import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { column, row, text } from "@/lib/testing/cards";
import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/editor";

const ROOT = column("card", [
  text("title", { name: "Title", text: "Hi {{ user.name ?? 'you' }}" }),
  row("line", [text("off", { name: "Offer", text: "-20% today" }), text("price", { text: "$5" })]),
]);

async function chooseLanguage(page: Page, name: string) {
  await page.getByRole("button", { name: /^Language:/ }).click();
  await page.getByRole("menuitem", { name }).click();
}

async function addLanguage(page: Page, search: string) {
  await page.getByRole("button", { name: "Add a language" }).click();
  await page.getByRole("combobox", { name: "Search languages" }).fill(search);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("combobox", { name: "Search languages" })).toBeHidden();
}

test("a card is translated in the table and the inspector, and Arabic mirrors the canvas", async ({
  editor,
  page,
}) => {
  await editor.open(ROOT);
  await chooseLanguage(page, "Translations…");
  const dialog = page.getByRole("dialog", { name: "Translations" });
  await expect(dialog).toContainText("No translations yet");
  await addLanguage(page, "arab");
  const heading = dialog.getByRole("columnheader", { name: /^Arabic/ });
  await expect(heading).toContainText("2 missing");

  await dialog.getByRole("radio", { name: "Missing" }).click();
  await expect(dialog.getByRole("rowheader")).toHaveCount(2);
  const title = dialog.getByRole("textbox", { name: "Arabic: Title, text" });
  await title.fill("مرحبا");
  await expect(title).toHaveAccessibleDescription("It leaves out {{ user.name }}.");
  await expectAccessible(page);
  await title.press("Control+z");
  await expect(title).toHaveValue("");
  await title.fill("مرحبا {{ user.name ?? 'بك' }}");
  await dialog.getByRole("button", { name: "Remove Arabic" }).click();
  await dialog.getByRole("button", { name: "Undo" }).click();
  await expect(heading).toContainText("1 missing");
  await dialog.getByRole("button", { name: "Close" }).click();

  const offerLeads = async () =>
    (await editor.node("off").boundingBox()).x < (await editor.node("price").boundingBox()).x;
  expect(await offerLeads()).toBe(true);
  await chooseLanguage(page, "Arabic");
  await expect(editor.node("title")).toHaveText("مرحبا بك");
  expect(await offerLeads()).toBe(false);

  await editor.node("off").click();
  const translation = editor.inspector.getByRole("region", { name: "Translation" });
  await expect(translation).toContainText("change the card’s own English text");
  await translation.getByRole("textbox").fill("خصم اليوم");
  await expect(editor.node("off")).toHaveText("خصم اليوم");
  await editor.field("Text").fill("-20% only today");
  await expect(translation).toContainText("The original was “-20% today”.");
  await expectAccessible(page);
  await translation.getByRole("button", { name: "Still right" }).click();
  await expect(translation).not.toContainText("Outdated");
  await translation.getByRole("button", { name: "Show the original" }).click();
  await expect(editor.node("off")).toHaveText("-20% only today");

  await editor.saved();
  expect((await editor.api.get(`/cards/${editor.id}`)).card.translations.ar.off).toEqual({
    text: { text: "خصم اليوم", from: "-20% only today" },
  });
});

test("a block's texts go out as CSV, and come back as Excel saves them", async ({ editor, page, api }) => {
  const block = await api.post("/blocks", { name: "Offer", card: { schemaVersion: 1, root: ROOT } });
  await page.goto(`/blocks/${block.id}`);
  await editor.ready();
  await editor.command("Translations");
  await addLanguage(page, "fr");
  await page.getByRole("button", { name: "Export CSV" }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "With semicolons" }).click();
  const csv = await readFile(await (await download).path(), "utf8");
  expect(csv).toMatch(/^\ufeff"Node";"Key";"Where";"Status";"Original \(en\)";"French \(fr\)"\r\n/);
  expect(csv).toContain(`"off";"text";"Offer: Text";"fr missing";"'-20% today";""`);

  const dialog = page.getByRole("dialog");
  const choose = (bytes: string) =>
    dialog
      .locator("input[type=file]")
      .setInputFiles({ name: "back.csv", mimeType: "text/csv", buffer: Buffer.from(bytes, "latin1") });
  await choose("PK\x03\x04");
  await expect(dialog.getByRole("alert")).toContainText("This is a workbook");
  await choose("Texts;;\r\n;;\r\nNODE; Key;ru_RU\r\noff;text;'-20% \xe4\xe0\r\ngone;text;x\r\n");
  await expect(dialog.getByRole("alert")).toContainText(
    "Row 5: The card has no text “text” in a node “gone”.",
  );
  await expect(dialog.getByRole("table")).toContainText("-20% äà");
  await dialog.getByRole("combobox", { name: "Encoding" }).selectOption({ label: "Cyrillic (windows-1251)" });
  await expect(dialog.getByRole("status")).toHaveText(
    "1 new, 0 changed, 0 the same as now. It adds Russian (Russia).",
  );
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Import 1 translation" }).click();
  await expect(dialog.getByRole("textbox", { name: "Russian (Russia): Offer, text" })).toHaveValue("-20% да");
});
