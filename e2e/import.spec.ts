import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { DIVKIT, FIGMA, YOSEF } from "@/lib/formats/testing/layouts";
import { expectAccessible } from "./support/axe";
import { expect, test } from "./support/editor";
import { chooseFiles, holdFiles } from "./support/files";

test.use({ permissions: ["clipboard-read", "clipboard-write"], jsonPane: true });

const fileOf = (name: string, buffer: Buffer) => ({ name, mimeType: "application/json", buffer });
const dialogIn = (page: Page) => page.getByRole("dialog", { name: "Import a layout" });

async function paste(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("Control+v");
}

test("a layout that is pasted, chosen or dropped is previewed with its report, and becomes a card that works", async ({
  page,
  editor,
}) => {
  await page.goto("/cards");
  await page.getByRole("button", { name: "New card" }).click();
  await page.getByRole("button", { name: "Import a layout" }).click();
  const dialog = dialogIn(page);
  const [preview, create, format] = [
    dialog.getByRole("region", { name: "Preview" }),
    dialog.getByRole("button", { name: "Create card" }),
    dialog.getByLabel("Format"),
  ];
  await expect(preview).toContainText("Nothing to show yet");
  await expect(create).toBeDisabled();

  await dialog.getByLabel("JSON to import").fill('{\n  "type" "text" }');
  await expect(dialog.getByRole("alert")).toContainText("Line 2, column 10: a colon is missing.");
  await dialog.getByLabel("JSON to import").fill(JSON.stringify(YOSEF));
  await expect(format).toContainText("Detected: Yosef");
  await format.selectOption("Figma");
  await expect(dialog.getByRole("alert")).toContainText("no Figma frame");

  await chooseFiles(
    dialog.getByRole("button", { name: "Choose a file" }),
    fileOf("Spring.json", Buffer.from(JSON.stringify(FIGMA))),
  );
  await expect(preview).toContainText("Half price");
  await dialog.getByLabel("Frame").selectOption("Terms");
  await expect(preview).toHaveText("Small print");
  await expect(dialog).toContainText("Nothing was approximated or left out.");
  await dialog.getByRole("button", { name: "Cancel" }).click();

  const drop = await holdFiles(
    page,
    { x: 700, y: 500 },
    fileOf("Offer.json", Buffer.from(JSON.stringify(DIVKIT), "utf16le")),
  );
  await expect(page.getByText("Drop a layout to import it")).toBeVisible();
  await drop();
  await expect(dialog.getByRole("list", { name: "Import report" })).toContainText(
    "card.states[0].div.items[2].transform",
  );
  await expect(dialog.getByLabel("Name")).toHaveValue("Offer");
  await expectAccessible(page);
  await create.click();

  await editor.ready();
  await expect(editor.node("count")).toHaveText("7 likes, 3 each");
  await page
    .getByRole("radio", { name: "Preview" })
    .or(page.getByRole("button", { name: "Preview", exact: true }))
    .click();
  await page.getByRole("button", { name: "Like", exact: true }).first().click();
  await expect(page.getByText("8 likes, 4 each").first()).toBeVisible();
  await expect(page.getByText("Liked", { exact: true }).first()).toBeVisible();
});

test("the editor takes JSON as people have it, and offers to import another format", async ({
  page,
  editor,
}) => {
  await editor.open({ id: "card", type: "column", children: [{ id: "old", type: "text", text: "Old" }] });
  const dialog = dialogIn(page);
  const pasteOverJson = async (text: string) => {
    await editor.json.getByRole("textbox", { name: /^Card JSON/ }).focus();
    await page.keyboard.press("Control+a");
    await paste(page, text);
  };

  await pasteOverJson(
    "Here:\n```json\n{ “id”: “card”,\u00a0“type”: “column”, // from a blog\n“children”: [{ “id”: “hi”, “type”: “text”, “text”: “It’s “on”” },] }\n```",
  );
  await expect(editor.node("hi")).toHaveText("It’s “on”");
  await expect(editor.json).toContainText('"schemaVersion": 1');

  await editor.node("hi").click();
  await paste(page, JSON.stringify(YOSEF));
  await dialog.getByRole("button", { name: "Add to this card" }).click();
  await expect(editor.node("card")).toHaveText("It’s “on”OláSim");

  await pasteOverJson(JSON.stringify(DIVKIT));
  await expect(dialog.getByLabel("Format")).toContainText("Detected: DivKit");
  await dialog.getByRole("button", { name: "Replace this card" }).click();
  await expect(editor.node("count")).toBeVisible();
  await expect(editor.json).toContainText('"schemaVersion": 2');
  await page.keyboard.press("Control+z");
  await expect(editor.node("card")).toHaveText("It’s “on”OláSim");
});

test("the Figma plugin's window copies what it is sent", async ({ page }) => {
  await page.goto("/healthz");
  await page.setContent(readFileSync("examples/figma-plugin/ui.html", "utf8"));
  await page.evaluate(() => postMessage({ pluginMessage: { status: "Offer", json: '{"nodes":{}}' } }));
  await page.getByRole("button", { name: "Copy for Cardstock" }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('{"nodes":{}}');
});
