import { mergeTests } from "@playwright/test";
import { column, text } from "@/lib/testing/cards";
import { expectAccessible } from "../support/axe";
import { expect, pointIn, test as withEditor } from "../support/editor";
import { test as withService } from "../support/example-service";
import { openProblems, warning, warnings } from "../support/problems";

const test = mergeTests(withEditor, withService);

const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const field = (scope, name) => scope.getByRole("textbox", { name, exact: true });
const group = (scope, name) => scope.getByRole("group", { name, exact: true });
const radio = (scope, name) => scope.getByRole("radio", { name, exact: true });
const tab = (page, name) => button(page.getByRole("navigation", { name: "Screens" }), name);

async function open(editor, children, schemaVersion = 3) {
  const root = column("card", children, { style: { padding: 16, gap: 12, background: "$surface" } });
  await editor.visit((await editor.api.post("/cards", { name: "Flow", card: { schemaVersion, root } })).id);
}

async function enter(input, words) {
  await input.fill(words);
  await input.press("Enter");
}

async function pickName(page, query) {
  await page.getByRole("combobox", { name: "Search values" }).fill(query);
  await expect(page.getByRole("option", { selected: true }).filter({ hasText: query })).toBeVisible();
  await page.keyboard.press("Enter");
}

test("a form is built with a field that follows another, checks its rules in Preview, and has a fallback", async ({
  editor,
  page,
}) => {
  await open(editor, [text("title", { text: "Tell us" })], 1);
  await radio(page, "Forms").click();
  await editor.tile("Form").click();
  await button(editor.inspector, "Raise the target to 3").click();
  await editor.tile("Radio").click();
  await editor.field("Label").fill("Happy?");
  await editor.button("Add an option").click();
  await field(group(editor.inspector, "Option 3"), "Text").fill("Not sure");

  // A drop between the form's fields makes a second text field, which gets a name of its own.
  await editor.drag(editor.tile("Text field"), await pointIn(editor.node("radio-1"), 0.5, 0.9));
  await expect(editor.field("Field name")).toHaveValue("answer2");
  await editor.field("Label").fill("Email");
  await editor.pick("Kind", "Number");
  await expect(editor.field("Shortest")).toBeHidden();
  await editor.pick("Kind", "Email");
  await editor.inspector.getByRole("switch", { name: "Required" }).click();
  await editor.button("Add show only if").click();
  await editor.button("Add a rule").click();
  await pickName(page, "Happy?");
  await editor.field("Compared with").fill("not_sure");
  await editor.layer("radio-1").click();
  await enter(editor.field("Field name"), "Is happy");
  await editor.expectTree("card(title form-1(textField-1 radio-1 textField-2 submit-1))");
  expect((await editor.saved()).children[1].children[2]).toMatchObject({
    kind: "email",
    required: true,
    visible: "{{ form.isHappy == 'not_sure' }}",
  });

  await editor.layer("submit-1").click();
  await field(group(editor.inspector, "When it succeeds"), "Message").fill("Got it");
  await openProblems(editor);
  expect(await warnings(page)).toEqual([]);
  await expectAccessible(page);
  await editor.command("Write the missing fallbacks");
  // It speaks of versions until the studio has had requests, which another test may have made.
  await expect(page.locator("[data-reach]")).toContainText(/Schema 1 and 2 apps get a fallback|Reaches 100%/);

  await radio(page, "Preview").click();
  const app = editor.frame();
  await expect(app.getByLabel("Your answer")).toBeVisible();
  await expect(app.getByLabel("Email")).toBeHidden();
  await radio(app, "Not sure").check();
  await button(app, "Send").click();
  await expect(app).toContainText("This is required.");
  await app.getByLabel("Email").fill("mika@example.com");
  await button(app, "Send").click();
  await expect(page.getByText("Got it").first()).toBeVisible();
  await expect(app.getByLabel("Email")).toBeHidden();
});

test("a second screen takes a parameter from its link, which follows a new name and is flagged once dead", async ({
  editor,
  page,
}) => {
  await open(editor, [{ id: "more", type: "button", text: "More", onTap: [{ type: "open" }] }]);
  await tab(page, "Add a screen").click();
  await enter(field(page, "Screen name"), "Details");
  await expect(tab(page, "Details")).toHaveAttribute("title", "Nothing opens this screen");
  await editor.tile("Text").click();
  await editor.field("Text").fill("About {{ params.title }}");
  await tab(page, "Screen actions").click();
  await page.getByRole("menuitem", { name: "Edit this screen’s parameters" }).click();
  await editor.button("Add a parameter").click();
  await editor.field("Default").fill("tea");
  await enter(editor.field("Name of the parameter"), "drink");
  await expect(editor.node("text-1")).toHaveText("About tea");

  // A table's row and an app bar take drops, and a drawer shows while it is selected.
  await editor.layer("content-1").click();
  await radio(page, "Flows").click();
  await editor.tile("Table").click();
  await editor.button("Add column").click();
  await button(group(editor.inspector, "Column 2"), "Remove this column and its cells").click();
  await editor.drag(editor.tile("Icon"), await pointIn(editor.node("row-1"), 0.4, 0.5));
  await editor.drag(editor.tile("Icon"), editor.node("appBar-1"));
  await editor.layer("content-1").click();
  await editor.tile("Drawer").click();
  await expect(editor.node("drawer-1")).toBeVisible();
  await editor.layer("text-1").click();
  await expect(editor.node("drawer-1")).toBeHidden();
  await editor.saved();
  const [bar, content] = (await editor.api.get(`/cards/${editor.id}`)).card.screens.details.root.children;
  expect(
    [bar, content.children[1].children[0]].map(({ children }) => children.map(({ type }) => type).join()),
  ).toEqual(["icon", "text,icon,text"]);

  await tab(page, "Main").click();
  await editor.node("more").click();
  await editor.pick("Action", "Open a screen");
  await editor.pick("What to open", "Details");
  await editor.field("Drink").fill("coffee");
  await tab(page, "Details").click();
  await tab(page, "Screen actions").click();
  await page.getByRole("menuitem", { name: "Rename this screen" }).click();
  await enter(field(page, "Screen name"), "Drink details");
  await editor.command("Delete this screen");
  await expect(tab(page, "Main")).toHaveAttribute("title", /does not exist/);
  await openProblems(editor);
  await expect(page.getByRole("list", { name: "Problems" })).toContainText("no screen called “drinkDetails”");
  await button(page, "Undo").click();
  await expect(tab(page, "Drink details")).toHaveAttribute("aria-current", "true");

  await editor.command("Duplicate this screen");
  await enter(field(page, "Screen name"), "Spare");
  await tab(page, "Main").click();
  expect(await warnings(page)).toEqual(["unopened screen-2"]);
  await warning(page, "unopened screen-2").getByRole("button").click();
  await expect(tab(page, "Spare")).toHaveAttribute("aria-current", "true");
  expect(await editor.selection()).toEqual(["screen-2"]);
  await expectAccessible(page);

  await radio(page, "Preview").click();
  await button(editor.frame(), "More").click();
  await expect(editor.frame().getByText("About coffee")).toBeVisible();
  await button(editor.frame(), "Back").click();
  await expect(button(editor.frame(), "More")).toBeVisible();
});

test("a remote list and a source are bound by clicking in their sample replies", async ({
  editor,
  page,
  service,
}) => {
  await open(editor, [text("title", { text: "Shop" })]);
  await radio(page, "Flows").click();
  await editor.tile("Remote").click();
  await editor.pick("Connector", "Example");
  await editor.field("Path").fill("/nowhere");
  await editor.button("Fetch a sample").click();
  await expect(editor.inspector.getByRole("alert")).toContainText("404");
  await editor.field("Path").fill("/products");
  await editor.button("Fetch a sample").click();
  await expect(editor.button("Use only items")).toBeVisible();
  await editor.button("Use only items").click();
  await editor.button("Show price").click();
  await expect(editor.node("item-1")).toHaveText("Linen shirt no. 130.5");
  await editor.pick("Pages", "By number");
  await expectAccessible(page);
  await editor.button("Edit the error state").click();
  await expect(editor.node("retry-1")).toBeVisible();
  await expect(editor.node("item-1")).toBeHidden();
  await editor.layer("text-5").click();
  await editor.button("Show id").click();
  const remote = (await editor.saved()).children[1];
  expect([remote.pick, remote.sample.length]).toEqual(["items", 3]);
  expect(remote.children[0].children.map((node) => node.text)).toEqual(["{{ item.name }}", "{{ item.id }}"]);

  await editor.node("title").click();
  await page.getByRole("tab", { name: "Data" }).click();
  await button(page, "Add a source").click();
  const source = page.getByRole("dialog", { name: "Source source" });
  await source.getByRole("combobox", { name: "Connector" }).selectOption("example");
  await field(source, "Path").fill("/products/{{ user.favourite ?? 2 }}");
  await expect(source).toContainText("Anyone can forge user.favourite");
  await button(source, "Fetch a sample").click();
  await button(source, "Show name").click();
  await expect(editor.node("title")).toHaveText("Canvas tote no. 2");
  await page.keyboard.press("Escape");
  await openProblems(editor);
  expect(await warnings(page)).toEqual(["unverified card", "typo card"]);
  await page.getByRole("tab", { name: "Delivered output" }).click();
  await expect(page.getByRole("tabpanel", { name: "Delivered output" })).toContainText(
    '"connector": "example"',
  );

  await radio(page, "Preview").click();
  await expect(editor.frame().getByText("Wool scarf no. 3")).toBeVisible();
  await expect(editor.frame().getByText("Denim jacket no. 4")).toBeVisible();
  service.switches.failing = true;
  await button(page, "Restart").click();
  await expect(editor.frame()).toContainText("This could not be loaded.");
  service.switches.failing = false;
  await button(editor.frame(), "Try again").click();
  await expect(editor.frame().getByText("Denim jacket no. 4")).toBeVisible();
});
