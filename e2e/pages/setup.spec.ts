import { expectAccessible } from "../support/axe";
import { expect, test } from "../support/test";
import { addCard, addPlacement, button, saveSetup, startTest, unique, variantRow } from "./support";

// No campaign here is in this zone, so nothing may depend on it.
test.use({ timezoneId: "Pacific/Auckland" });

async function openDraft(page, api) {
  const card = await addCard(api, unique("Card"));
  await api.post(`/cards/${card}/versions`, {});
  const variants = [{ key: "a", weight: 1, card, version: 1 }];
  const { id } = await api.post("/campaigns", {
    name: unique("Draft"),
    placement: await addPlacement(api),
    variants,
  });
  await page.goto(`/campaigns/${id}`);
  return () => api.get(`/campaigns/${id}`);
}

async function chooseZone(page, search: string) {
  await page.getByRole("combobox", { name: "Time zone", exact: true }).click();
  await page.getByPlaceholder("Search by city or zone").fill(search);
  await expect(page.getByRole("listbox").getByRole("option")).toHaveCount(1);
  await page.keyboard.press("Enter");
}

test("a schedule is entered in a named zone, across daylight saving", async ({ page, api }) => {
  const saved = await openDraft(page, api);
  const [starts, ends] = ["Starts", "Ends"].map((label) => page.getByLabel(label, { exact: true }));
  await chooseZone(page, "new york");
  await starts.fill("2090-03-12");
  await page.getByLabel("Starts, time").fill("02:30");
  await expect(starts).toHaveAccessibleDescription(
    "02:30 does not exist on this day in New York time: the clocks jump from 02:00 to 03:00.",
  );
  await ends.fill("2090-11-05");
  await expect(page.getByLabel("Ends, time")).toHaveValue("23:59");
  await page.getByLabel("Ends, time").fill("01:30");
  await page.getByLabel("01:30 occurs twice").selectOption({ label: "The second time (UTC-05:00)" });
  await button(page, "Save").click();
  await expect(starts).toBeFocused();
  await expectAccessible(page);

  await page.getByLabel("Starts, time").fill("09:00");
  await saveSetup(page);
  expect(await saved()).toMatchObject({
    startsAt: "2090-03-12T13:00:00.000Z",
    endsAt: "2090-11-05T06:30:00.000Z",
  });
  await page.reload();
  await expect(page.getByLabel("01:30 occurs twice")).toHaveValue("second");

  await chooseZone(page, "tokyo");
  await button(page, "Save and start").click();
  await expect(page.getByText("It goes live by itself on 12 Mar 2090, 09:00 Tokyo time.")).toBeVisible();
  await expect(page.getByText("until 5 Nov 2090, 01:30 Tokyo time")).toBeVisible();
  expect(await saved()).toMatchObject({
    status: "scheduled",
    startsAt: "2090-03-12T00:00:00.000Z",
    endsAt: "2090-11-04T16:30:00.000Z",
  });
});

test("problems show beside their fields, and nothing typed is lost", async ({ page, api, context }) => {
  const saved = await openDraft(page, api);
  await button(page, "Add variant").click();
  await button(page, "Add holdout").click();
  await expect(page.getByLabel("Success is")).toHaveAccessibleDescription(/A holdout has nothing to tap/);
  await variantRow(page, "Control").getByLabel("Share").fill("60");
  await expect(page.getByText("The shares add up to 115%.")).toBeVisible();
  await page.getByLabel("Success is").selectOption("A conversion");
  await page.getByLabel("Cap how often").check();
  await page.getByLabel("Most views").fill("many");
  await button(page, "Save").click();
  const bar = page.getByRole("region", { name: "Unsaved changes" });
  await expect(bar).toContainText("Fix the 3 problems");
  await expect(page.getByLabel("Conversion name")).toHaveAccessibleDescription(
    "Enter the conversion’s name.",
  );
  await expectAccessible(page);

  await variantRow(page, "Variant B").getByLabel("Share").fill("30");
  await page.getByLabel("Conversion name").fill("purchase");
  await page.getByLabel("Most views").fill("2");
  await page.getByLabel("Not again once dismissed").check();
  await page.getByLabel("Share of the audience").fill("12.5");
  await button(page, "Add test user").click();
  const tester = unique("tester");
  await page.getByRole("dialog").getByLabel("Name").fill(tester);
  await page.getByRole("dialog").getByLabel("User id").fill(tester);
  await page.keyboard.press("Enter");
  await page.getByLabel(`Variant for ${tester}`).selectOption("Variant B");

  await context.setOffline(true);
  await button(page, "Save").click();
  await expect(bar).toContainText("Not saved. Cardstock cannot be reached.");
  await context.setOffline(false);
  await page.getByRole("navigation").getByRole("link", { name: "Cards" }).click();
  await button(page, "Stay").click();
  const warned = page.waitForEvent("dialog").then((dialog) => dialog.accept());
  await page.reload();
  await warned;
  await expect(page.getByLabel("Conversion name")).toHaveValue("purchase");

  await page.getByRole("navigation").getByRole("link", { name: "Cards" }).click();
  await button(page, "Save and leave").click();
  await expect(page).toHaveURL("/cards");
  expect(await saved()).toMatchObject({
    variants: [{ weight: 60 }, { weight: 30 }, { weight: 10, holdout: true }],
    goal: { event: "conversion", name: "purchase" },
    rollout: 0.125,
    frequencyCap: { count: 2, hours: 168 },
    untilDismissed: true,
    pins: [{ userId: tester, variant: "b" }],
  });
});

test("a started test warns before a new phase, and only then", async ({ page, api }) => {
  const { id } = await startTest(api, await addPlacement(api), { rollout: 0.5 });
  const saved = () => api.get(`/campaigns/${id}`);
  await page.goto(`/campaigns/${id}`);
  await page.getByRole("tab", { name: "Setup" }).click();
  await page.getByLabel("Share of the audience").fill("100");
  await variantRow(page, "Variant B").getByLabel("Name").fill("Bolder");
  await saveSetup(page);
  expect(await saved()).toMatchObject({ phase: 1, rollout: 1 });

  await button(page, "Pause").click();
  await variantRow(page, "Control").getByLabel("Share").fill("80");
  await expect(variantRow(page, "Bolder").getByLabel("Share")).toHaveValue("20");
  await button(page, "Save and resume").click();
  await expect(page.getByRole("dialog")).toContainText("People are assigned afresh");
  await button(page, "Cancel").click();
  expect(await saved()).toMatchObject({ phase: 1, status: "paused" });
  await button(page, "Save and resume").click();
  await button(page, "Begin a new phase").click();
  await expect.poll(saved).toMatchObject({ phase: 2, status: "running" });

  await variantRow(page, "Bolder").getByRole("button", { name: "Roll back to v1" }).click();
  await button(page, "Begin a new phase").click();
  await expect(page.getByText("Same card as Control")).toBeVisible();
  expect(await saved()).toMatchObject({ phase: 3 });
});
