import welcome from "@/examples/welcome.json" with { type: "json" };
import { card, column, text } from "@/lib/testing/cards";
import { expectAccessible } from "../support/axe";
import { boxesIn, expect, pointIn, test } from "../support/editor";

test("a selection becomes a block whose instances stay linked until they are detached", async ({
  editor,
  page,
}) => {
  test.slow();
  const dialog = page.getByRole("dialog");
  await editor.open(welcome.root, "Uses a block");
  const boxes = async () => (await boxesIn(editor.frame())).map(({ box }) => box);
  const before = await boxes();

  await editor.layer("actions").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Create a block…" }).click();
  await dialog.getByRole("textbox", { name: "Name", exact: true }).fill("Call to action");
  await dialog.getByRole("textbox", { name: "Parameter for Start shopping: text" }).fill("3 words");
  await dialog.getByRole("button", { name: "Create block" }).click();
  await expect(dialog.getByRole("alert")).toContainText("with letters a to z and digits");
  await dialog.getByRole("textbox", { name: "Parameter for Start shopping: text" }).fill("title");
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Create block" }).click();
  await editor.expectTree("card(title body actions)");
  expect(await boxes()).toEqual(before);

  await page.getByRole("tab", { name: "Blocks" }).click();
  await editor.drag(editor.tile("Call to action"), await pointIn(editor.node("title"), 0.5, 0.2));
  await editor.field("Title").fill("Browse");
  await expect(editor.node("block-1")).toHaveText("Browse");
  await editor.node("actions").getByText("Start shopping").click();
  expect(await editor.selection()).toEqual(["actions"]);
  await editor.button("Detach").click();
  await editor.expectTree("card(block-1 title body actions(shop-1 close-1))");

  await editor.node("block-1").click();
  await editor.inspector.getByRole("link", { name: "Edit block" }).click();
  await expect(page).toHaveTitle("Call to action · Cardstock");
  await page.getByRole("button", { name: "Parameters" }).click();
  await dialog.getByRole("checkbox", { name: /: fill$/ }).check();
  await dialog.getByRole("button", { name: "Apply" }).click();
  await editor.node("shop").click();
  await expect(editor.inspector.getByRole("group", { name: "Fill colour" })).toHaveText("Shop fill");
  await editor.field("Font size").fill("21");

  await page.getByRole("button", { name: "Used in" }).click();
  await page.getByRole("link", { name: "Uses a block" }).click();
  await expect(editor.node("block-1").getByText("Browse")).toHaveCSS("font-size", "21px");
  await expect(editor.node("shop-1")).toHaveCSS("font-size", "15px");
});

test("a block cannot be put into itself, and the Blocks page renames it and guards it while it is used", async ({
  editor,
  page,
  api,
}) => {
  const inner = await api.post("/blocks", {
    name: "Inner part",
    card: card(column("inner", [text("words")])),
  });
  const outer = await api.post("/blocks", {
    name: "Outer part",
    card: card({ id: "it", type: "block", block: inner.id }),
  });
  await page.goto(`/blocks/${outer.id}`);
  await editor.node("it").click();
  await editor.pick("Block", "Outer part");
  await expect(page.getByText("A block cannot contain itself")).toBeVisible();
  await page.goto(`/blocks/${inner.id}`);
  await page.getByRole("tab", { name: "Blocks" }).click();
  await expect(editor.tile("Outer part")).toBeDisabled();

  await page.getByRole("link", { name: "Blocks" }).click();
  const dialog = page.getByRole("dialog");
  const act = async (name, action) => {
    await page.getByRole("button", { name: `Actions for ${name}` }).click();
    await page.getByRole("menuitem", { name: action }).click();
  };
  await act("Inner part", "Where it is used");
  await expect(dialog.getByRole("link")).toHaveText(["Outer part"]);
  await page.keyboard.press("Escape");
  await expectAccessible(page);
  await act("Inner part", "Delete");
  await dialog.getByRole("button", { name: "Delete" }).click();
  await expect(dialog.getByRole("alert")).toContainText("used in “Outer part”");
  await page.keyboard.press("Escape");
  await act("Outer part", "Rename");
  await dialog.getByLabel("Name").fill("Wrapper");
  await page.keyboard.press("Enter");
  await act("Wrapper", "Delete");
  await dialog.getByRole("button", { name: "Delete" }).click();
  await expect(page.getByRole("link", { name: "Wrapper" })).toBeHidden();
});
