import { column, text } from "@/lib/testing/cards";
import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/editor";

const pages = { id: "pages", type: "carousel", children: [text("one"), text("two")] };
const interactive = {
  schemaVersion: 2,
  root: column("card", [text("hello", { text: "Hi {{ user.name }}" }), pages]),
};

test("using something newer offers to raise the target", async ({ editor, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await editor.open(column("card", [text("title")]));
  const target = page.getByRole("button", { name: /^Target: / });
  expect((await page.getByRole("tree").boundingBox()).height).toBeGreaterThan(280);

  await editor.tile("Progress").click();
  await expect(editor.layer("progress-1")).toContainText("schema 2");
  await expect(editor.inspector).toContainText(
    "Needs schema 2 for the progress. This card targets schema 1.",
  );
  await page.getByRole("button", { name: "Raise the target", exact: true }).click();
  await expect(target).toHaveText("Schema 2");
  await expect(editor.inspector).toContainText("Older apps get no card at all.");

  // A toast hands the focus back as it goes, which would close the menu.
  await expect(page.locator("[data-sonner-toast]")).toHaveCount(0);
  await target.click();
  await page.getByRole("menuitemradio", { name: /^Schema 1/ }).click();
  await editor.command("Show problems");
  await page
    .getByRole("list", { name: "Problems" })
    .getByRole("button", { name: "Raise the target to 2" })
    .click();
  await expect(target).toHaveText("Schema 2");

  await editor.button("Write a fallback").click();
  expect(await editor.selection()).toEqual(["progress-2"]);
  await expect(editor.node("filled-1")).toBeVisible();
  await expect(page.locator("[data-reach]")).toContainText(/fallback|Reaches/);
});

test("each schema version is shown side by side, and its fallbacks are written and edited there", async ({
  editor,
  page,
  api,
}) => {
  const card = { ...interactive, samples: [{ name: "Mika", user: { name: "Mika" } }] };
  await editor.visit((await api.post("/cards", { name: "Pages", card })).id);
  await page.getByRole("button", { name: /^Target: / }).click();
  await page.getByRole("menuitem", { name: "Compare schema versions" }).click();
  const older = editor.frame(1);
  await expect(older).toContainText("Schema 1 apps get nothing");
  await expect(older).toContainText("“Pages” is too new for them");
  await expectAccessible(page);

  await older.getByRole("button", { name: "Write the missing fallbacks" }).click();
  await editor.node("one-1", 1).click();
  await editor.field("Text").fill("Just the one");
  await expect(editor.node("one-1", 1)).toHaveText("Just the one");
  await expect(editor.node("one")).toHaveText("one");
  await editor.layer("pages").click();
  await expect(editor.frame().locator("[data-handle]").first()).toBeAttached();

  await page.getByRole("radio", { name: "Preview" }).click();
  await expect(page.getByRole("region", { name: "iPhone 16, schema 1" })).toContainText("Just the one");
  await page.getByRole("radio", { name: "Design" }).click();

  await page.getByRole("tab", { name: "Delivered output" }).click();
  const output = page.getByRole("tabpanel", { name: "Delivered output" });
  await expect(output).toContainText(/Hi Mika.*carousel/s);
  await output.getByRole("radio", { name: "Schema 1" }).click();
  await expect(output).toContainText("Just the one");
  await expect(output).not.toContainText("carousel");

  await page
    .getByRole("combobox", { name: "This device’s app" })
    .nth(1)
    .selectOption({ label: "The latest app" });
  await expect(editor.node("pages", 1)).toBeVisible();
});

test("the editor, a placement and a campaign say what last week's requests get", async ({
  editor,
  page,
  api,
}) => {
  await api.post("/placements", { key: "reach_top", name: "Reach top" });
  const { id } = await api.post("/cards", { name: "Reach", card: interactive });
  const { live } = await api.post(`/cards/${id}/versions`, { goLive: { placement: "reach_top" } });
  await editor.visit(id);
  const line = page.locator("[data-reach]");
  await expect(line).toHaveText("Schema 1 apps get nothing · no requests last week");

  const user = { attributes: { name: "Mika" } };
  for (const [schemaVersion, appVersion] of [
    [2, "5.0"],
    [2, "5.0"],
    [3, "6.0"],
    [1, "4.2"],
  ])
    await api.post("/deliver", {
      placements: ["reach_top"],
      user,
      client: { schemaVersion, platform: "ios", appVersion },
    });
  await editor.visit(id);
  await expect(line).toHaveText("Reaches 75% of last week’s requests · 25% get nothing");

  await page.getByRole("button", { name: "Publish", exact: true }).click();
  const reach = page.getByRole("dialog").getByRole("region", { name: "Reach" });
  await expect(reach.getByRole("listitem")).toHaveText(["Full card 75%", "Fallback 0%", "Nothing 25%"]);
  await expect(reach).toContainText("Of 4 requests for reach_top");
  // The dialog grows when the check's warnings arrive, which moves the button.
  await expect(page.getByRole("dialog").getByRole("button", { name: /^Publish/ })).toBeEnabled();
  await reach.getByRole("button", { name: "Write the missing fallbacks" }).click();
  await expect(reach.getByRole("listitem")).toHaveText(["Full card 75%", "Fallback 25%", "Nothing 0%"]);
  await page.keyboard.press("Escape");
  await expect(line).toHaveText("Reaches 100% of last week’s requests · 25% get a fallback");
  await expect(editor.status).toContainText(/saved/i);

  await api.post("/deliver", { placements: ["reach_top"], client: { schemaVersion: 2 } });
  await page.goto(`/campaigns/${live[0].campaign}`);
  await expect(page.getByRole("region", { name: /^Withheld/ }).getByRole("listitem")).toHaveText([
    /missing or unusable user\.name.*“hello”.*1$/,
    /too old.*“pages”.*1$/,
  ]);
  await expectAccessible(page);

  await page.goto("/placements");
  await page
    .getByRole("row", { name: /Reach top/ })
    .getByRole("button")
    .last()
    .click();
  await page.getByRole("menuitem", { name: "See which apps ask for it" }).click();
  await expect(page.getByRole("dialog").getByRole("row").nth(1).getByRole("cell")).toHaveText([
    "ios",
    "5.0",
    "2",
    "2",
    "40%",
  ]);
  await expectAccessible(page);
});
