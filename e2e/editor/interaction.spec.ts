import { column, text } from "@/lib/testing/cards";
import { expectAccessible } from "../support/axe";
import { expect, test, type Editor } from "../support/editor";

test.use({ timezoneId: "Europe/Berlin" });

async function open(editor: Editor, children, keys = {}) {
  const card = {
    schemaVersion: 2,
    ...keys,
    root: column("card", children, { style: { padding: 16, gap: 12 } }),
  };
  await editor.visit((await editor.api.post("/cards", { name: "Interactive", card })).id);
}

async function savedCard(editor: Editor) {
  await editor.saved();
  return (await editor.api.get(`/cards/${editor.id}`)).card;
}

/** Fills in the controls of one part of the page by their names. */
function controlsOf(scope) {
  const find = (role, name) => scope.getByRole(role, { name, exact: true }).first();
  return {
    click: (name) => find("button", name).click(),
    fill: (name, value) => find("textbox", name).fill(value),
    pick: (name, label) => find("combobox", name).selectOption({ label }),
    toggle: (name) => find("switch", name).click(),
    async enter(name, value) {
      await find("textbox", name).fill(value);
      await find("textbox", name).press("Enter");
    },
    in: (name) => controlsOf(find("group", name)),
  };
}

test("actions pick their state, timers and videos, and take conditions", async ({ editor, page }) => {
  const video = { id: "film", type: "video", src: "/film.mp4", style: { height: 40 } };
  await open(editor, [{ id: "like", type: "button", text: "Like" }, video], {
    state: { count: 0, cart: [], seen: {} },
    timers: [{ name: "tick", seconds: 1 }],
  });
  await editor.node("like").click();
  const tapped = controlsOf(editor.inspector.getByRole("region", { name: "When tapped" }));
  let added = 0;
  const add = async (type) => {
    await editor.button("Add an action").click();
    const action = tapped.in(`Action ${++added}`);
    await action.pick("Action", type);
    return action;
  };

  let action = await add("Set a value");
  await expect(editor.inspector.locator('optgroup[label="Needs schema 2"]')).toContainText("Set a value");
  await action.pick("Value to change", "New yes/no…");
  await action.enter("Name of the new value", "count");
  await expect(editor.inspector.getByRole("alert")).toHaveText("That name is taken.");
  await action.enter("Name of the new value", "liked");
  action = await add("Set a value");
  await action.pick("Value to change", "count");
  await action.click("Run only if");
  await action.click("Add a rule");
  await page.getByRole("option", { name: /state\.liked/ }).click();
  action = await add("Add to a list");
  await action.pick("List", "cart");
  await action.fill("Value to add", "socks");
  action = await add("Remove from a list or dictionary");
  await action.pick("List or dictionary", "seen");
  await action.pick("What to remove", "The entry with a key");
  await action.fill("Key", "socks");
  await (await add("Control a timer")).pick("Timer", "tick");
  await (await add("Play a video")).pick("Video", "Film (film)");

  await expectAccessible(page);

  const card = await savedCard(editor);
  expect(card.state.liked).toBe(false);
  expect(card.root.children[0].onTap).toEqual([
    { type: "set", path: "liked", value: "{{ !state.liked }}" },
    { type: "set", path: "count", value: "{{ state.count + 1 }}", if: "{{ state.liked }}" },
    { type: "insert", path: "cart", value: "socks" },
    { type: "remove", path: "seen", key: "socks" },
    { type: "timer", name: "tick" },
    { type: "play", target: "film" },
  ]);
});

test("long press, being seen, own state and transitions are added from one line", async ({
  editor,
  page,
}) => {
  await open(editor, [{ id: "like", type: "button", text: "Like" }]);
  await editor.node("like").click();
  const held = controlsOf(editor.inspector.getByRole("region", { name: "When held" }));
  const more = async (name) => {
    await editor.button("Add interaction").click();
    await page.getByRole("menuitem", { name }).click();
  };
  await more("Long press");
  await held.pick("Action", "Show a menu");
  const item = held.in("Menu item 1");
  await item.fill("Item text", "Hide this");
  await item.click("Add an action to this item");
  await item.pick("Action", "Close the card");
  await more("When seen");
  await editor.field("Share in view").fill("80");
  await editor.field("Seconds in view").fill("2");
  await editor.field("Event name").fill("seen");
  await more("Transition");
  await editor.pick("Kind of transition", "Slide");
  await editor.field("Duration").fill("300");
  await more("Own state");
  await controlsOf(page.getByRole("dialog")).enter("Name of the value", "open");
  await expectAccessible(page);

  expect((await editor.saved()).children[0]).toEqual({
    id: "like",
    type: "button",
    text: "Like",
    state: { open: false },
    style: { transition: { type: "slide", duration: 300 } },
    onLongPress: [{ type: "menu", items: [{ text: "Hide this", do: [{ type: "dismiss" }] }] }],
    onVisible: [{ type: "track", name: "seen" }],
    visibility: { share: 0.8, seconds: 2 },
  });
});

test("state, watchers and timers are edited in the Data tab, and a rename is followed", async ({
  editor,
  page,
}) => {
  const onTap = [{ type: "set", path: "n", value: "{{ state.n + 1 }}" }];
  await open(editor, [text("total", { text: "{{ state.n }} likes", onTap })], { state: { n: 0 } });
  await page.getByRole("tab", { name: "Data" }).click();
  const [studio, popover] = [controlsOf(page), controlsOf(page.getByRole("dialog"))];
  const close = async () => {
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog")).toBeHidden();
  };

  await studio.click("Add a watcher");
  await popover.click("Add a rule");
  await page.getByRole("option", { name: /state\.n/ }).click();
  await popover.fill("Compared with", "3");
  await popover.click("Add an action to “Then”");
  await popover.fill("Message", "Three!");
  await expectAccessible(page);
  await close();

  await studio.click("Add a timer");
  await popover.enter("Timer name", "tick");
  await popover.toggle("Repeats");
  await popover.fill("Seconds", "2");
  await close();

  await studio.click("Add a value to the state");
  await popover.enter("Name of the value", "cart");
  await popover.pick("Kind", "Group");
  await popover.click("Add a value");
  await popover.enter("Name of value1", "items");
  await popover.pick("Kind of items", "List");
  await popover.click("Add an item");
  await popover.fill("Value of 0", "socks");
  await close();

  await studio.click("State n: 0");
  await popover.toggle("Remember");
  await popover.fill("Days to remember", "7");
  await popover.fill("Initial value", "2");
  await popover.enter("Name of the value", "likes");
  await expect(editor.node("total")).toHaveText("2 likes");

  expect(await savedCard(editor)).toMatchObject({
    state: { likes: 2, cart: { items: ["socks"] } },
    remember: { likes: { days: 7 } },
    watch: [{ when: "{{ state.likes == 3 }}", do: [{ type: "toast", text: "Three!" }] }],
    timers: [{ name: "tick", seconds: 2, repeat: true }],
    root: { children: [{ onTap: [{ path: "likes", value: "{{ state.likes + 1 }}" }] }] },
  });
});

test("carousels, tabs and countdowns start ready to use, and have their own controls", async ({
  editor,
  page,
}) => {
  await open(editor, []);
  const add = async (label) => {
    await editor.canvas.click({ position: { x: 5, y: 5 } });
    await page.getByRole("region", { name: "Add", exact: true }).getByRole("button", { name: label }).click();
  };
  await add("Carousel");
  await expect(editor.inspector.getByRole("radiogroup", { name: "Flow" })).toBeHidden();
  await editor.field("Autoplay").fill("4");
  await editor.button("Add page").click();
  await add("Tabs");
  await editor.setColor("Tint", "#FF0000");
  await editor.button("Add tab").click();
  await editor.field("Tab title").fill("Reviews");
  await expect(editor.node("tabs-1")).toContainText("Reviews");
  await expect(editor.field("Name")).toHaveAttribute("placeholder", "Reviews");

  await add("Countdown");
  const days = (Date.parse((await editor.saved()).children[2].until) - Date.now()) / 86_400_000;
  expect(Math.abs(days - 7.5)).toBeLessThan(0.6);
  const zone = editor.inspector.getByRole("combobox", { name: "Time zone" });
  await editor.field("Until").fill("2099-07-01T18:00");
  await expect(zone).toHaveValue("+02:00");
  await zone.selectOption("+09:00");
  await expect(editor.inspector).toContainText(/Jul 1, 2099, 11:00\sAM in your time/);
  await editor.button("Add an action to “When it ends”").click();
  await editor.field("Message").fill("Over");
  await expectAccessible(page);

  const [carousel, tabs, countdown] = (await editor.saved()).children;
  expect(carousel).toMatchObject({ autoplay: 4, children: [1, 2, 3, 4].map((n) => ({ name: `Page ${n}` })) });
  expect([tabs.tint, ...tabs.children.map(({ tab }) => tab)]).toEqual([
    "#FF0000",
    "Tab 1",
    "Tab 2",
    "Tab 3",
    "Reviews",
  ]);
  expect(countdown).toMatchObject({
    until: "2099-07-01T18:00:00+09:00",
    onEnd: [{ type: "toast", text: "Over" }],
  });
});
