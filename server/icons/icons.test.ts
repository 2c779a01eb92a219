import sharp from "sharp";
import { expect, test } from "vitest";
import { bitmapUrl, iconUrl } from "@/lib/formats/icon-url";
import { sharedServer } from "../testing/server";

const server = sharedServer();

test("anyone gets an icon in the colour and size asked for, to keep", async () => {
  const address = iconUrl(server.url, "plus", "#FF800080", 20);
  const answer = await fetch(address);
  expect(Object.fromEntries(answer.headers)).toMatchObject({
    "content-type": "image/png",
    "access-control-allow-origin": "*",
    "cache-control": "public, max-age=31536000, immutable",
  });
  const { data, info } = await sharp(await answer.arrayBuffer())
    .raw()
    .toBuffer({ resolveWithObject: true });
  expect(info).toMatchObject({ width: 60, height: 60, channels: 4 });
  const pixel = (x, y) => [...data.subarray((y * 60 + x) * 4, (y * 60 + x + 1) * 4)];
  expect(pixel(0, 0)[3]).toBe(0);
  // The strokes cross here, and are no darker for it.
  pixel(30, 30).forEach((value, index) => expect(value).toBeCloseTo([255, 128, 0, 128][index], -0.5));
  expect((await fetch(address, { headers: { "if-none-match": answer.headers.get("etag") } })).status).toBe(
    304,
  );
  for (const side of [0, 10_000]) expect((await fetch(iconUrl(server.url, "x", "#abc", side))).ok).toBe(true);
});

test.each([
  ["constructor.png", 404, "no such icon"],
  ["heart.svg", 404, "no such icon"],
  ["heart.png?size=513", 422, "from 8 to 512"],
  ["heart.png?size=big", 422, "from 8 to 512"],
  ["heart.png?color=red", 422, "RRGGBB"],
])("%s is refused", async (file, status, cause) => {
  const answer = await fetch(`${server.url}/icons/${file}`);
  expect([answer.status, await answer.text()]).toEqual([status, expect.stringContaining(cause)]);
});

test("a template's drawing is served as a PNG too", async () => {
  const answer = await fetch(bitmapUrl(server.url, `${server.url}/art/gift.svg`));
  expect(await sharp(await answer.arrayBuffer()).metadata()).toMatchObject({ format: "png", width: 840 });
  expect((await fetch(bitmapUrl(server.url, `${server.url}/art/nothing.svg`))).status).toBe(404);
});
