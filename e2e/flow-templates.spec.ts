import { createRequire } from "node:module";
import { mergeTests, type Page } from "@playwright/test";
import { templates } from "@/examples/templates";
import { fetchPlacements } from "@/sdk/server";
import { deferred } from "@/sdk/testing/deferred";
import { addPlacement, button, goLive, saying } from "./pages/support";
import { expectAccessible } from "./support/axe";
import { test as withEditor } from "./support/editor";
import { test as withService } from "./support/example-service";
import { bundle, test as withSite } from "./support/site";
import { expect, type Api } from "./support/test";

const test = mergeTests(withSite, withService, withEditor);

const template = (wanted: string) => templates.find(({ name }) => name === wanted).card;
const room = (inside: string) => `<main style="width: 361px; font-family: sans-serif">${inside}</main>`;
const nodes = (page: Page, id: string) => page.locator(`[data-node-id="${id}"]`);

/** Puts a card live, and gives the script tag that shows it. There it runs on Preact. */
async function publish(api: Api, content: object) {
  const name = await addPlacement(api);
  const { card } = await goLive(api, name, content);
  const settings = { ...(await api.get("/snippet")), user: { id: "mika" }, locale: "en-US" };
  const tag = `<script type="module" src="${settings.url}/sdk/cardstock.js" data-client-key="${settings.clientKey}"></script>
    ${room(`<cardstock-placement name="${name}" user-id="mika"><p slot="fallback">Our own offer</p></cardstock-placement>`)}`;
  return { card, name, settings, tag };
}

const appOf = (settings: object, name: string, initial?: object) => `
  import { StrictMode } from "react";
  import { CardstockProvider, loadFlows, Placement } from "@cardstock/sdk";
  const app = (
    <StrictMode>
      <CardstockProvider {...${JSON.stringify(settings)}}>
        <Placement name="${name}" initial={${JSON.stringify(initial)}} />
      </CardstockProvider>
    </StrictMode>
  );`;

const mounted = (app: string) =>
  bundle(
    `${app} import { createRoot } from "react-dom/client"; createRoot(document.querySelector("main")).render(app);`,
  );

test("a survey that a server drew lands in Responses once, after a failed try", async ({
  page,
  api,
  site,
}) => {
  const { card, name, settings } = await publish(api, template("Survey"));
  const app = appOf(settings, name, await fetchPlacements(settings, { [name]: 1 }));
  const draw = `import { renderToString } from "react-dom/server"; loadFlows().then(() => done(renderToString(app)));`;
  const onServer = await bundle(app + draw, { platform: "node", format: "cjs" });
  const html = await new Promise<string>((done) =>
    new Function("require", "done", onServer)(createRequire(import.meta.url), done),
  );
  await site.open(room(html));
  const served = await nodes(page, "card").boundingBox();
  const hydrate = `import { hydrateRoot } from "react-dom/client"; hydrateRoot(document.querySelector("main"), app);`;
  await site.open(room(html), await bundle(app + hydrate));
  await expect(page.locator("[data-cardstock] style")).toHaveCount(0);
  expect(await nodes(page, "card").boundingBox()).toEqual(served);

  await button(page, "Send feedback").click();
  await expect(page.getByRole("radio", { name: "1 / 5" })).toBeFocused();
  await expect(page.getByRole("radio", { name: "1 / 5" })).toHaveAccessibleDescription(/one to five stars/);
  await page.getByRole("checkbox", { name: "Price" }).check();
  await page.getByRole("radio", { name: "2 / 5" }).check();
  await page.getByLabel("What went wrong?").fill("It came late");
  await page.getByRole("switch").check();
  await page.getByLabel("Email").fill("mika@example");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Enter an email address.")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Email").fill("mika@example.com ");

  // The first try reaches the server, and its answer is lost.
  const ids = [];
  await page.route("**/api/v1/calls", async (route, request) => {
    if (ids.push(request.postDataJSON().id) > 1) return route.continue();
    await route.fetch();
    return route.abort();
  });
  await page.keyboard.press("Enter");
  await expect(page.getByText("That could not be sent. Please try again.")).toBeVisible();
  await expect(page.getByLabel("What went wrong?")).toHaveValue("It came late");
  await button(page, "Send feedback").dblclick();
  await expect(page.getByText("Thank you")).toBeVisible();
  expect(ids).toEqual([ids[0], ids[0]]);
  const { items } = await api.get(`/cards/${card}/responses?form=survey`);
  expect(items.map(({ answers }) => answers)).toEqual([
    { score: 2, trouble: "It came late", reply: true, email: "mika@example.com" },
  ]);
});

test.describe("in Berlin", () => {
  test.use({ timezoneId: "Europe/Berlin" });

  test("an appointment is booked across a change of the clocks", async ({ page, api, site, service }) => {
    await site.open((await publish(api, template("Appointment"))).tag);
    await page.getByLabel("Title").fill("Fitting");
    await page.getByLabel("Starts").fill("2030-03-30T09:30");
    await page.getByLabel("Ends").fill("2030-03-29T10:00");
    await page.getByLabel("All day").check();
    await expect(page.getByLabel("Starts")).toHaveValue("2030-03-30");
    await page.getByLabel("Repeats").check();
    await expect(page.getByText("The end cannot be before the start.")).toBeVisible();
    await page.getByLabel("Ends").fill("2030-03-31");
    await page.getByLabel("All day").uncheck();
    await expect(page.getByLabel("Ends")).toHaveValue("2030-03-31T10:00");

    const rule = page.getByRole("combobox", { name: "How often" });
    await rule.click();
    const sheet = page.getByRole("dialog", { name: "How often?" });
    await expectAccessible(page);
    const { y, height } = await sheet.boundingBox();
    expect(y + height).toBeCloseTo(page.viewportSize().height);
    await sheet.getByRole("button", { name: "Every week" }).click();
    await expect(rule).toHaveText("Every week");
    await expect(rule).toBeFocused();

    const attendees = page.getByRole("combobox", { name: "Attendees" });
    service.switches.failing = true;
    await attendees.click();
    await expect(page.getByText("This could not be loaded.")).toBeVisible();
    service.switches.failing = false;
    await button(page, "Try again").click();
    await page.getByRole("option", { name: "Ben Fischer" }).click();
    await attendees.fill("nobody");
    await expect(page.getByText("No matches.")).toBeVisible();
    await attendees.fill("sato");
    await expect(page.getByRole("option")).toHaveText(["Mika Sato"]);
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await expect(button(page, "Remove Mika Sato")).toBeVisible();

    await button(page, "Book it").click();
    await expect(page.getByRole("dialog")).toContainText("“Fitting” is appointment no. 1.");
    expect([...service.appointments.values()].map(({ details }) => details)).toEqual([
      {
        title: "Fitting",
        when: { start: "2030-03-30T09:30:00+01:00", end: "2030-03-31T10:00:00+02:00" },
        repeats: true,
        rule: { value: "weekly", text: "Every week" },
        attendees: [
          { value: "p3", text: "Ben Fischer" },
          { value: "p9", text: "Mika Sato" },
        ],
      },
    ]);
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog")).toBeHidden();
    await expect(page.getByLabel("Title")).toHaveValue("");
    await expect(nodes(page, "appointment").locator("[aria-invalid]")).toHaveCount(0);
  });
});

test("a product list has its three states, pages to 50,000 rows, and opens a detail", async ({
  page,
  api,
  site,
  service,
}) => {
  const { name, settings } = await publish(api, template("Product list"));
  service.switches.failing = true;
  const first = deferred();
  await page.route("**/api/v1/calls", (route) => first.promise.then(() => route.continue()), { times: 1 });
  await site.open(room(""), await mounted(appOf(settings, name)));
  await expect(page.getByRole("group", { name: "Loading products" })).toBeVisible();
  first.resolve();
  await expect(page.getByText("That did not load")).toBeVisible();
  Object.assign(service.switches, { failing: false, empty: true });
  await button(page, "Try again").click();
  await expect(page.getByText("Nothing here yet")).toBeVisible();

  Object.assign(service.switches, { empty: false, total: 50_000, pageSize: 5000 });
  await page.mouse.move(180, 100);
  await page.mouse.down();
  await page.mouse.move(180, 220, { steps: 4 });
  await page.mouse.up();
  await expect(page.getByText("Linen shirt no. 1", { exact: true })).toBeVisible();
  await expectAccessible(page);

  const list = page.getByRole("group", { name: "Products", exact: true });
  const reach = (text: string) =>
    expect(async () => {
      await list.evaluate((track) => (track.scrollTop = track.scrollHeight));
      await expect(page.getByText(text)).toBeInViewport({ timeout: 300 });
    }).toPass({ intervals: [0] });
  service.switches.failing = true;
  await reach("This could not be loaded.");
  await expect(page.getByText("no. 5000")).toBeInViewport();
  service.switches.failing = false;
  await button(page, "Try again").click();
  await reach("no. 50000");
  expect(await nodes(page, "product").count()).toBeLessThan(150);
  expect(await list.locator("*").count()).toBeLessThan(2000);
  const pages = service.requests.slice(3).map(({ query }) => Number(query.get("page")));
  expect(pages.slice(0, 11)).toEqual([2, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11].slice(0, pages.length));

  const row = page.getByRole("button", { name: "no. 49998" });
  await row.click();
  await expect(page.getByText(/for every day/)).toBeVisible();
  await expect(row).toBeHidden();
  await button(page, "Add to bag").click();
  await expect(page.getByText("no. 49998 is in your bag")).toBeVisible();
  await expect(row).toBeFocused();
  await expect(row).toBeInViewport();
});

test("a like flips at once, flips back when it fails, and ends right after quick taps", async ({
  page,
  api,
  site,
  service,
}) => {
  await site.open((await publish(api, template("Like button"))).tag);
  let gate = deferred();
  let failing = [];
  await page.route("**/api/v1/calls", async (route) => {
    await gate.promise;
    service.switches.failingLikes = failing.shift();
    await route.continue();
  });
  const like = nodes(page, "like");
  for (const [fails, atOnce, inTheEnd] of [
    [[true], "Liked · 129", "Like · 128"],
    [[false, false, false], "Liked · 129", "Liked · 129"],
    [[false, true], "Liked · 129", "Like · 128"],
  ] as const) {
    [gate, failing] = [deferred(), [...fails]];
    const before = service.requests.length;
    await like.click({ clickCount: fails.length });
    await expect(like).toHaveText(atOnce);
    gate.resolve();
    await expect.poll(() => service.requests.length).toBe(before + fails.length);
    await expect(like).toHaveText(inTheEnd);
    expect(service.likes.size).toBe(Number(inTheEnd.startsWith("Liked")));
  }
  await expect(page.getByText("That could not be saved.")).toBeVisible();
});

test("only a card of schema 3 loads its chunk, and without it the app's fallback shows", async ({
  page,
  api,
  site,
}) => {
  const chunks = [];
  await page.route("**/sdk/*.js", async (route, request) => {
    const response = await route.fetch();
    if (!(await response.text()).includes("cs-field")) return route.fulfill({ response });
    chunks.push(request.url());
    return route.abort();
  });
  await site.open(
    (await publish(api, template("Trip checklist"))).tag + (await publish(api, saying("Hello"))).tag,
  );
  await expect(page.locator("[data-cardstock]")).toHaveCount(2);
  expect(chunks).toEqual([]);
  await site.open((await publish(api, template("Survey"))).tag);
  await expect(page.getByText("Our own offer")).toBeVisible();
  expect(chunks).toHaveLength(1);
});

test("the canvas reveals a remote's states, and Preview keeps a sheet in its frame", async ({
  page,
  api,
  editor,
  service,
}) => {
  await editor.visit((await api.post("/cards", { name: "List", card: template("Product list") })).id);
  await expect(editor.node("product")).toBeVisible();
  await expect(editor.node("loading")).toBeHidden();
  await editor.layer("loading").click();
  await expect(editor.node("loading")).toBeVisible();
  await expect(editor.node("product")).toBeHidden();
  await editor.layer("bar").click();
  await expect(editor.node("product")).toBeVisible();
  expect(service.requests).toEqual([]);

  await editor.visit((await api.post("/cards", { name: "Form", card: template("Appointment") })).id);
  await editor.node("title").click();
  expect(await editor.selection()).toEqual(["title"]);
  await page.getByRole("radio", { name: "Preview" }).click();
  const frame = editor.frame();
  await frame.getByRole("combobox", { name: "Attendees" }).fill("ben");
  await frame.getByRole("option", { name: "Ben Fischer" }).click();
  await frame.getByLabel("Repeats").check();
  await frame.getByRole("combobox", { name: "How often" }).click();
  await expectAccessible(page);
  const [sheet, outer] = await Promise.all(
    [frame.getByRole("dialog"), frame].map((each) => each.boundingBox()),
  );
  expect([sheet.x, sheet.width]).toEqual([outer.x, outer.width].map((side) => expect.closeTo(side, 0)));
  await expect(frame.getByRole("dialog")).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press("Escape");
  await expect(frame.getByRole("combobox", { name: "How often" })).toBeFocused();
});
