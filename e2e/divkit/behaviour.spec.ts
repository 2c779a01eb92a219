import { templates } from "@/examples/templates";
import { column, row, stack, text } from "@/lib/testing/cards";
import { pointIn } from "../support/editor";
import { bothForms, compare } from "../support/parity";
import { openRenderers } from "../support/renderers";
import { bareTest, expect } from "../support/test";

/** `show` draws a card in DivKit, which must have reported nothing by the end. */
const test = bareTest.extend({
  divkit: async ({ page }, use) => {
    const renderers = await openRenderers(page);
    const show = (card, options = {}) =>
      renderers.divkit(bothForms({ schemaVersion: 2, ...card }).json, options);
    const links = async () => (await renderers.measure("divkit")).links;
    await use(Object.assign(page.locator("#divkit"), { show, links, renderers }));
    expect((await renderers.measure("divkit")).problems).toEqual([]);
  },
});

const template = (name) => templates.find((each) => each.name === name).card;
const open = (url) => [{ type: "open", url }];
const add = (path) => [{ type: "set", path, value: `{{ state.${path} + 1 }}` }];

test("the like button toggles, tells the app its new state, and is remembered", async ({ divkit }) => {
  const like = (name) => divkit.getByRole("button", { name, exact: true });
  await divkit.show(template("Price drop"));
  await like("Like").click();
  await expect(like("Unlike").locator("img")).toHaveAttribute("src", /heart-handshake\.png/);
  const { searchParams } = new URL((await divkit.links())[0]);
  expect([searchParams.get("name"), JSON.parse(searchParams.get("params")).liked]).toEqual([
    "like_product",
    true,
  ]);
  await divkit.show(template("Price drop"));
  await like("Unlike").click();
  await divkit.show(template("Price drop"));
  await expect(like("Like")).toBeVisible();
});

test("the checklist ticks, unticks and is remembered", async ({ divkit }) => {
  await divkit.show(template("Trip checklist"));
  for (const name of ["Passport", "Charger", "Check in", "Passport"])
    await divkit.getByRole("button", { name }).click();
  await divkit.show(template("Trip checklist"));
  await expect(divkit).toContainText("2 of 3 done");
  await expect(divkit.getByRole("button", { name: "Passport and tickets: to do" })).toBeVisible();
});

test("carousels, tabs and scrollers lie as ours do, and turn by hand and by action", async ({ divkit }) => {
  const pages = (name, style?) =>
    [1, 2, 3].map((at) => text(`${name} ${at}`, { tab: name === "tab" ? `Title ${at}` : undefined, style }));
  const root = column("card", [
    { id: "carousel", type: "carousel", style: { gap: 8, padding: 4 }, children: pages("page") },
    { id: "tabs", type: "tabs", style: { gap: 12 }, children: pages("tab") },
    {
      id: "scroller",
      type: "scroller",
      style: { gap: 8, padding: 6 },
      children: pages("item", { width: "70%" }),
    },
    { id: "bar", type: "progress", value: 30 },
    { id: "film", type: "video", src: "https://films.example/a.mp4", poster: "https://films.example/a.png" },
    text("go", { onTap: ["page 3", "tab 3", "item 3"].map((target) => ({ type: "scrollTo", target })) }),
  ]);
  expect(
    (await compare(divkit.renderers, JSON.parse(JSON.stringify({ schemaVersion: 2, root })))).misses,
  ).toEqual([]);
  await divkit.getByRole("tab").nth(1).click();
  await expect(divkit.getByText("page 2")).toBeInViewport({ ratio: 1 });
  await divkit.getByRole("tab", { name: "Title 2" }).click();
  await expect(divkit.getByText("tab 2")).toBeInViewport({ ratio: 1 });
  await divkit.getByText("go").click();
  for (const name of ["page 3", "tab 3", "item 3"])
    await expect(divkit.getByText(name)).toBeInViewport({ ratio: 1 });
});

test("timers, watchers, autoplay and a countdown follow the clock", async ({ page, divkit }) => {
  await page.clock.install({ time: "2028-12-30T22:00:00Z" });
  const watch = ["becomesTrue", "whileTrue"].map((mode) => ({
    when: "{{ state.ticks > 2 }}",
    mode,
    do: add(mode),
  }));
  await divkit.show({
    state: { ticks: 0, becomesTrue: 0, whileTrue: 0, ended: 0, seen: 0 },
    timers: [{ name: "tick", seconds: 10, repeat: true, do: add("ticks") }],
    watch: [
      ...watch,
      { when: "{{ state.ticks == 5 }}", do: [{ type: "timer", name: "tick", command: "stop" }] },
    ],
    root: column("card", [
      text("counts", {
        text: "{{ state.ticks }}/{{ state.becomesTrue }}/{{ state.whileTrue }}/{{ state.ended }}/{{ state.seen }}",
        onVisible: add("seen"),
      }),
      { id: "far", type: "countdown", until: "2029-01-02T01:30:00Z" },
      { id: "near", type: "countdown", until: "2028-12-30T22:01:00Z", ended: "Over", onEnd: add("ended") },
      { id: "slides", type: "carousel", autoplay: 70, children: [text("first"), text("second")] },
    ]),
  });
  await expect(divkit).toContainText(/2d 03:(29:\d\d|30:00)/);
  await page.clock.runFor(80_000);
  await expect(divkit).toContainText("5/1/3/1/1");
  await expect(divkit).toContainText("Over");
  await expect(divkit.getByText("second")).toBeInViewport({ ratio: 1 });
});

test("taps inside taps, links in a text, a menu, a toast and dismissal each do their own", async ({
  page,
  divkit,
}) => {
  const menu = [{ type: "menu", items: [{ text: "Chosen", do: [{ type: "toast", text: "Saved" }] }] }];
  const children = [
    text("plain"),
    text("rich", { text: [{ text: "Read the " }, { text: "terms", onTap: open("app://terms") }] }),
    stack("shifted", [text("badge", { style: { offset: { x: -4, y: -3 } }, onTap: open("app://badge") })]),
    { id: "off", type: "button", text: "Unsafe", onTap: open("{{ host.link }}") },
    text("more", { onTap: menu }),
    text("close", { onTap: [{ type: "dismiss" }] }),
  ];
  await divkit.show(
    { root: column("card", children, { onTap: open("app://card"), style: { padding: 40 } }) },
    { host: { link: "javascript:alert(1)" } },
  );
  const { x, y } = await pointIn(divkit.getByText("plain"));
  await page.mouse.click(x, y);
  for (const words of ["terms", "badge", "Unsafe", "more", "Chosen"]) await divkit.getByText(words).click();
  await expect(page.getByText("Saved")).toBeVisible();
  expect(await divkit.links()).toEqual(["app://card", "app://terms", "app://badge"]);
  await divkit.getByText("close").click();
  await expect(divkit.getByText("plain")).toBeHidden();
});

test("a live list has a row for each item, which keeps its item while it removes it", async ({ divkit }) => {
  const onTap = [
    { type: "remove", path: "items", index: "{{ index }}" },
    { type: "emit", name: "gone", params: { id: "{{ item.id }}" } },
  ];
  const repeat = { each: "{{ state.items }}", limit: 5, empty: text("Nothing left") };
  await divkit.show({
    state: { items: [{ id: 'a"' }, { id: "b" }] },
    root: column("card", [text("row", { text: "Row {{ item.id }}", repeat, onTap })]),
  });
  await divkit.getByText('Row a"').click();
  await divkit.getByText("Row b").click();
  await expect(divkit.getByText("Nothing left")).toBeVisible();
  expect(
    (await divkit.links()).map((link) => JSON.parse(new URL(link).searchParams.get("params")).id),
  ).toEqual(['a"', "b"]);
});

test("texts stay texts, and colours follow the theme and the state", async ({ divkit }) => {
  const odd = "C:\\dir @{1 + 1} \\@{x} 'q' \\";
  const color = { light: "#102030", dark: "#F0E0D080" };
  const card = {
    state: { odd, tint: "#11223380" },
    root: row("card", [
      text("fixed", { text: odd, style: { color } }),
      text("split", { text: [{ text: "@" }, { text: "{x}", style: { fontWeight: 700 } }] }),
      text("live", {
        text: [{ text: "{{ state.odd }}" }, { text: "!", style: { color: "{{ state.tint }}" } }],
      }),
    ]),
  };
  for (const [theme, expected] of [
    ["light", "rgb(16, 32, 48)"],
    ["dark", "rgba(240, 224, 208, 0.5)"],
  ]) {
    expect((await divkit.show(card, { theme })).texts.map((each) => each.text)).toEqual([
      odd,
      "@{x}",
      `${odd}!`,
    ]);
    await expect(divkit.getByText(odd).first()).toHaveCSS("color", expected);
  }
  await expect(divkit.getByText("!", { exact: true })).toHaveCSS("color", "rgba(17, 34, 51, 0.5)");
});
