import { column, row, text } from "@/lib/testing/cards";
import { expect, pointIn, test } from "../support/editor";

const simple = () =>
  column("card", [text("a"), row("box", [text("b"), text("c")]), text("d")], {
    style: { padding: 16, gap: 16 },
  });

test("handles resize a node and change padding and gap, each in one step that Escape takes back", async ({
  editor,
  page,
}) => {
  await editor.open(simple());
  await editor.node("a").click();
  await editor.dragBy(editor.handle("end"), -129, 0);
  await editor.zoom(200);
  await editor.handle("bottom").scrollIntoViewIfNeeded();
  await editor.dragBy(editor.handle("bottom"), 0, 61);
  expect((await editor.saved()).children[0].style).toEqual({ width: 200, height: 50 });
  await editor.handle("end").dblclick();
  expect((await editor.saved()).children[0].style).toEqual({ height: 50 });

  await editor.zoom(100);
  await editor.layer("card").click();
  await editor.dragBy(editor.handle("padding-start"), 14, 0);
  await editor.dragBy(editor.handle("gap-0"), 0, 8);
  expect((await editor.saved()).style).toEqual({
    padding: { top: 16, end: 16, bottom: 16, start: 30 },
    gap: 24,
  });

  await editor.carry(editor.handle("gap-0"), await pointIn(editor.handle("gap-0"), 0.5, 0.5, 0, 30));
  await expect(editor.field("Gap")).toHaveValue("54");
  await page.keyboard.press("Escape");
  await editor.release();
  await expect(editor.field("Gap")).toHaveValue("24");
  await page.keyboard.press("Control+z");
  await expect(editor.field("Gap")).toHaveValue("16");
});

test("text is edited in place, with bold, italic, colour and links on spans", async ({ editor, page }) => {
  await editor.open(simple());
  await editor.node("a").dblclick();
  const field = page.getByRole("textbox", { name: "Text on the canvas" });
  const tool = (name) => editor.canvas.getByRole("button", { name, exact: true });
  await expect(field).toBeFocused();
  await page.keyboard.type("Save ");
  await page.keyboard.press("Control+b");
  await page.keyboard.type("20%");
  await page.keyboard.press("Control+b");
  await page.keyboard.type(" now");
  for (let step = 0; step < 3; step++) await page.keyboard.press("Shift+ArrowLeft");
  await editor.selectionSettles();
  await tool("Italic").click();
  await tool("Colour and size").click();
  await page.getByRole("button", { name: "Primary", exact: true }).click();
  await page.keyboard.press("Escape");
  await expect(field).toBeFocused();
  await tool("Add a link").click();
  await page.getByRole("textbox", { name: "Link of the selected words" }).fill("example.com/sale");
  await page.keyboard.press("Escape");
  await expect(field).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(field).toBeHidden();
  expect((await editor.saved()).children[0].text).toEqual([
    { text: "Save " },
    { text: "20%", style: { fontWeight: 700 } },
    { text: " " },
    {
      text: "now",
      style: { italic: true, color: "$primary", underline: true },
      onTap: [{ type: "open", url: "https://example.com/sale" }],
    },
  ]);
  await expect(editor.node("a", 1).getByText("20%")).toHaveCSS("font-weight", "700");
});

test("the caret stays put, Backspace deletes only letters, and a burst of typing is one step", async ({
  editor,
  page,
}) => {
  await editor.open(column("card", [text("a", { text: "ad" }), { id: "go", type: "button", text: "ad" }]));
  for (const id of ["a", "go"]) {
    await editor.node(id).click();
    await editor.field("Text").press("End");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.type("bxx");
    await page.keyboard.press("Backspace");
    await page.keyboard.press("Backspace");
    await page.keyboard.type("c");
    await expect(editor.node(id)).toHaveText("abcd");
    await page.keyboard.press("Control+z");
    await expect(editor.node(id)).toHaveText("ad");
  }
  await editor.node("a").dblclick();
  await expect(page.getByRole("textbox", { name: "Text on the canvas" })).toBeFocused();
  for (let step = 0; step < 4; step++) await page.keyboard.press("Backspace");
  expect((await editor.saved()).children[0]).toEqual({ id: "a", type: "text" });
});

test("Enter that confirms Japanese input adds no line", async ({ editor, page }) => {
  await editor.open(simple());
  await editor.node("a").dblclick();
  await expect(page.getByRole("textbox", { name: "Text on the canvas" })).toBeFocused();
  const devtools = await page.context().newCDPSession(page);
  for (const typed of ["に", "にほん", "日本"]) {
    await devtools.send("Input.imeSetComposition", {
      text: typed,
      selectionStart: typed.length,
      selectionEnd: typed.length,
    });
  }
  await devtools.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    code: "Enter",
    windowsVirtualKeyCode: 229,
  });
  await devtools.send("Input.insertText", { text: "日本" });
  await expect.poll(async () => (await editor.saved()).children[0].text).toBe("日本");
  await page.keyboard.press("Enter");
  await page.keyboard.type("b");
  await expect.poll(async () => (await editor.saved()).children[0].text).toBe("日本\nb");
});

test("copy, cut and paste work between cards and tabs, and every copy has fresh ids", async ({
  editor,
  page,
  context,
}) => {
  await editor.open(simple());
  await editor.layer("box").click();
  await page.keyboard.press("Control+c");
  await page.keyboard.press("Control+v");
  await editor.expectTree("card(a box(b c) box-1(b-1 c-1) d)");
  await editor.node("d").click();
  await page.keyboard.press("Control+x");
  await editor.expectTree("card(a box(b c) box-1(b-1 c-1))");

  const other = editor.inTab(await context.newPage());
  await other.open(column("card", [text("d")]));
  await other.node("d").click();
  await other.page.keyboard.press("Control+v");
  await other.node("d").click({ button: "right" });
  await other.page.getByRole("menuitem", { name: "Paste", exact: true }).click();
  await other.expectTree("card(d d-2 d-1)");
});

test("the references inside a copy follow it, and those to the outside stay", async ({ editor, page }) => {
  const goTo = (...targets) => targets.map((target) => ({ type: "scrollTo", target }));
  await editor.open(
    column("card", [row("box", [text("b", { onTap: goTo("c", "d") }), text("c")]), text("d")]),
  );
  await editor.layer("box").click();
  await page.keyboard.press("Control+d");
  await editor.expectTree("card(box(b c) box-1(b-1 c-1) d)");
  expect((await editor.saved()).children[1].children[0].onTap).toEqual(goTo("c-1", "d"));
});

test("the context menu wraps, unwraps, duplicates, renames and copies a style", async ({ editor, page }) => {
  await editor.open(
    column("card", [text("a", { style: { color: "$primary", width: 90 } }), text("b"), text("c")]),
  );
  const menu = async (target, item) => {
    await target.click({ button: "right" });
    await page.getByRole("menuitem", { name: item, exact: true }).click();
    await expect(page.getByRole("menu")).toBeHidden();
  };
  await menu(editor.node("a"), "Copy style");
  await editor.layer("b").click();
  await editor.layer("c").click({ modifiers: ["Shift"] });
  await menu(editor.node("b"), "Paste style");
  expect((await editor.saved()).children.map(({ style }) => style)).toEqual([
    { color: "$primary", width: 90 },
    { color: "$primary" },
    { color: "$primary" },
  ]);
  await menu(editor.node("c"), "Wrap in a row");
  await menu(editor.layer("row-1"), "Duplicate");
  await menu(editor.layer("row-1"), "Unwrap");
  await editor.expectTree("card(a b c row-2(b-1 c-1))");

  await menu(editor.layer("row-2"), "Rename layer");
  await page.getByRole("textbox", { name: "Layer name" }).fill("Prices");
  await page.keyboard.press("Enter");
  await page.getByRole("treeitem", { name: "Prices" }).locator("[data-toggle]").click();
  await expect(editor.layer("b-1")).toBeHidden();
  await editor.node("c-1").click();
  await expect(editor.layer("b-1")).toBeVisible();
});

test("the keyboard selects, moves, re-parents, adds and deletes, and each is announced", async ({
  editor,
  page,
}) => {
  await editor.open(simple());
  await page.keyboard.press("Control+z");
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
  await page.keyboard.press("Alt+1");
  for (const [key, announcement] of [
    ["ArrowDown", "Selected Card."],
    ["ArrowDown", "Selected a. Position 1 of 3 in Card."],
    ["Alt+ArrowRight", "Moved a. Position 1 of 3 in Box."],
    ["Alt+ArrowDown", "Moved a. Position 2 of 3 in Box."],
    ["Shift+ArrowDown", "Selected 2 layers. Position 3 of 3 in Box."],
    ["Alt+ArrowLeft", "Moved 2 layers. Position 3 of 4 in Card."],
    ["Control+g", "Wrapped in Column. Position 2 of 3 in Card."],
    ["End", "Selected d. Position 3 of 3 in Card."],
    ["Delete", "Deleted d."],
  ]) {
    await page.keyboard.press(key);
    await expect(editor.announcements).toHaveText(announcement);
  }
  await editor.command("Add button");
  await expect(page.getByRole("tree")).toBeFocused();
  await editor.expectTree("card(box(b) column-1(a c button-1))");

  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toContainText(
    "Move out of its container",
  );
  await page.keyboard.press("Delete");
  await page.keyboard.press("Escape");
  await expect(editor.layer("button-1")).toBeVisible();
});

test("the canvas zooms around the pointer and pans, and the panels resize and stay so", async ({
  editor,
  page,
}) => {
  await editor.open(simple());
  await editor.zoom(200);
  await editor.node("b").scrollIntoViewIfNeeded();
  const before = await pointIn(editor.node("b"));
  await page.mouse.move(before.x, before.y);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect(page.getByRole("button", { name: "Zoom: 257%" })).toBeVisible();
  const zoomed = await pointIn(editor.node("b"));
  expect(Math.hypot(zoomed.x - before.x, zoomed.y - before.y)).toBeLessThan(3);

  await editor.canvas.focus();
  await page.keyboard.down("Space");
  await editor.drag(zoomed, { x: zoomed.x - 20, y: zoomed.y - 30 });
  await page.keyboard.up("Space");
  expect((await pointIn(editor.node("b"))).y).toBeCloseTo(zoomed.y - 30, 0);
  await editor.expectTree("card(a box(b c) d)");

  await editor.dragBy(page.getByRole("separator", { name: "Resize the inspector" }), -60, 0);
  await page.getByRole("separator", { name: "Resize the inspector" }).press("ArrowLeft");
  await page.reload();
  expect((await editor.inspector.boundingBox()).width).toBe(288 + 60 + 16 - 1);
});

test("device frames are added, rotated, darkened and removed", async ({ editor, page }) => {
  await editor.open(column("card", [text("a")], { style: { background: "$surface" } }));
  await page.getByRole("button", { name: "2 devices" }).click();
  for (const name of ["iPhone SE", "Pixel", "Tablet", "Desktop"])
    await page.getByRole("checkbox", { name }).check();
  await page.getByRole("textbox", { name: "Custom width" }).fill("300");
  await page.getByRole("dialog").getByRole("button", { name: "Add" }).click();
  await page.keyboard.press("Escape");
  const sizes = () =>
    page
      .locator("[data-frame]")
      .evaluateAll((frames) => frames.map((frame) => `${frame.clientWidth}×${frame.clientHeight}`));
  expect(await sizes()).toEqual([
    "393×852",
    "360×640",
    "375×667",
    "412×915",
    "820×1180",
    "1280×800",
    "300×568",
  ]);

  const phone = page.getByRole("region", { name: "iPhone 16" });
  await editor.zoom(100);
  await expect(editor.node("card")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await phone.getByRole("button", { name: "Switch to dark" }).click();
  await expect(editor.node("card")).toHaveCSS("background-color", "rgb(35, 35, 41)");
  await phone.getByRole("button", { name: "Rotate" }).click();
  await expect(editor.node("card")).toHaveCSS("width", "820px");
  await page
    .getByRole("region", { name: "Desktop" })
    .getByRole("button", { name: "Remove this device" })
    .click();
  expect(await sizes()).toEqual(["852×393", "360×640", "375×667", "412×915", "820×1180", "300×568"]);
});
