import { mergeTests } from "@playwright/test";
import { templates } from "@/examples/templates";
import { flowOf, liveFlow } from "@/server/testing/flows";
import { test as withService } from "./support/example-service";
import { test as withSite } from "./support/site";
import { expect } from "./support/test";

const test = mergeTests(withService, withSite);

/** A page with the script tag and one placement. */
async function embed({ api, studio, site }, placement: string, attributes = "") {
  const { key } = await api.post("/keys", { name: "Shop", role: "client" });
  await site.open(
    `<script type="module" src="${studio.url}/sdk/cardstock.js" data-client-key="${key}" data-locale="en-US" ${attributes}></script>
     <cardstock-placement name="${placement}" style="display:block;width:360px"></cardstock-placement>`,
  );
}

test("the backend leads a checkout through its three steps", async ({ page, api, studio, site, service }) => {
  const { placement } = await liveFlow(api, templates.find(({ name }) => name === "Checkout").card);
  await embed({ api, studio, site }, placement);
  const tap = (name: string) => page.getByRole("button", { name }).click();
  const line = page.getByText(/× Cloudrunner/).filter({ visible: true });
  await expect(line).toHaveText("1 × Cloudrunner · $64.00");
  await tap("One more");
  await expect(line).toHaveText("2 × Cloudrunner · $128.00");
  await page.evaluate(() => {
    const opened = (window["opened"] = []);
    window["Cardstock"].configure({ host: { currency: "EUR" }, onOpen: (url) => opened.push(url) });
  });
  await expect(line).toHaveText("2 × Cloudrunner · €128.00");

  await tap("Continue");
  await page.getByLabel("Name").fill("{{ user.id }}");
  await page.getByLabel("Street").fill("1 High Street");
  await page.getByLabel("Postcode").fill("12");
  await tap("Review order");
  await expect(page.getByText("A postcode has five digits.")).toBeVisible();
  await page.getByLabel("Postcode").fill("12345");
  await page.keyboard.press("Enter");
  await expect(page.getByText("{{ user.id }}, 1 High Street, 12345")).toBeVisible();
  await expect(line).toHaveText("2 × Cloudrunner · €128.00");
  await page.getByRole("button", { name: "Place order" }).dblclick();
  await expect(page.getByText("Thank you, {{ user.id }}")).toBeVisible();
  expect(service.requests.filter(({ body }) => body["action"].name === "pay")).toHaveLength(1);
  await tap("Track your order");
  await expect.poll(() => page.evaluate(() => window["opened"])).toContain("myapp://orders/latest");

  service.switches.empty = true;
  await Promise.all([page.waitForResponse("**/calls"), page.reload()]);
  await expect(page.getByRole("img", { name: "A running shoe" })).toBeVisible();
  await expect(page.locator("[data-node-id=steps]")).toBeHidden();
});

test("with push, a patch, a publish and a pause show without a reload, also after a lost stream", async ({
  page,
  api,
  studio,
  site,
}) => {
  const cardSaying = (text: string) =>
    flowOf(
      [
        { id: "title", type: "text", text },
        {
          id: "count",
          type: "button",
          text: "Taps: {{ state.n }}",
          onTap: [{ type: "set", path: "n", value: 1 }],
        },
      ],
      { state: { n: 0 } },
    );
  const { id, cardId, placement } = await liveFlow(api, cardSaying("First"));
  let reachable = false;
  await page.route("**/stream", (route) => (reachable ? route.continue() : route.abort()));
  await embed({ api, studio, site }, placement, "data-push");
  await expect(page.getByText("First")).toBeVisible();

  await api.put(`/cards/${cardId}/draft`, { revision: 1, card: cardSaying("Second") });
  await api.post(`/cards/${cardId}/versions`, { goLive: { campaigns: [id] } });
  reachable = true;
  await expect(page.getByText("Second")).toBeVisible();

  await page.getByRole("button", { name: "Taps: 0" }).click();
  const replace = [{ id: "title", type: "text", text: "Patched at {{ state.n }}" }];
  await api.post(`/placements/${placement}/patches`, { patches: [{ id: "title", replace }] });
  await expect(page.getByText("Patched at 1")).toBeVisible();

  await api.post(`/campaigns/${id}/pause`);
  await expect(page.getByRole("button")).toHaveCount(0);
});
