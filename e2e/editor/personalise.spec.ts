import { readFileSync } from "node:fs";
import { column, text } from "@/lib/testing/cards";
import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/editor";
import { openProblems, warning, warnings } from "../support/problems";

const example = (name) => JSON.parse(readFileSync(`examples/${name}.json`, "utf8"));
const mika = {
  name: "Mika",
  user: { firstName: "Mika", tier: "gold", points: 1200 },
  data: { item: { price: 80 } },
};
const cardOf = (children, samples = [mika]) => ({
  schemaVersion: 1,
  samples,
  root: column("card", children, { style: { padding: 16, gap: 8, background: "$surface" } }),
});

async function open(editor, card) {
  await editor.visit((await editor.api.post("/cards", { name: "Personal", card })).id);
}

const popover = (page) => page.getByRole("dialog", { name: "Personalise" });
const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const field = (scope, name) => scope.getByRole("textbox", { name, exact: true });
const choose = (scope, name, label) =>
  scope.getByRole("combobox", { name, exact: true }).selectOption({ label });

async function pickName(page, query) {
  await page.getByRole("combobox", { name: "Search values" }).fill(query);
  await expect(page.getByRole("option", { selected: true }).filter({ hasText: query })).toBeVisible();
  await page.keyboard.press("Enter");
}

async function showSample(page, name) {
  await page.getByRole("button", { name: /^Sample:/ }).click();
  await page.getByRole("menuitemradio", { name }).click();
  await expect(page.getByRole("menu")).toBeHidden();
}

test("texts and links take chips, picked or typed, and other controls are bound", async ({
  editor,
  page,
}) => {
  const cta = { id: "cta", type: "button", text: "Shop", onTap: [{ type: "open", url: "myapp://sale/" }] };
  await open(editor, cardOf([text("title", { text: "Hello " }), cta]));
  await editor.node("title").click();
  await editor.button("Personalise").click();
  await expect(page.getByRole("option", { name: /^First name/ })).toContainText("Mika");
  await expectAccessible(page);
  await pickName(page, "First name");
  await field(popover(page), "Default").fill("there");
  await button(popover(page), "Insert").click();
  await expect(editor.field("Text")).toBeFocused();
  await page.keyboard.type(", only {{data.item.price}}!");
  const chips = editor.field("Text").locator(".text-chip");
  await expect(chips).toHaveText(["First name", "Item price"]);
  await chips.last().click();
  await choose(popover(page), "Format", "Money");
  await choose(popover(page), "Currency", "EUR");
  await expect(popover(page).getByRole("status")).toHaveText("€80.00");
  await expectAccessible(page);
  await button(popover(page), "Apply").click();
  await expect(editor.node("title")).toHaveText("Hello Mika, only €80.00!");
  await expect(editor.layer("title")).toContainText("Hello [First name], only [Item price]!");

  await editor.button("Personalise text colour").click();
  await popover(page).getByRole("radio", { name: "If, then" }).click();
  await button(popover(page), "Add a rule").click();
  await pickName(page, "Tier");
  for (const [outcome, hex] of [
    ["Then", "B45309"],
    ["Else", "111111"],
  ]) {
    await button(popover(page), outcome).click();
    await field(page, "Hex colour").fill(hex);
    await page.keyboard.press("Escape");
    await expect(field(page, "Hex colour")).toBeHidden();
  }
  await button(popover(page), "Insert").click();
  await expect(editor.node("title")).toHaveCSS("color", "rgb(180, 83, 9)");

  await editor.button("Personalise font size").click();
  await popover(page).getByRole("radio", { name: "Expression" }).click();
  await field(popover(page), "Expression").fill("user.points /");
  await expect(popover(page).getByRole("alert")).toContainText("cannot be read");
  await expect(button(popover(page), "Insert")).toBeDisabled();
  await field(popover(page), "Expression").fill("user.points / 60");
  await button(popover(page), "Insert").click();
  await expect(editor.node("title")).toHaveCSS("font-size", "20px");
  await expect(editor.button("Points / 60")).toBeFocused();

  await editor.node("cta").click();
  const link = editor.inspector.getByRole("textbox", { name: /^Link/ });
  await editor.inspector.getByRole("button", { name: /^Personalise link/ }).click();
  await pickName(page, "Tier");
  await button(popover(page), "Insert").click();
  await expect(link.locator(".text-chip")).toHaveText("Tier");
  await link.press("End");
  await page.keyboard.type("?from=card");

  await editor.node("title").dblclick();
  const inPlace = field(page, "Text on the canvas");
  await expect(inPlace).toBeFocused();
  await page.keyboard.press("Control+b");
  await inPlace.locator(".text-chip").first().click();
  await field(popover(page), "Default").fill("friend");
  await page.keyboard.press("Enter");
  await expect(inPlace).toBeFocused();
  const [title, saved] = (await editor.saved()).children;
  expect(title.text).toEqual([
    {
      text: "Hello {{ user.firstName ?? 'friend' }}, only {{ money(data.item.price, 'EUR') }}!",
      style: { fontWeight: 700 },
    },
  ]);
  expect(title.style).toEqual({
    color: "{{ (user.tier == 'gold') ? '#B45309' : '#111111' }}",
    fontSize: "{{ user.points / 60 }}",
  });
  expect(saved.onTap[0].url).toBe("myapp://sale/{{ user.tier }}?from=card");
});

test("chips are pasted, reached by keyboard and deleted whole, and an input method composes beside them", async ({
  editor,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(editor, cardOf([text("title", { text: "Hi " })]));
  await editor.node("title").click();
  await editor.field("Text").focus();
  await page.evaluate(() => navigator.clipboard.writeText("{{ user.tier }}{{ user.firstName }}"));
  await page.keyboard.press("End");
  await page.keyboard.press("Control+v");
  await expect(editor.field("Text").locator(".text-chip")).toHaveText(["Tier", "First name"]);
  const session = await context.newCDPSession(page);
  for (const text of ["さ", "さま"])
    await session.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  await session.send("Input.insertText", { text: "様" });
  await expect(editor.node("title")).toHaveText("Hi goldMika様");

  for (const key of ["ArrowLeft", "Backspace", "ArrowLeft", "Enter"]) {
    await page.keyboard.press(key);
    await editor.selectionSettles();
  }
  await choose(popover(page), "Format", "Capitals");
  await button(popover(page), "Apply").click();
  await expect(editor.node("title")).toHaveText("Hi GOLD様");
});

test("rules show and hide a node, for samples that are edited and switched", async ({ editor, page }) => {
  await open(editor, example("price-drop"));
  await expect(editor.node("headline")).toHaveText("Mika, your saved jacket is on sale");
  await editor.node("perk").click();
  const section = editor.inspector.getByRole("region", { name: "Show only if" });
  await expect(field(section, "Compared with")).toHaveValue("gold");
  await button(section, "Add a rule").click();
  await pickName(page, "Points");
  const second = section.getByRole("group", { name: "Rule 2" });
  await choose(second, "Test", "is at least");
  await field(second, "Compared with").fill("500");
  await expect(editor.node("perk")).toHaveAttribute("data-mark", "hidden");
  await editor.choose("Rules that must hold", "Any of these");
  await expect(editor.node("perk")).not.toHaveAttribute("data-mark");
  const condition = async () => (await editor.saved()).children[1].children[1].visible;
  expect(await condition()).toBe("{{ user.tier == 'gold' || user.points >= 500 }}");

  await editor.command("Add a sample");
  const samples = page.getByRole("region", { name: "Samples" });
  await field(samples, "Name of the sample").fill("Newcomer");
  await field(samples, "Item name").fill("{{ now }} hat");
  await field(samples, "Points").fill("600");
  await expect(editor.node("headline")).toHaveText("Psst, your saved {{ now }} hat is on sale");
  await expect(editor.node("perk")).not.toHaveAttribute("data-mark");
  await expectAccessible(page);
  await editor.saved();
  expect((await editor.api.get(`/cards/${editor.id}`)).card.samples[1]).toEqual({
    name: "Newcomer",
    user: { points: 600 },
    data: { item: { name: "{{ now }} hat" } },
  });
  await showSample(page, "Very long values");
  await expect(editor.node("was")).toHaveText("$123,456.00");

  await button(section, "Write as an expression").click();
  await field(section, "Condition expression").fill("len(user.tier) + 1 > 4");
  await editor.node("headline").click();
  await editor.node("perk").click();
  await expect(field(section, "Condition expression")).toHaveValue("len(user.tier) + 1 > 4");
  expect(await condition()).toBe("{{ len(user.tier) + 1 > 4 }}");
});

test("a node repeats over a list, and has an empty state", async ({ editor, page }) => {
  await open(editor, cardOf([text("line", { text: "Try " })], example("picks").samples));
  await editor.node("line").click();
  await editor.button("Add repeat").click();
  await editor.button("Choose a list").click();
  await pickName(page, "Picks");
  await editor.button("Personalise").click();
  await pickName(page, "Item name");
  await button(popover(page), "Insert").click();
  await editor.field("Name of an item").fill("pick");
  await editor.field("Most copies").fill("2");
  await expect(editor.frame().locator('[data-node-id="line"]')).toHaveText([
    "Try Linen shirt",
    "Try Canvas tote",
  ]);
  await editor.button("Add an empty state").click();
  await editor.frame().getByText("Nothing here yet.").click();
  await editor.field("Text").fill("No picks");
  expect((await editor.saved()).children[0]).toMatchObject({
    text: "Try {{ pick.name }}",
    repeat: { each: "{{ data.picks }}", as: "pick", limit: 2, empty: { children: [{ text: "No picks" }] } },
  });

  await editor.node("card").click({ position: { x: 8, y: 8 } });
  await showSample(page, "Nothing yet");
  await expect(editor.frame().getByText("No picks")).toBeVisible();
  await page.getByRole("tab", { name: "Data" }).click();
  const samples = page.getByRole("region", { name: "Samples" });
  await button(samples, "Add an item").click();
  await field(samples, "Name").fill("Cap");
  await expect(editor.node("line")).toHaveText("Try Cap");
});

test("problems are found over all samples, and fixed", async ({ editor, page }) => {
  await open(
    editor,
    cardOf([
      text("hello", { text: "Hello {{ user.firstName }}" }),
      text("typo", { text: "{{ user.teir ?? '' }}" }),
      text("tight", {
        text: "A gift for {{ user.firstName ?? 'you' }} today",
        style: { height: 20, radius: 2 },
      }),
      text("price", { text: "{{ data.item.price }}" }),
      text("unseen", { text: "Faint", visible: "{{ user.tier == 'none' }}", style: { color: "$surface" } }),
    ]),
  );
  await openProblems(editor);
  expect(await warnings(page)).toEqual(["typo typo", "missing hello", "overflow tight"]);
  await expect(page.getByRole("list", { name: "Notes" })).toContainText("without Item price");
  await expect(warning(page, "missing hello")).toContainText(
    "not shown to people without First name, as in the sample “Missing values”",
  );
  await expectAccessible(page);
  await warning(page, "overflow tight")
    .getByRole("button", { name: /Very long values/ })
    .click();
  await expect(editor.node("hello")).toContainText("Maximiliana");
  await button(warning(page, "overflow tight"), "Let the box grow").click();
  await button(warning(page, "typo typo"), "Use user.tier").click();
  await button(warning(page, "missing hello"), "Add a default").click();
  await field(page, "Default for First name").fill("there");
  await page.keyboard.press("Enter");
  expect(await warnings(page)).toEqual([]);
  await showSample(page, "Missing values");
  await expect(editor.node("hello")).toHaveText("Hello there");
});

test.describe(() => {
  test.use({ jsonPane: true });

  test("an attribute from Settings is completed in the JSON, beside a repeat's names", async ({
    editor,
    page,
  }) => {
    const key = `city${Date.now()}`;
    await page.goto("/settings");
    await button(page, "New attribute").click();
    await field(page, "Key").fill("home town");
    await button(page, "Add attribute").click();
    await expect(page.getByRole("dialog")).toContainText("Write a key such as");
    await field(page, "Key").fill(key);
    await field(page, "Label").fill("Home town");
    await button(page, "Add attribute").click();
    await expect(page.getByRole("row", { name: key })).toContainText("Home town");
    await expectAccessible(page);

    await open(editor, example("picks"));
    await editor.findInJson("item.name");
    await editor.suggest("item.", "item.price");
    await editor.suggest("name + upp", "upper(text)", ".focused");
    await page.keyboard.press("Enter");
    await editor.suggest("user.ci", "Home town", ".focused");
    await page.keyboard.press("Enter");
    await expect(editor.json).toContainText(`item.name + upper(user.${key})`);
    await editor.saved();

    await page.goto("/settings");
    await button(page, "Actions for Home town").click();
    await page.getByRole("menuitem", { name: "Delete" }).click();
    await button(page, "Delete attribute").click();
    await expect(page.getByRole("dialog")).toBeHidden();
    await expect(page.getByRole("row", { name: key })).toBeHidden();
  });
});
