import priceDrop from "@/examples/price-drop.json" with { type: "json" };
import { column, row, text } from "@/lib/testing/cards";
import { expectAccessible } from "../support/axe";
import { expect, pointIn, test, type Editor } from "../support/editor";
import { loggedBy } from "../support/site";

async function open(editor: Editor, card: object) {
  await editor.visit((await editor.api.post("/cards", { name: "Test card", card })).id);
}

const cardOf = (children, keys = {}) => ({
  schemaVersion: 2,
  ...keys,
  root: column("card", children, { style: { padding: 16, gap: 16, background: "$surface" } }),
});
const tall = { style: { height: 60, padding: 12 } };
const copies = (editor: Editor, id: string) => editor.frame().locator(`[data-node-id="${id}"]`);

test("Preview runs the card, logs what it does, and edits nothing", async ({ editor, page }) => {
  const extras = [
    text("cart", { text: "{{ host.cart.count }} in the cart", visible: "{{ host.cart.count > 0 }}" }),
    { id: "close", type: "button", text: "Close", onTap: [{ type: "dismiss" }] },
  ];
  const root = { ...priceDrop.root, children: [...priceDrop.root.children, ...extras] };
  await open(editor, { ...priceDrop, remember: { liked: { days: 1 } }, root });
  const before = await editor.saved();
  await editor.layer("headline").click();
  await page.getByRole("radio", { name: "Preview" }).click();
  const panel = page.getByRole("region", { name: "Preview" });
  const entries = panel.getByRole("listitem");
  const tap = (name: string) => editor.frame().getByRole("button", { name, exact: true }).click();

  await tap("Like");
  expect(await loggedBy(page)).toEqual([]);
  await tap("Use coupon");
  await expect(entries).toHaveText([
    "Open a link myapp://item/j%2017%2Fb?coupon=SAVE20 tap · Use coupon",
    "liked = true",
    "Set a value liked · value true tap · Like",
  ]);
  await expect(panel.getByRole("definition")).toHaveText("true");
  await panel.getByLabel("host.cart.count").fill("3");
  await expect(editor.node("cart")).toHaveText("3 in the cart");
  await expectAccessible(page);

  await tap("Close");
  await expect(editor.frame()).toContainText("The card was closed");
  for (const key of ["Delete", "Control+d", "Control+x", "Alt+ArrowDown"]) await page.keyboard.press(key);
  await editor.command("Restart the preview");
  await expect(editor.node("like")).toHaveAccessibleName("Unlike");
  await panel.getByRole("button", { name: "Forget remembered" }).click();
  await expect(editor.node("like")).toHaveAccessibleName("Like");
  await expect(entries).toHaveCount(0);

  await page.keyboard.press("Alt+p");
  await expect(editor.canvas).toBeVisible();
  expect([await editor.selection(), await editor.saved()]).toEqual([["headline"], before]);

  await open(editor, { ...priceDrop, samples: [{ name: "Nobody" }] });
  await editor.command("Switch between Design and Preview");
  await expect(editor.frame().getByRole("status")).toContainText(/would be served nothing.*data\.item\.name/);
});

test("Design reaches every page, tab, copy, empty state and hidden node", async ({ editor, page }) => {
  const repeat = { each: [1, 2, 3], empty: text("none") };
  await open(
    editor,
    cardOf([
      { id: "pages", type: "carousel", children: [text("one", tall), column("two", [text("deep", tall)])] },
      { id: "tabs", type: "tabs", children: [text("a", { tab: "First" }), text("b", { tab: "Second" })] },
      {
        id: "strip",
        type: "scroller",
        children: ["near", "far"].map((id) => text(id, { style: { width: 400 } })),
      },
      row("line", [text("cell")], { repeat }),
      text("secret", { visible: "{{ user.vip }}" }),
    ]),
  );
  await expect(editor.node("deep")).toBeHidden();
  await editor.layer("deep").click();
  await expect(editor.node("deep")).toBeVisible();
  await editor.frame().locator("[data-turns-to=one]").click();
  await expect(editor.node("one")).toBeVisible();
  await expect(editor.layer("one")).toHaveAttribute("aria-selected", "true");
  await editor.frame().getByText("Second").click();
  await expect(editor.node("b")).toBeVisible();
  await expect(editor.layer("b")).toHaveAttribute("aria-selected", "true");
  await editor.layer("far").click();
  await expect(editor.node("far")).toBeInViewport({ ratio: 0.7 });

  await copies(editor, "cell").last().click();
  await expect(editor.layer("cell")).toHaveAttribute("aria-selected", "true");
  await expect(editor.layer("line")).toHaveAccessibleDescription(/repeats/);
  await editor.layer("none").click();
  await expect(editor.node("none")).toBeVisible();
  await expect(copies(editor, "line")).toHaveCount(0);
  await expect(page.getByText("Showing the empty state")).toBeVisible();

  await editor.node("secret").click();
  await expect(editor.layer("secret")).toHaveAttribute("aria-selected", "true");
  await expect(editor.layer("secret")).toHaveAccessibleDescription(/has a condition/);
  expect(await editor.node("secret").evaluate((node) => getComputedStyle(node, "::after").content)).toBe(
    '"Hidden"',
  );
  await expectAccessible(page);
});

for (const locale of ["en", "ar"])
  test(`drops land right among pages, tabs, copies and empty states in ${locale}`, async ({ editor }) => {
    const wide = { style: { width: 60, height: 40 } };
    await open(
      editor,
      cardOf(
        [
          text("x", { style: { height: 30 } }),
          { id: "pages", type: "carousel", children: [text("p1", tall), text("p2", tall), text("p3", tall)] },
          { id: "tabs", type: "tabs", children: [text("t1"), text("t2")] },
          {
            id: "strip",
            type: "scroller",
            children: [text("s1", { ...wide, repeat: { each: [1, 2, 3] } }), text("s2", wide)],
          },
          column("list", [text("gone", { repeat: { each: [], empty: text("none") } }), text("last", tall)]),
        ],
        { locale },
      ),
    );
    const along = (share: number) => (locale === "ar" ? 1 - share : share);
    const moveTo = async (target, fx: number, fy: number, parent: string, expected: string[]) => {
      await editor.drag(editor.layer("x"), await pointIn(target, along(fx), fy));
      const childrenOf = async () =>
        (await editor.saved()).children.find(({ id }) => id === parent).children.map(({ id }) => id);
      await expect.poll(childrenOf).toEqual(expected);
    };
    await editor.layer("p2").click();
    await moveTo(editor.node("p2"), 0.8, 0.5, "pages", ["p1", "p2", "x", "p3"]);
    await expect(editor.node("x")).toBeVisible();
    await moveTo(editor.frame().locator("[data-turns-to=t2]"), 0.2, 0.5, "tabs", ["t1", "x", "t2"]);
    await moveTo(copies(editor, "s1").last(), 0.2, 0.5, "strip", ["s1", "x", "s2"]);
    await moveTo(editor.node("last"), 0.5, 0.2, "list", ["gone", "x", "last"]);
  });
