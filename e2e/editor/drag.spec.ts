import { column, row, stack, text } from "@/lib/testing/cards";
import { boxesIn, expect, pointIn, test } from "../support/editor";

const tall = (id) => text(id, { style: { height: 40 } });
const simple = () =>
  column("card", [tall("a"), column("box", [tall("b"), tall("c")]), tall("d")], { style: { padding: 16 } });
const long = () =>
  column(
    "card",
    Array.from({ length: 60 }, (_, index) => tall(`t${index}`)),
  );
const idsOf = (node) => node.children.map(({ id }) => id);

test("the layout holds still during a drag, a line shows the landing, and the drop is one undo step", async ({
  editor,
  page,
}) => {
  await editor.open(simple());
  const before = await boxesIn(editor.frame());
  await editor.carry(editor.node("a"), await pointIn(editor.node("c"), 0.5, 0.3));
  const line = await pointIn(page.locator('[data-drop="line"]'));
  expect(line.y).toBeCloseTo((await editor.node("c").boundingBox()).y, 0);
  expect(await boxesIn(editor.frame())).toEqual(before);
  await editor.release();
  await editor.expectTree("card(box(b a c) d)");
  await expect(editor.announcements).toHaveText("Moved a. Position 2 of 3 in Box.");

  await editor.node("d").click();
  await page.keyboard.press("Control+z");
  await editor.expectTree("card(a box(b c) d)");
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
});

for (const percent of [50, 200]) {
  test(`a drop lands under the pointer at ${percent}% zoom, in a scrolled canvas`, async ({ editor }) => {
    await editor.open(long());
    await editor.zoom(percent);
    await editor
      .node("t45")
      .evaluate((element) => element.scrollIntoView({ block: "center", inline: "center" }));
    expect(await editor.canvas.evaluate((canvas) => canvas.scrollTop)).toBeGreaterThan(300);
    expect((await editor.node("t45").boundingBox()).height).toBeCloseTo((40 * percent) / 100, 0);
    await editor.drag(editor.tile("Divider"), await pointIn(editor.node("t45"), 0.5, 0.7));
    await editor.drag(editor.node("t43"), await pointIn(editor.node("t47"), 0.5, 0.3));
    expect(idsOf(await editor.saved()).slice(42, 49)).toEqual([
      "t42",
      "t44",
      "t45",
      "divider-1",
      "t46",
      "t43",
      "t47",
    ]);
  });
}

test("a drop released while still moving lands where the button came up", async ({ editor, page }) => {
  await editor.open(simple());
  await editor.carry(editor.tile("Divider"), editor.node("a"));
  // No move is reported between the last hover and the release.
  const end = await pointIn(editor.node("d"), 0.5, 0.8);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Input.dispatchMouseEvent", {
    type: "mouseReleased",
    button: "left",
    clickCount: 1,
    ...end,
  });
  await editor.expectTree("card(a box(b c) d divider-1)");
});

test("before, inside and after a container are all reachable, also where nested ones share an edge", async ({
  editor,
  page,
}) => {
  await editor.open(
    column("card", [column("outer", [column("inner", [tall("a")])])], { style: { padding: 16 } }),
  );
  for (const [edge, dy, tree] of [
    [0, 2, "card(divider-1 outer(inner(a)))"],
    [0, 6, "card(outer(divider-1 inner(a)))"],
    [0, 13, "card(outer(inner(divider-1 a)))"],
    [1, -13, "card(outer(inner(a divider-1)))"],
    [1, -6, "card(outer(inner(a) divider-1))"],
    [1, -2, "card(outer(inner(a)) divider-1)"],
  ]) {
    await editor.drag(editor.tile("Divider"), await pointIn(editor.node("a"), 0.5, edge, 0, dy));
    await editor.expectTree(tree);
    await page.keyboard.press("Control+z");
  }
});

test("a narrow column beside a wide one, an empty container and a grid take their own drops", async ({
  editor,
}) => {
  const narrow = column("narrow", [tall("n")], { style: { width: 24 } });
  const wide = column("wide", [tall("w")], { style: { width: "fill" } });
  const grid = { id: "grid", type: "grid", children: ["g1", "g2", "g3", "g4"].map(tall) };
  await editor.open(column("card", [row("pair", [narrow, wide]), row("empty"), grid]));
  await editor.drag(editor.tile("Icon"), await pointIn(editor.node("n"), 0.5, 0.65));
  await editor.drag(editor.tile("Icon"), editor.node("empty", 1));
  await editor.drag(editor.node("g1"), await pointIn(editor.node("g3"), 0.8, 0.5));
  await editor.expectTree("card(pair(narrow(n icon-1) wide(w)) empty(icon-2) grid(g2 g3 g1 g4))");
});

test("a node cannot be dropped into itself, Escape cancels, and a drop outside does nothing", async ({
  editor,
  page,
}) => {
  await editor.open(simple());
  await editor.drag(editor.layer("box"), await pointIn(editor.layer("c"), 0.5, 0.1));
  await editor.drag(await pointIn(editor.node("b"), 0.3), await pointIn(editor.node("c"), 0.3));
  expect(await editor.selection()).toEqual(["box"]);

  await editor.carry(editor.node("a"), await pointIn(editor.node("d"), 0.5, 0.8));
  await expect(page.locator('[data-drop="line"]')).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.locator("[data-drop]")).toHaveCount(0);
  await editor.release();
  expect(await editor.selection()).toEqual(["a"]);

  await editor.drag(editor.tile("Text"), editor.inspector);
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
  await editor.expectTree("card(a box(b c) d)");
});

test("dragging near an edge scrolls the canvas and the layers", async ({ editor, page }) => {
  await editor.open(long());
  for (const panel of [editor.canvas, page.getByRole("tree")]) {
    await editor.carry(editor.tile("Divider"), await pointIn(panel, 0.3, 1, 0, -16));
    await expect.poll(() => panel.evaluate((element) => element.scrollTop)).toBeGreaterThan(400);
    await page.keyboard.press("Escape");
    await editor.release();
  }
});

test("a multi-selection moves whole and in order", async ({ editor }) => {
  await editor.open(simple());
  await editor.node("d").click();
  await editor.node("a").click({ modifiers: ["Shift"] });
  await editor.drag(editor.node("d"), await pointIn(editor.node("c"), 0.5, 0.3));
  await editor.expectTree("card(box(b a d c))");
  expect(await editor.selection()).toEqual(["a", "d"]);
});

test("the layers panel takes new nodes, and reorders and re-parents at any depth", async ({ editor }) => {
  await editor.open(simple());
  await editor.drag(editor.tile("Row"), await pointIn(editor.layer("c"), 0.5, 0.1));
  await editor.drag(editor.layer("a"), editor.layer("row-1"));
  await editor.expectTree("card(box(b row-1(a) c) d)");
  // Below a last child, the pointer's place across the row picks the depth.
  await editor.drag(editor.layer("b"), await pointIn(editor.layer("c"), 0.6, 0.9));
  await editor.expectTree("card(box(row-1(a) c b) d)");
  await editor.drag(editor.layer("a"), await pointIn(editor.layer("b"), 0, 0.9, 16));
  await editor.expectTree("card(box(row-1() c b) a d)");
  await editor.drag(editor.layer("d"), editor.node("row-1"));
  await editor.tile("Spacer").click();
  await editor.expectTree("card(box(row-1(d spacer-1) c b) a)");
});

test("in a stack a node goes where it is put, and snaps to the edges and the middle", async ({
  editor,
  page,
}) => {
  const badge = text("badge", { style: { width: 60, height: 20 } });
  await editor.open(
    column("card", [stack("pile", [badge], { style: { width: 300, height: 200, padding: 10 } })]),
  );
  const style = async () => (await editor.saved()).children[0].children[0].style;

  await editor.dragBy(editor.node("badge"), 33, 21);
  expect(await style()).toMatchObject({ anchor: "top-start", offset: { x: 33, y: 21 } });

  await editor.carry(editor.node("badge"), await pointIn(editor.node("pile"), 0.5, 0.5, 3, -2));
  await expect(page.locator('[data-drop="guide"]')).toHaveCount(2);
  await editor.release();
  expect(await style()).toEqual({ width: 60, height: 20, anchor: "center" });

  await editor.zoom(200);
  await editor
    .node("pile")
    .evaluate((element) => element.scrollIntoView({ block: "center", inline: "center" }));
  await editor.drag(editor.node("badge"), await pointIn(editor.node("pile"), 1, 1, -82, -60));
  await editor.canvas.press("Shift+ArrowUp");
  expect(await style()).toEqual({ width: 60, height: 20, anchor: "bottom-end", offset: { y: -20 } });

  const spot = await pointIn(editor.node("pile"), 0.4, 0.3);
  await editor.drag(editor.tile("Icon"), spot);
  const icon = await pointIn(editor.node("icon-1"));
  expect(Math.hypot(icon.x - spot.x, icon.y - spot.y)).toBeLessThan(10);
});
