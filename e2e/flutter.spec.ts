import { templates } from "@/examples/templates";
import { defaultRequest } from "@/lib/card/request";
import { exportCard } from "@/lib/formats/exporters";
import { importJson } from "@/lib/formats/import";
import { resolveCard } from "@/lib/resolve/resolve";
import { column, library, text } from "@/lib/testing/cards";
import { expectAccessible } from "./support/axe";
import { expect, test } from "./support/editor";
import { BLANK, openRenderers } from "./support/renderers";

test("every template looks the same once it has been through Stac or Duit and back", async ({ page }) => {
  const renderers = await openRenderers(page);
  const surroundings = { library, baseUrl: BLANK };
  /** Where each text's letters are, and how high the card is. */
  const look = async (card, request?) => {
    const delivered = resolveCard(card, { ...surroundings, client: { schemaVersion: 1 } }, request).card;
    const { texts, nodes } = await renderers.ours(delivered, { width: 328 });
    return [{ text: "the card", box: nodes[delivered.root.id] }, ...texts];
  };
  const differences = [];
  for (const { name, card } of templates) {
    const request = { ...defaultRequest(card), now: "2030-01-01T00:00:00Z" };
    const before = await look(card, request);
    for (const format of ["stac", "duit"] as const) {
      const { json } = exportCard(card, format, { ...surroundings, request, schemaVersion: 1 });
      const after = await look(importJson(json).card);
      expect(
        after.map(({ text }) => text),
        `${name} in ${format}`,
      ).toEqual(before.map(({ text }) => text));
      for (const [at, { text, box }] of before.entries())
        if (box.some((length, side) => Math.abs(length - after[at].box[side]) > 1))
          differences.push(
            `${name} in ${format}: ${text} at ${after[at].box.map(Math.round)}, not ${box.map(Math.round)}`,
          );
    }
  }
  expect(differences).toEqual([]);
});

// A card in no campaign is checked for the formats of every placement, so these must not outlive the test.
test.afterEach(async ({ api }) => {
  for (const key of ["flutter", "flutter_web"]) await api.send("DELETE", `/placements/${key}`);
});

test("a placement's formats bring their losses into the editor", async ({ editor, page, api }) => {
  const key = "flutter";
  await api.post("/placements", { key });
  await api.post("/placements", { key: `${key}_web` });
  const root = column("card", [
    text("price", { style: { strike: true } }),
    { id: "ends", type: "countdown", until: "2040-01-01T00:00:00Z" },
  ]);
  const { id } = await api.post("/cards", { name: "For Flutter", card: { schemaVersion: 2, root } });

  await page.goto(`/placements/${key}`);
  const formats = page.getByRole("region", { name: "Formats" });
  await formats.getByRole("checkbox", { name: /^Stac/ }).check();
  await expect.poll(async () => (await api.get(`/placements/${key}`)).formats).toEqual(["cardstock", "stac"]);

  await editor.visit(id);
  await editor.command("Show problems");
  const withheld = page.locator('[data-warning="format ends"]');
  await expect(withheld).toContainText("Stac apps get no card. “ends” needs the countdown");
  await expect(page.locator('[data-note="format price"]')).toContainText("Stac cannot strike text through.");

  await page.getByRole("button", { name: "Publish", exact: true }).click();
  const dialog = page.getByRole("dialog");
  const placement = dialog.getByRole("combobox");
  await placement.selectOption(`${key}_web`);
  await expect(dialog).not.toContainText("Stac");
  await placement.selectOption(key);
  await expect(dialog).toContainText("Stac cannot strike text through.");
  await dialog.getByRole("button", { name: "Write a fallback" }).click();
  await expect(dialog).toContainText("Stac apps get a fallback.");
  await dialog.getByRole("button", { name: "Cancel" }).click();

  await page.getByRole("tab", { name: "Delivered output" }).click();
  await page
    .getByRole("radiogroup", { name: "The app’s format" })
    .getByRole("radio", { name: "Stac" })
    .click();
  const output = page.getByRole("tabpanel", { name: "Delivered output" });
  await expect(output).toContainText('"color": "#FF18181B"');
  await output.getByRole("radio", { name: "Dark" }).click();
  await expect(output).toContainText('"color": "#FFFAFAFA"');
  await expect(output.getByRole("list", { name: "What Stac changes" }).getByRole("listitem")).toHaveCount(2);
  await expectAccessible(page);
});
