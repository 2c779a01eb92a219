import type { Page } from "@playwright/test";
import { resolveCard } from "@/lib/resolve/resolve";
import { column, library, row, text } from "@/lib/testing/cards";
import { button } from "./pages/support";
import { expectAccessible } from "./support/axe";
import { bundle } from "./support/site";
import { bareTest as test, expect } from "./support/test";

/** An app whose calls wait in `calls` until the test answers them. */
const APP = `
  import { StrictMode } from "react";
  import { createRoot } from "react-dom/client";
  import { CardView } from "@cardstock/sdk";

  Object.assign(window, { calls: [], heard: [], rendered: new Set() });
  const components = { Probe: ({ name }) => void rendered.add(name) };
  const onCall = (values) => new Promise((resolve, reject) => calls.push({ values, resolve, reject }));
  createRoot(document.querySelector("main")).render(
    <StrictMode>
      <CardView {...given} {...{ components, onCall }} onTrack={(name) => heard.push(name)} onSkip={({ message }) => heard.push(message)} />
    </StrictMode>,
  );`;

let app: Promise<string>;

async function show(page: Page, children, { theme = "light", locale = "en", above = 0, ...keys }: any = {}) {
  const root = column("card", children, { style: { gap: 12, background: "$surface" } });
  const resolution: any = resolveCard(
    { schemaVersion: 3, ...keys, root },
    { library, baseUrl: "" },
    { client: { locale } },
  );
  expect(resolution.reason).toBeUndefined();
  await page.setViewportSize({ width: 400, height: 700 });
  await page.setContent(`<!doctype html><html lang="en"><title>App</title>
    <body style="margin: ${above}px 0 0; font-family: sans-serif"><main></main>`);
  const given = JSON.stringify({ card: resolution.card, theme });
  await page.addScriptTag({
    content: `window.given = ${given}; ${await (app ??= bundle(APP, { format: "iife" }))}`,
  });
  await expect(nodeIn(page, "card")).toBeVisible();
}

const nodeIn = (page: Page, id: string) => page.locator(`[data-node-id="${id}"]`);
const press = (id: string, ...onTap: object[]) => ({ id, type: "button", text: id, onTap });
const track = (name: string) => ({ type: "track", name });
const field = (type: string, id: string, keys = {}) => ({ id, type, label: id, ...keys });
const probe = (name: string) => ({
  id: `probe-${name}`,
  type: "custom",
  component: "Probe",
  props: { name, value: `{{ form.${name} }}` },
});

test("every kind of field works, in the dark and from right to left", async ({ page }) => {
  const options = [1, 2].map((value) => ({ value, text: `Option ${value}` }));
  const fields = [
    field("textField", "name", { autoFocus: true, hint: "As on your card", onChange: [track("changed")] }),
    field("textField", "amount", { kind: "number", max: 5000 }),
    field("textField", "secret", { kind: "password" }),
    field("select", "size", { options, placeholder: "Choose" }),
    field("radio", "kind", { options }),
    field("checkbox", "locked", { value: true, readOnly: true }),
    field("textField", "off", { required: true, disabled: true }),
    field("slider", "volume", { max: 10, step: 2 }),
    field("date", "time", { kind: "time", min: "09:00" }),
    field("duration", "length", { value: "PT45M" }),
    field("picker", "person", { connector: "c" }),
    {
      id: "tabs",
      type: "tabs",
      children: [
        text("first", { tab: "First" }),
        field("checkbox", "terms", { tab: "Terms", required: true }),
      ],
    },
    probe("name"),
    probe("amount"),
    press("Send", { type: "submit" }),
  ];
  const form = {
    id: "form",
    type: "form",
    onCancel: [track("cancelled")],
    style: { padding: 16, gap: 12 },
    children: fields,
  };
  await show(page, [form], { theme: "dark", locale: "he", above: 900 });
  const name = page.getByRole("textbox", { name: "name" });
  await expect(name).toBeFocused();
  await expect(name).toHaveAccessibleDescription("As on your card");
  expect(await page.evaluate("rendered.clear(), scrollY")).toBe(0);
  await page.keyboard.type("M");
  await name.dispatchEvent("keydown", { key: "Enter", isComposing: true });
  await page.keyboard.press("Escape");
  expect(await page.evaluate("[[...rendered], heard]")).toEqual([["name"], ["changed", "cancelled"]]);
  await expect(page.locator("[aria-invalid]")).toHaveCount(0);

  await page.getByLabel("amount").fill("12,345");
  await page.getByLabel("secret").fill("hush");
  await expect(page.getByText("Enter at most 5000.")).toBeVisible();
  await page.getByLabel("amount").fill("1,234.50");
  await button(page, "Show password").click();
  await expect(page.getByLabel("secret")).toHaveAttribute("type", "text");
  await page.getByLabel("size").selectOption("Option 2");
  await page.getByRole("radio", { name: "Option 1" }).check();
  await page.getByLabel("locked").click();
  await page.getByRole("slider").press("End");
  await page.getByLabel("time").fill("09:30");
  await nodeIn(page, "length").getByRole("textbox").first().fill("26");

  // The reply to the first search comes last.
  const person = page.getByRole("combobox", { name: "person" });
  await person.click();
  await page.waitForFunction("calls.length > 0");
  await person.pressSequentially("be");
  await page.waitForFunction("calls.at(-1).values.search == 'be'");
  await page.evaluate(
    "calls.pop().resolve({ result: ['Ben'] }); calls.splice(0).forEach((call) => call.resolve({ result: ['Stale'] }))",
  );
  await expect(page.getByRole("listbox")).toHaveText("Ben");
  await page.keyboard.press("Enter");
  await expect(person).toHaveValue("Ben");

  await page.keyboard.press("Enter");
  await expect(page.getByRole("checkbox", { name: "terms" })).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press("Space");
  await button(page, "Send").dblclick();
  await expect(button(page, "Send")).toHaveAttribute("aria-busy", "true");
  expect(await page.evaluate("calls.map(({ values }) => values.form)")).toEqual([
    {
      ...{
        name: "M",
        amount: 1234.5,
        secret: "hush",
        size: 2,
        kind: 1,
        locked: true,
        volume: 10,
        time: "09:30",
      },
      ...{ length: "P1DT2H45M", person: { value: "Ben", text: "Ben" }, terms: true },
    },
  ]);
  await page.evaluate(
    "calls[0].reject({ status: 422, problems: [{ path: 'form.name', message: 'Too short.' }] })",
  );
  await expect(name).toBeFocused();
  await expect(name).toHaveAccessibleDescription("Too short. As on your card");
  await page.keyboard.type("ika\n");
  await page.evaluate("calls[1].resolve({ result: null })");
  await expect(page.getByText("Sent. Thank you.")).toBeVisible();
  await expect(page.getByLabel("secret")).toHaveValue("");
});

test("an app bar, a drawer, a dialog, a web frame, and a long table in the page's scroll", async ({
  page,
}) => {
  const html = `<p id="p"></p><script>let seen; try { seen = parent.document.title } catch { seen = "sealed" }
    p.textContent = cardstock.props.words + " " + seen</script>`;
  const words = "</script><b>$&\u2028";
  const menu = { type: "menu", items: [{ text: "From the dialog", do: [track("menu")] }] };
  const line = row(
    "line",
    [
      text("number", { text: "Row {{ item }}", style: { height: "{{ 20 + item % 7 * 9 }}" } }),
      text("taps", { text: "{{ state.taps }} taps" }),
    ],
    {
      repeat: { each: "{{ result }}" },
      state: { taps: 0 },
      onTap: [
        { type: "set", path: "taps", value: "{{ state.taps + 1 }}" },
        { type: "navigate", screen: "detail" },
      ],
    },
  );
  const items = [{ text: "Ask", do: [{ type: "navigate", screen: "ask", as: "dialog" }] }];
  await show(
    page,
    [
      {
        id: "bar",
        type: "appBar",
        text: "Orders",
        collapsing: true,
        items,
        children: [press("Open", { type: "navigate", target: "side" })],
      },
      { id: "side", type: "drawer", label: "Sections", children: [press("One"), press("Two")] },
      { id: "web", type: "web", label: "Embedded", html, props: { words }, style: { height: 60 } },
      {
        id: "orders",
        type: "remote",
        connector: "c",
        children: [
          {
            id: "table",
            type: "table",
            label: "Orders",
            headings: [{ text: "Order" }, { text: "Taps", align: "end" }],
            children: [line],
          },
        ],
      },
    ],
    {
      screens: {
        detail: { root: column("detail", [{ id: "detail-bar", type: "appBar", text: "Detail" }]) },
        ask: {
          root: column(
            "ask",
            [text("Sure"), press("Choose", menu), press("Deeper", { type: "navigate", screen: "detail" })],
            { style: { padding: 20, gap: 8 } },
          ),
        },
      },
    },
  );
  await expect(page.frameLocator("iframe").locator("p")).toHaveText(`${words} sealed`);
  await expect(page.getByRole("img", { name: "Loading" })).toBeVisible();
  await page.evaluate("calls[0].resolve({ result: Array.from({ length: 50000 }, (_, index) => index) })");
  await expect(page.getByRole("columnheader")).toHaveText(["Order", "Taps"]);
  await expect(button(page, "Back")).toHaveCount(0);

  await button(page, "Open").click();
  await expect(page.getByRole("dialog", { name: "Sections" })).toBeFocused();
  for (const name of ["One", "Two", "One"]) {
    await page.keyboard.press("Tab");
    await expect(button(page, name)).toBeFocused();
  }
  await expectAccessible(page);
  expect(await nodeIn(page, "side").boundingBox()).toEqual({ x: 0, y: 0, width: 280, height: 700 });
  await page.keyboard.press("Escape");
  await expect(button(page, "Open")).toBeFocused();

  await button(page, "More").click();
  await page.getByRole("menuitem", { name: "Ask" }).click();
  await button(page, "Choose").click();
  await page.getByRole("menuitem", { name: "From the dialog" }).click();
  await button(page, "Deeper").click();
  await page.getByRole("dialog").getByRole("button", { name: "Back" }).click();
  await expect(button(page, "Deeper")).toBeFocused();
  await page.mouse.click(5, 690);
  await expect(button(page, "More")).toBeFocused();

  const last = page.getByRole("row", { name: "Row 49999" });
  const toEnd = () =>
    expect(async () => {
      await page.evaluate("scrollTo(0, 1e8)");
      await expect(last).toBeInViewport({ ratio: 0.9, timeout: 300 });
    }).toPass({ intervals: [0] });
  await toEnd();
  expect(await page.locator("main *").count()).toBeLessThan(1500);
  expect(await nodeIn(page, "bar").boundingBox()).toMatchObject({ y: -48, height: 104 });
  await expect(button(page, "More")).toBeInViewport({ ratio: 1 });
  await last.press("Enter");
  await expect(page.getByRole("heading", { name: "Detail" })).toBeInViewport();
  await page.keyboard.press("Escape");
  await expect(last).toBeFocused();
  await expect(last).toBeInViewport();
  await button(page, "Open").focus();
  await page.evaluate("scrollTo(0, 0)");
  await expect(last).toHaveCount(0);
  await toEnd();
  await expect(last.getByRole("cell")).toHaveText(["Row 49999", "1 taps"]);
  expect(await page.evaluate("[heard, calls.length]")).toEqual([["menu"], 1]);
});
