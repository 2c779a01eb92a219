import { addCard, addPlacement, button, saying, startTest, unique, variantRow } from "../pages/support";
import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/editor";

async function reword(page, from: string, to: string) {
  await page.locator("[data-frame]").first().getByText(from, { exact: true }).dblclick();
  await expect(page.getByRole("textbox", { name: "Text on the canvas" })).toBeFocused();
  await page.keyboard.type(to);
  await page.keyboard.press("Escape");
}

const publishButton = (page, name: string) =>
  page.getByRole("dialog").getByRole("button", { name, exact: true });

test("a card that was never published becomes a test against its edited copy", async ({
  page,
  editor,
  api,
}) => {
  const [name, placement] = [unique("Offer"), await addPlacement(api)];
  await editor.visit(await addCard(api, name, saying("Plain")));
  await page.keyboard.press("ControlOrMeta+k");
  await page.keyboard.type("as variant");
  await page.keyboard.press("Enter");
  await page.getByRole("dialog").getByLabel("Placement").selectOption(placement);
  await expectAccessible(page);
  await button(page, "Duplicate and edit").click();

  await expect(page.getByRole("region", { name: "Test" })).toContainText(`a variant in “${name} test”`);
  await reword(page, "Plain", "Bold");
  await button(page, "Publish").click();
  await expect(page.getByRole("checkbox", { name: `Update “${name} B” in the test` })).toBeChecked();
  await expectAccessible(page);
  await publishButton(page, "Publish").click();
  await page.getByRole("dialog").getByRole("link", { name: "Set up the test" }).click();
  await expect(variantRow(page, "Control").getByText("Plain")).toBeVisible();
  await expect(variantRow(page, `${name} B`).getByText("Bold")).toBeVisible();
  await expect(variantRow(page, `${name} B`).getByLabel("Share")).toHaveValue("50");
});

test("a running test takes a copy, a new version or an old one only after a warning", async ({
  page,
  editor,
  api,
}) => {
  const placement = await addPlacement(api);
  const { id, name, card } = await startTest(api, placement);
  const state = async () => {
    const { phase, variants } = await api.get(`/campaigns/${id}`);
    return { phase, versions: variants.map(({ version }) => version) };
  };
  const dialog = page.getByRole("dialog");
  await page.goto(`/campaigns/${id}`);
  await page.getByRole("tab", { name: "Setup" }).click();
  await variantRow(page, "Control").getByRole("button", { name: "Duplicate as variant" }).click();
  await expect(page.getByRole("region", { name: "Test" })).toContainText("stays as it is");
  await reword(page, "One", "Three");
  await button(page, "Publish").click();
  await dialog.getByLabel("Show it in").selectOption(placement);
  await expect(dialog.getByRole("alert")).toContainText(
    `The running test “${name}” will get no more people.`,
  );
  await dialog.getByLabel("Show it in").selectOption("");
  await publishButton(page, "Publish").click();
  await dialog.getByRole("link", { name: "Add it to the test" }).click();
  await expect(page.getByRole("list", { name: "Variants" }).getByText("Three")).toBeVisible();
  expect(await state()).toEqual({ phase: 1, versions: [1, 2] });
  await button(page, "Save").click();
  await button(page, "Begin a new phase").click();
  await expect.poll(state).toEqual({ phase: 2, versions: [1, 2, 1] });

  await editor.visit(card);
  await reword(page, "Two", "Four");
  await button(page, "Publish").click();
  await expect(dialog.getByRole("checkbox", { checked: false })).toHaveCount(2);
  await dialog.getByRole("checkbox", { name: "Variant B" }).check();
  await expect(dialog.getByRole("alert")).toContainText("People are assigned afresh");
  await expectAccessible(page);
  await button(page, "Publish and begin a new phase").click();
  await button(page, "Done").click();
  expect(await state()).toEqual({ phase: 3, versions: [1, 3, 1] });

  await button(page, "History").click();
  await button(page, "Roll back to v2").click();
  await button(page, "Begin a new phase").click();
  await expect.poll(state).toEqual({ phase: 4, versions: [1, 2, 1] });
});
