import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { deliveredCardSchema } from "@/lib/resolve/delivered";
import { noise, picture } from "../testing/media";
import {
  cardOf,
  newCard,
  newPlacement,
  ownServer,
  runCampaign,
  sharedServer,
  textCard,
} from "../testing/server";

const server = sharedServer();

const send = (bytes: Uint8Array, name = "picture") =>
  server.api.send("POST", `/images?name=${encodeURIComponent(name)}`, bytes);
const upload = (bytes: Uint8Array, name = "picture") => server.api.post(`/images?name=${name}`, bytes);
const download = async (src: string) => Buffer.from(await (await fetch(server.url + src)).arrayBuffer());
const svg = (inside: string, size = 'viewBox="0 0 160 10"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${inside}</svg>`;

async function mainColourAt(bytes: Buffer, left: number, top: number) {
  const [r, g, b] = await sharp(bytes).extract({ left, top, width: 1, height: 1 }).raw().toBuffer();
  return r > 200 ? "red" : g > 100 ? "green" : b > 200 ? "blue" : "other";
}

test("a photo is turned upright, stripped of its metadata, and made in sizes for devices", async () => {
  const photo = await picture(300, 2400, "blue")
    .composite([{ input: await picture(150, 2400, "red").png().toBuffer(), left: 0, top: 0 }])
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD0: { Copyright: "A secret" } })
    .jpeg()
    .toBuffer();
  expect(photo.includes("A secret")).toBe(true);
  const image = await upload(photo, "Shoes.JPG");
  expect(image).toMatchObject({ name: "Shoes", width: 2048, height: 256, used: false });
  expect(image.notice).toBeUndefined();
  expect(image.sizes.map(({ width }) => width)).toEqual([320, 640, 960, 1320, 2048]);

  const files = await Promise.all(image.sizes.map(({ src }) => download(src)));
  for (const [index, file] of files.entries()) {
    const { format, width, exif, xmp, icc, orientation } = await sharp(file).metadata();
    expect([format, width, exif ?? xmp ?? icc ?? orientation]).toEqual([
      "webp",
      image.sizes[index].width,
      undefined,
    ]);
  }
  expect([await mainColourAt(files[0], 300, 5), await mainColourAt(files[0], 10, 35)]).toEqual([
    "red",
    "blue",
  ]);
  expect(image.bytes).toBe(files[3].length);
});

test.each(["jpeg", "png", "webp", "gif", "avif", "tiff"] as const)(
  "a %s is read, and refused when it is cut off",
  async (format) => {
    const file = await noise(120, 80).toFormat(format).toBuffer();
    expect(await upload(file)).toMatchObject({ width: 120, height: 80, sizes: [] });
    for (const share of [0.01, 0.5, 0.95]) {
      const { status, body } = await send(file.subarray(0, file.length * share));
      expect([share, status, body.error?.message]).toEqual([share, 422, expect.stringContaining("cut off")]);
    }
  },
);

test("transparency and animation are kept", async () => {
  const clear = await picture(10, 10).ensureAlpha(0.5).withIccProfile("p3").png().toBuffer();
  expect((await sharp(await download((await upload(clear)).src)).metadata()).hasAlpha).toBe(true);

  const frames = await Promise.all(
    ["red", "blue"].map((colour) => picture(400, 100, colour).png().toBuffer()),
  );
  const moving = await upload(
    await sharp(frames, { join: { animated: true } })
      .gif()
      .toBuffer(),
  );
  expect(moving).toMatchObject({ width: 400, height: 100 });
  expect(await sharp(await download(moving.sizes[0].src)).metadata()).toMatchObject({ pages: 2, width: 320 });
});

test("a file that cannot be used gets a message that says why", async () => {
  const heic = Buffer.from("\0\0\0\x18ftypheic\0\0\0\0mif1heic", "latin1");
  const vast = await picture(8100, 8000).jpeg({ optimiseCoding: false }).toBuffer();
  const cases = [
    [Buffer.alloc(20_000_001), "a.png", 413, "An image can be at most 20 MB"],
    [vast, "a.jpg", 413, "8100 × 8000 pixels. The most is 64 megapixels"],
    [Buffer.alloc(0), "a.png", 422, "empty"],
    [Buffer.from("Hello"), "notes.txt", 422, "This file is not an image. Use a JPEG"],
    [
      Buffer.from("%PDF-1.7\n"),
      "a.png",
      422,
      "not an image, although its name ends in .png. It holds PDF data",
    ],
    [Buffer.from(`<html>${svg("")}</html>`), "a.svg", 422, "not an image"],
    [Buffer.from(svg("<rect/>").slice(0, -4)), "a.svg", 422, "This SVG is damaged or cut off"],
    [heic, "a.jpg", 422, "HEIC photo"],
  ] as const;
  for (const [file, name, status, words] of cases) {
    const answer = await send(file, name);
    expect([answer.status, answer.body.error?.message]).toEqual([status, expect.stringContaining(words)]);
  }
  expect(server.errors).toEqual([]);
});

test("a wrong extension is pointed out, and the same picture twice is one image", async () => {
  const file = await picture(30, 20, "teal").png().toBuffer();
  const first = await upload(file, "logo.jpg");
  expect(first.notice).toContain("ends in .jpg, but its real format is PNG");
  const again = await Promise.all([upload(file, "other.png"), upload(file, "third.png")]);
  expect(again).toMatchObject(Array(2).fill({ id: first.id, notice: expect.stringContaining("as “logo”") }));
});

test("an SVG becomes pixels, the same however it was saved and whatever size it states", async () => {
  const drawing = '<!-- Café --><script>alert(1)</script><rect width="160" height="10" fill="red"/>';
  const declared = (encoding) =>
    `<?xml version="1.0" encoding="${encoding}"?>\r\n<!-- <a> -->${svg(drawing)}`;
  const image = await upload(Buffer.from(svg(drawing)));
  expect(image).toMatchObject({ width: 2048, height: 128 });
  expect((await sharp(await download(image.src)).metadata()).format).toBe("webp");
  for (const file of [
    Buffer.from(`\ufeff${declared("UTF-8")}`),
    Buffer.from(`\ufeff${declared("UTF-16")}`, "utf16le"),
    Buffer.from(declared("ISO-8859-1"), "latin1"),
    Buffer.from(svg(drawing, 'viewBox="0 0 160 10" width="16000" height="1000"')),
  ]) {
    expect((await upload(file)).id).toBe(image.id);
  }
});

test("an SVG loads no file and no address", async () => {
  const red = await picture(20, 10, "red").png().toBuffer();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "cardstock-svg-"));
  const file = path.join(folder, "red.png");
  fs.writeFileSync(file, red);
  const requests = [];
  const host = createServer((request, response) => response.end(red, () => requests.push(request.url)));
  await once(host.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    host.close();
    fs.rmSync(folder, { recursive: true });
  });

  const colourWith = async (href: string) => {
    const layers = `<rect width="160" height="10" fill="blue"/><image href="${href}" width="20" height="10"/>`;
    return mainColourAt(await download((await upload(Buffer.from(svg(layers)))).src), 100, 60);
  };
  expect(await colourWith(`data:image/png;base64,${red.toString("base64")}`)).toBe("red");
  for (const href of [
    file,
    pathToFileURL(file).href,
    `http://127.0.0.1:${(host.address() as any).port}/a.png`,
  ])
    expect(await colourWith(href)).toBe("blue");
  expect(requests).toEqual([]);
});

test("files are public and cached for good, and a repeat needs no database", async () => {
  const { api, url, sql } = await ownServer();
  const { src } = await api.post("/images", await picture(10, 10).png().toBuffer());
  const first = await fetch(url + src);
  expect(Object.fromEntries(first.headers)).toMatchObject({
    "content-type": "image/webp",
    "cache-control": "public, max-age=31536000, immutable",
    "access-control-allow-origin": "*",
  });
  for (const other of ["nothing", `${"0".repeat(32)}.webp`, src.slice(7).replace("webp", "svg")]) {
    const missing = await fetch(`${url}/media/${other}`);
    expect([missing.status, missing.headers.get("cache-control")]).toEqual([404, "no-store"]);
  }
  await sql(`DROP TABLE "MediaFile"`);
  expect(await (await fetch(url + src)).arrayBuffer()).toEqual(await first.arrayBuffer());
  expect((await fetch(url + src, { headers: { "if-none-match": first.headers.get("etag") } })).status).toBe(
    304,
  );
});

test("an image that a draft, a block or any version uses cannot be deleted", async () => {
  const { api } = server;
  const { id, src } = await upload(await picture(700, 300, "olive").png().toBuffer(), "Hero.png");
  const drafted = await newCard(
    api,
    cardOf({ id: "a", type: "row", style: { background: { image: src } } }),
    "Fill",
  );
  const published = await newCard(api, cardOf({ id: "a", type: "image", src }), "Old");
  await api.post(`/cards/${published}/versions`);
  await api.put(`/cards/${published}/draft`, { revision: 1, card: textCard("No image") });
  await api.post(`/cards/${published}/versions`);
  await api.post("/blocks", { name: "Strip", card: cardOf({ id: "a", type: "image", src }) });

  expect((await api.get(`/images/${id}/uses`)).uses).toMatchObject([
    { id: drafted, draft: true, versions: [] },
    { id: published, draft: false, versions: [1] },
    { kind: "block", id: "strip" },
  ]);
  expect((await api.get("/images?search=her")).items).toMatchObject([{ id, used: true }]);
  const { status, body } = await api.send("DELETE", `/images/${id}`);
  expect([status, body.error.message]).toEqual([
    409,
    "“Hero” cannot be deleted, because it is used in “Fill”, “Old” and “Strip”.",
  ]);
});

test("a deleted image is gone, and a draft that gets it back cannot be published until it is uploaded again", async () => {
  const file = await picture(400, 300, "navy").png().toBuffer();
  const { id, src, sizes } = await upload(file);
  await download(sizes[0].src);
  await server.api.delete(`/images/${id}`);
  for (const size of sizes) expect((await fetch(server.url + size.src)).status).toBe(404);

  const card = await newCard(server.api, cardOf({ id: "photo", type: "image", src }));
  expect((await server.api.send("POST", `/cards/${card}/versions`)).body.error.problems).toMatchObject([
    { node: "photo", message: expect.stringContaining("no longer in the library") },
  ]);
  await upload(file);
  expect(await server.api.post(`/cards/${card}/versions`)).toMatchObject({ version: 1 });
});

test("apps get an image's sizes, and never a custom node's stand-in", async () => {
  const { src } = await upload(await picture(500, 250, "gold").png().toBuffer());
  const standIn = (await upload(await picture(50, 25, "pink").png().toBuffer())).src;
  const placement = await newPlacement(server.api);
  const nodes = [
    { id: "photo", type: "image", src },
    { id: "map", type: "custom", component: "Map", standIn },
  ];
  await runCampaign(server.api, placement, cardOf(...nodes));
  const answer = await server.api.post("/deliver", {
    placements: [placement],
    client: { components: ["Map"] },
  });
  const [photo, map] = deliveredCardSchema.parse(answer.placements[placement][0].card).root.children;
  expect(photo).toMatchObject({
    src: server.url + src,
    size: { width: 500, height: 250 },
    sizes: [{ width: 320 }, { width: 500, src: server.url + src }],
  });
  expect(map).toEqual({ id: "map", type: "custom", component: "Map" });
});
