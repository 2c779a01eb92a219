import jsQR from "jsqr";
import { column, text } from "@/lib/testing/cards";
import { expectAccessible } from "./support/axe";
import { loggedBy } from "./support/site";
import { expect, test } from "./support/editor";
import { ADMIN, bareTest, startStudio } from "./support/test";

const onTap = [
  { type: "track", name: "tapped" },
  { type: "open", url: "myapp://sale" },
];
const ROOT = column(
  "card",
  [text("title", { text: "Spring sale" }), { id: "shop", type: "button", text: "Shop", onTap }],
  {
    style: { padding: 16, gap: 12, radius: 16, background: "$surface" },
  },
);

async function openDialog(page) {
  await page.getByRole("button", { name: "On my phone" }).click();
  return page.getByRole("dialog", { name: "On my phone" });
}

test("a signed-out phone follows the draft, through a dropped connection, until the link is revoked", async ({
  page,
  editor,
  browser,
}) => {
  await editor.open(ROOT, "Sale");
  const dialog = await openDialog(page);
  await expect(dialog).toContainText(/listens only on this computer.+HOST=0\.0\.0\.0.+CARDSTOCK_URL/);
  const url = await dialog.locator("pre").innerText();
  await expect(dialog.getByRole("img", { name: /QR code/ })).toHaveCount(0);
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  const device = await browser.newContext({
    storageState: undefined,
    viewport: { width: 320, height: 640 },
    isMobile: true,
    hasTouch: true,
  });
  expect(await device.cookies()).toEqual([]);
  const phone = await device.newPage();
  const answer = await phone.goto(url);
  expect(answer.headers()).toMatchObject({
    "referrer-policy": "no-referrer",
    "x-robots-tag": "noindex, nofollow",
  });
  const card = phone.locator("[data-node-id=card]");
  await expect(card).toContainText("Spring sale");
  expect(await card.boundingBox()).toMatchObject({ x: 16, width: 288 });
  await phone.getByRole("button", { name: "Shop" }).tap();
  await phone.getByRole("button", { name: "Shop" }).tap();
  await expect(phone.getByRole("listitem")).toHaveText(["Track “tapped”", "Open myapp://sale"]);
  expect(await loggedBy(phone)).toEqual([]);
  await expectAccessible(phone);
  await phone.emulateMedia({ colorScheme: "dark" });
  await expect(card).toHaveCSS("background-color", "rgb(35, 35, 41)");
  await expectAccessible(phone);

  await editor.layer("shop").click();
  await editor.field("Text").fill("Buy now");
  await expect(card).toContainText("Buy now");
  const connection = phone.getByRole("status", { name: "Connection" });
  await device.setOffline(true);
  await expect(connection).toHaveText("Reconnecting…");
  await editor.field("Text").fill("Last chance");
  await editor.saved();
  await device.setOffline(false);
  await expect(card).toContainText("Last chance");
  await expect(connection).toHaveText("Following the draft");

  await page.reload();
  await openDialog(page);
  await expect(dialog.locator("pre")).toHaveText(url);
  await dialog.getByRole("button", { name: "Revoke" }).click();
  await expect(dialog).toContainText("No link to show");
  await expect(phone.getByRole("heading")).toHaveText("This link has been revoked");
  await expect(card).toHaveCount(0);

  await phone.goto(url.slice(0, -1));
  await expect(phone.getByRole("heading")).toHaveText("This link does not work");
  // The server's own tests age a link. This is only what the page makes of its answer.
  await phone.route("**/api/v1/previews/*", (route) => route.fulfill({ json: { status: "expired" } }));
  await phone.goto(url);
  await expect(phone.getByRole("heading")).toHaveText("This link has expired");
  await device.close();
});

bareTest("the QR code holds a working link at CARDSTOCK_URL", async ({ page }) => {
  const studio = await startStudio({ CARDSTOCK_URL: "https://cards.example.com" });
  try {
    await expect.poll(studio.output).toContain("setup code");
    const [, code] = /setup code: (\S+)/.exec(studio.output());
    await expect(
      await page.request.post(`${studio.url}/api/v1/setup`, { data: { ...ADMIN, code } }),
    ).toBeOK();
    const { id } = await studio.api.post("/cards", { name: "Sale", card: { schemaVersion: 1, root: ROOT } });
    await page.goto(`${studio.url}/cards/${id}`);
    const dialog = await openDialog(page);
    const links = dialog.getByRole("region", { name: "Active links" }).getByRole("listitem");
    await expect(links).toHaveCount(1);
    await dialog.getByRole("radio", { name: "1 hour" }).click();
    await dialog.getByRole("button", { name: "New link" }).click();
    await expect(links).toHaveCount(2);
    await expect(links.first()).toContainText("Shown above");
    const [newest] = (await studio.api.get(`/cards/${id}/preview-links`)).items;
    expect(Math.round((Date.parse(newest.expiresAt) - Date.parse(newest.createdAt)) / 60_000)).toBe(60);

    const size = 208;
    const pixels = await dialog
      .getByRole("img", { name: /QR code/ })
      .evaluate(async (image: HTMLImageElement, size) => {
        await image.decode();
        const context = new OffscreenCanvas(size, size).getContext("2d");
        context.drawImage(image, 0, 0, size, size);
        return [...context.getImageData(0, 0, size, size).data];
      }, size);
    const scanned = jsQR(Uint8ClampedArray.from(pixels), size, size)?.data;
    expect(scanned).toMatch(/^https:\/\/cards\.example\.com\/preview\/[\w-]{32}$/);
    await expect(dialog.locator("pre")).toHaveText(scanned);
    await page.goto(studio.url + new URL(scanned).pathname);
    await expect(page.locator("[data-node-id=title]")).toHaveText("Spring sale");
  } finally {
    await studio.stop();
  }
});
