import { column, text } from "@/lib/testing/cards";
import { expect, test } from "../support/editor";

test.use({ jsonPane: true });

const simple = () =>
  column(
    "card",
    Array.from({ length: 12 }, (_, index) => text(`t${index}`, { text: `Line ${index}.` })),
  );

test("the JSON mirrors edits and the selection, both ways", async ({ editor, page }) => {
  await editor.open(simple());
  await expect(editor.json).toContainText('"schemaVersion"');
  await editor.node("t9").click();
  await editor.field("Font size").fill("31");
  await expect(editor.json).toContainText('"style": { "fontSize": 31 }');

  await editor.json.getByText('"t10"').click();
  await expect.poll(() => editor.selection()).toEqual(["t10"]);
  await editor.findInJson("Line 3");
  await page.keyboard.type("Typed");
  await expect(editor.node("t3")).toHaveText("Typed.");
  await expect.poll(() => editor.selection()).toEqual(["t3"]);

  await page.keyboard.press("Control+z");
  await expect(editor.node("t3")).toHaveText("Line 3.");
  await page.keyboard.press("Control+z");
  await expect(editor.node("t9")).toHaveCSS("font-size", "15px");
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
});

test("completion, hover help and errors come from the card's schema", async ({ editor, page }) => {
  const hosts = new Set();
  page.on("request", (request) => hosts.add(new URL(request.url().replace(/^blob:/, "")).host));
  await editor.open(column("card", [], { style: { align: "start" } }));
  await editor.findInJson("align");
  await editor.suggest("justi", "justify", ".focused");
  await page.keyboard.press("Enter");
  await expect(editor.json).toContainText('{ "justify": "start" }');
  await editor.findInJson("start");
  await editor.suggest("betw", "between");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("status", { name: "JSON status" })).toContainText("“between”, not “betw”");
  await expect(editor.json.locator(".squiggly-error").first()).toBeAttached();

  await editor.json.getByText('"justify"').hover({ force: true });
  await expect(
    page.getByRole("tooltip").filter({ hasText: "Where children sit along the container." }),
  ).toBeVisible();
  expect([...hosts].filter(Boolean)).toEqual([new URL(page.url()).host]);
});

test("half-typed JSON is never overwritten or thrown away unasked", async ({ editor, page }) => {
  await editor.open(simple());
  const status = page.getByRole("status", { name: "JSON status" });
  await editor.findInJson("Line 0.");
  await page.keyboard.insertText("\\way");
  await expect(status).toContainText(/Line \d+, column \d+/);
  await expect(editor.node("t0")).toHaveText("Line 0.");

  // Through a canvas edit, another tab of the panel and a reload.
  await editor.node("t1").click();
  await editor.field("Text").fill("From the inspector");
  await page.getByRole("tab", { name: "Delivered output" }).click();
  await expect(page.getByRole("tabpanel", { name: "Delivered output" })).toContainText(
    '"text": "From the inspector"',
  );
  await page.getByRole("tab", { name: "JSON" }).click();
  await editor.saved();
  await page.reload();
  await expect(status).toBeVisible();
  await editor.findInJson("\\way");
  await page.keyboard.insertText("Finished");
  await expect(status).toBeHidden();
  await expect(editor.node("t0")).toHaveText("Finished");
  expect((await editor.saved()).children.slice(0, 2).map((node) => node.text)).toEqual([
    "Finished",
    "From the inspector",
  ]);

  await editor.findInJson("t2");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Shift+ArrowLeft");
  await page.keyboard.insertText("3");
  await expect(status).toContainText("Two nodes have the id “t3”");
  await page.getByRole("button", { name: "Discard my typing" }).click();
  await expect(editor.json).toContainText('"t2"');
  await expect(status).toBeHidden();
});
