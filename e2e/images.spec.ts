import { noise, picture } from "@/server/testing/media";
import { expectAccessible } from "./support/axe";
import { boxesIn, expect, pointIn, test } from "./support/editor";
import { chooseFiles, holdFiles, pasteFiles } from "./support/files";

const png = async (name: string, colour: string, width = 600, height = 200) => ({
  name: `${name}.png`,
  mimeType: "image/png",
  buffer: await picture(width, height, colour).png().toBuffer(),
});

test("the library takes files by button, drop and paste, explains refusals, and keeps what is in use", async ({
  page,
  api,
}) => {
  await page.goto("/images");
  const tile = (name: string) =>
    page.getByRole("list", { name: "Images" }).getByRole("listitem").filter({ hasText: name });
  const tray = page.getByRole("region", { name: "Uploads" });
  const button = page.getByRole("button", { name: "Upload images" });

  await chooseFiles(
    button,
    { name: "report.png", mimeType: "image/png", buffer: Buffer.from("%PDF-1.7\n") },
    { name: "poster.jpg", mimeType: "image/jpeg", buffer: Buffer.alloc(20_000_001) },
    await png("Chosen", "crimson"),
  );
  await expect(tile("Chosen")).toContainText("600 × 200");
  await expect(tray.getByRole("alert")).toHaveText([/report.png.*not an image/, /poster.jpg.*at most 20 MB/]);
  const letGo = await holdFiles(page, { x: 700, y: 600 }, await png("Dropped", "orange"));
  await expect(page.getByText("Drop to add to the images")).toBeVisible();
  await letGo();
  await pasteFiles(page, await png("Pasted", "purple"));
  await expect(tile("Dropped").or(tile("Pasted"))).toHaveCount(2);
  await expectAccessible(page);

  const [{ src }] = (await api.get("/images?search=Chosen")).items;
  await api.post("/cards", {
    name: "Spring",
    card: { schemaVersion: 1, root: { id: "a", type: "image", src } },
  });
  const act = async (name: string, action: string) => {
    await page.getByRole("button", { name: `Actions for ${name}` }).click();
    await page.getByRole("menuitem", { name: action }).click();
  };
  await act("Chosen", "Delete");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("cannot be deleted");
  await expect(dialog.getByRole("link", { name: "Spring" })).toBeVisible();
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Close" }).click();
  await act("Dropped", "Delete");
  await dialog.getByRole("button", { name: "Delete image" }).click();
  await expect(tile("Chosen")).toContainText("In use");
  await expect(tile("Dropped")).toHaveCount(0);

  const network = await page.context().newCDPSession(page);
  const slow = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: 30_000 };
  await network.send("Network.emulateNetworkConditions", slow);
  await chooseFiles(button, {
    name: "slow.png",
    mimeType: "image/png",
    buffer: await noise(700, 700).png().toBuffer(),
  });
  await expect(tray.getByRole("progressbar")).toHaveAttribute("aria-valuenow", /^[1-9]\d?$/);
  await tray.getByRole("button", { name: "Cancel slow.png" }).click();
  await network.send("Network.emulateNetworkConditions", { ...slow, uploadThroughput: -1 });
  await pasteFiles(page, await png("After", "brown"));
  await expect(tile("After")).toBeVisible();
  await expect(tile("slow")).toHaveCount(0);
});

test("files dropped on the canvas or pasted become images, and the picker serves fills and stand-ins", async ({
  page,
  api,
  editor,
}) => {
  const srcOf = async (name: string) => (await api.get(`/images?search=${name}`)).items[0]?.src;
  const children = async () => (await editor.saved()).children;
  await editor.open({
    id: "root",
    type: "column",
    style: { gap: 12, padding: 12, background: { image: "" } },
    children: [
      { id: "title", type: "text", text: "Title" },
      { id: "map", type: "custom", component: "Map", style: { height: 80 } },
    ],
  });

  const letGo = await holdFiles(
    page,
    await pointIn(editor.node("title"), 0.5, 0.9),
    await png("Lake", "teal"),
  );
  await expect(page.locator('[data-drop="line"]')).toBeVisible();
  await letGo();
  await expect
    .poll(async () => (await children()).map(({ type }) => type))
    .toEqual(["text", "image", "custom"]);
  const { id } = (await children())[1];
  const box = await editor.node(id).boundingBox();
  expect(box.width / box.height).toBeCloseTo(3, 1);

  await pasteFiles(page, await png("Hill", "green"));
  await expect(editor.button("Image")).toHaveText("Hill");
  expect(await children()).toMatchObject([{}, { id, src: await srcOf("Hill") }, {}]);
  await editor.field("Image address").fill("/icon.svg");
  await page.keyboard.press("Enter");
  await expect(editor.node(id).locator("img")).toHaveAttribute("src", "/icon.svg");

  await editor.layer("map").click();
  await editor.button("Stand-in picture").click();
  await expect(page.getByRole("button", { name: "Lake" })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Lake" }).click();
  await expect(editor.node("map").locator("img")).toHaveAttribute("src", await srcOf("Lake"));

  await editor.layer("root").click();
  await editor.button("Fill image").click();
  await chooseFiles(page.getByRole("button", { name: "Upload", exact: true }), await png("Sky", "skyblue"));
  await expect(editor.button("Fill image")).toHaveText("Sky");
  await expect(editor.node("root")).toHaveCSS(
    "background-image",
    `url("${new URL(await srcOf("Sky"), page.url())}")`,
  );
  await editor.saved();

  await page.goto("/cards");
  await expect(page.locator('[data-node-id="map"] img').first()).toHaveAttribute("src", await srcOf("Lake"));
});

test("a broken image keeps its box", async ({ page, api, editor }) => {
  const { src } = await api.post("/images", (await png("", "indigo", 500, 400)).buffer);
  const styles = {
    natural: {},
    ratio: { aspectRatio: 3 },
    fixed: { width: 64, height: 48 },
    hug: { width: "hug", height: 40 },
  };
  const children = Object.entries(styles).map(([id, style]) => ({
    id,
    type: "image",
    src,
    label: "A long description",
    style,
  }));
  await editor.open({ id: "root", type: "column", children });
  const loaded = () =>
    editor
      .frame()
      .locator("img")
      .evaluateAll((all) => all.filter((one: HTMLImageElement) => one.naturalWidth).length);
  await expect.poll(loaded).toBe(4);
  const whole = await boxesIn(editor.frame());

  await page.route("**/media/**", (route) => route.abort());
  await page.goto("about:blank");
  await editor.visit(editor.id);
  await expect(editor.frame().locator("[data-broken]")).toHaveCount(4);
  expect(await boxesIn(editor.frame())).toEqual(whole);
});
