import { templates } from "@/examples/templates";
import { column, text } from "@/lib/testing/cards";
import { expectAccessible } from "../support/axe";
import { expect, pointIn, test } from "../support/editor";
import { openRenderers } from "../support/renderers";

test("the DivKit frame runs the draft, and follows edits, the theme and what DivKit lacks", async ({
  page,
  api,
  editor,
}) => {
  const card = structuredClone(templates.find(({ name }) => name === "Price drop").card);
  await editor.visit((await api.post("/cards", { name: "In DivKit", card })).id);
  const frame = page.getByRole("region", { name: "DivKit" });
  const divkit = frame.frameLocator("iframe");
  await page.getByRole("button", { name: "2 devices" }).click();
  await page.getByRole("checkbox", { name: "DivKit" }).check();
  await page.keyboard.press("Escape");

  // Playwright cannot aim inside a frame that is zoomed.
  const like = divkit.getByRole("button", { name: "Like", exact: true });
  await expect(async () => {
    const [x, y] = await like.evaluate((button) => {
      const box = button.getBoundingClientRect();
      return [(box.x + box.width / 2) / innerWidth, (box.y + box.height / 2) / innerHeight];
    });
    const point = await pointIn(frame.locator("iframe"), x, y);
    await page.mouse.move(point.x, point.y);
    expect(await like.evaluate((button) => button.matches(":hover"))).toBe(true);
  }).toPass();
  await page.mouse.down();
  await page.mouse.up();
  const icon = divkit.getByRole("button", { name: "Unlike" }).locator("img");
  await expect(icon).toHaveJSProperty("naturalWidth", 60);
  await expect(page.getByText("The app would get cardstock://emit?name=like_product")).toBeVisible();
  // The canvas is zoomed out, which must not put DivKit's measuring off.
  const ours = await editor
    .frame()
    .locator('[data-node-id="card"]')
    .evaluate((root) => root.offsetHeight);
  await expect
    .poll(async () =>
      Math.abs((await frame.locator("iframe").evaluate((stage) => stage.offsetHeight)) - ours),
    )
    .toBeLessThan(2);
  await expectAccessible(page);

  const words = divkit.getByText("just fell");
  const light = await words.evaluate((span) => getComputedStyle(span).color);
  await frame.getByRole("button", { name: "Switch to dark" }).click();
  await expect(words).not.toHaveCSS("color", light);
  await expect(icon).toBeVisible();

  await editor.frame().getByText("just fell").click();
  await page.keyboard.press("Delete");
  await expect(words).toBeHidden();

  const dated = {
    schemaVersion: 2,
    state: { day: "2030-01-01" },
    root: column("card", [text("when", { text: "{{ date(state.day) }}" })]),
  };
  await editor.visit((await api.post("/cards", { name: "Withheld", card: dated })).id);
  await expect(frame.getByRole("status")).toContainText(
    "DivKit apps get nothing“when” needs date() of a live value",
  );
  await frame.getByRole("button", { name: "Remove this device" }).click();
  await expect(frame).toBeHidden();
});

test("an impression, taps and a dismissal in DivKit reach the results", async ({ page, api, studio }) => {
  const buy = { id: "buy", type: "button", text: "Buy", onTap: [{ type: "open", url: "app://buy" }] };
  const close = { id: "close", type: "button", text: "Close", onTap: [{ type: "dismiss" }] };
  // Most of it is out of view.
  const root = column("card", [buy, close], { style: { height: 5000 } });
  const card = await api.post("/cards", { name: "Events", card: { schemaVersion: 1, root } });
  await api.post(`/cards/${card.id}/versions`);
  await api.post("/placements", { key: "divkit_events" });
  const variants = [{ key: "a", weight: 1, card: card.id, version: 1 }];
  const campaign = await api.post("/campaigns", { name: "Events", placement: "divkit_events", variants });
  await api.post(`/campaigns/${campaign.id}/start`);
  const { placements } = await api.post("/deliver", {
    placements: ["divkit_events"],
    user: { id: "ada" },
    format: "divkit",
  });

  const renderers = await openRenderers(page);
  await page.route(`${studio.url}/api/v1/events/**`, async (route) =>
    route.fulfill({ response: await route.fetch() }),
  );
  await renderers.divkit(placements.divkit_events[0].card);
  const counts = async () => (await api.get(`/campaigns/${campaign.id}/results`)).variants[0];
  await expect.poll(counts).toMatchObject({ users: 1, impressions: 1, taps: 0 });
  for (const name of ["Buy", "Close"]) await page.getByRole("button", { name }).click();
  await expect.poll(counts).toMatchObject({
    impressions: 1,
    dismissals: 1,
    nodes: expect.arrayContaining([{ node: "buy", taps: 1 }]),
  });
  expect((await renderers.measure("divkit")).problems).toEqual([]);
});
