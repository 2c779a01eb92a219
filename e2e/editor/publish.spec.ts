import welcome from "@/examples/welcome.json" with { type: "json" };
import { column, text } from "@/lib/testing/cards";
import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/editor";

test("an unfinished card cannot be published, and a live one moves to its new version in one step", async ({
  editor,
  page,
  api,
}) => {
  await api.post("/placements", { key: "checkout", name: "Checkout" });
  await editor.open(column("card", [text("a"), { id: "photo", type: "image" }]), "Offer");
  const dialog = page.getByRole("dialog");
  const open = () => page.getByRole("button", { name: "Publish", exact: true }).click();
  const delivered = async () =>
    (await api.post("/deliver", { placements: ["checkout"] })).placements.checkout.map(
      ({ card }) => card.root.children[0].text,
    );

  await open();
  await expect(dialog.getByRole("button", { name: "Publish", exact: true })).toBeDisabled();
  await dialog.getByRole("button", { name: /no picture yet/ }).click();
  await expect(dialog).toBeHidden();
  expect(await editor.selection()).toEqual(["photo"]);
  await editor.button("Delete").click();

  await open();
  await dialog.getByLabel("Show it in").selectOption({ label: "Checkout" });
  await dialog.getByRole("button", { name: "Publish and go live" }).click();
  await dialog.getByRole("button", { name: "Done" }).click();
  await editor.node("a").click();
  await editor.field("Text").fill("Second");
  expect(await delivered()).toEqual(["a"]);

  await page.route("**/versions", (route) => route.abort(), { times: 1 });
  await open();
  await expect(dialog.getByRole("checkbox", { name: /Update “Offer”/ })).toBeChecked();
  await dialog.getByRole("button", { name: "Publish and go live" }).click();
  await expect(dialog.getByRole("alert")).toContainText("cannot be reached");
  await dialog.getByRole("button", { name: "Publish and go live" }).click();
  await expect(dialog).toContainText("Version 2 is live");
  expect(await delivered()).toEqual(["Second"]);
});

test.describe(() => {
  test.use({ jsonPane: true });

  test("axe finds nothing serious in the editor or its dialogs", async ({ editor, page }) => {
    test.slow();
    await editor.open(welcome.root);
    await expect(editor.json).toBeVisible();
    await editor.node("title").click();
    await expect(editor.field("Text")).toBeVisible();
    await expectAccessible(page);
    await editor.layer("card").click();
    await editor.button("Gradient colour 1").click();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    for (const name of ["Command palette", "Keyboard shortcuts", "Publish"]) {
      await page.getByRole("button", { name, exact: true }).click();
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press("Escape");
    }
  });
});
