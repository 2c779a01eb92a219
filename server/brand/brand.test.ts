import { expect, test } from "vitest";
import { DEFAULT_BRAND } from "@/lib/card/brand";
import { interFont, picture, trueTypeFont } from "../testing/media";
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
const RED = { light: "#FF0000", dark: "#FF8888" };

async function change(api, edit: (brand) => unknown) {
  const record = await api.get("/brand");
  edit(record.brand);
  return api.send("PUT", "/brand", record);
}

const refusalOf = ({ status, body }) => `${status} ${body.error?.message}`;
const styled = (style: object, text = "Hello") => cardOf({ id: "title", type: "text", text, style });

test("of two saves from one revision only one lands", async () => {
  const { api } = await ownServer();
  expect(await api.get("/brand")).toEqual({ revision: 1, brand: DEFAULT_BRAND });
  const brands = ["zest", "accent"].map((name) => ({
    ...DEFAULT_BRAND,
    colors: { ...DEFAULT_BRAND.colors, [name]: RED },
  }));
  const answers = await Promise.all(brands.map((brand) => api.send("PUT", "/brand", { revision: 1, brand })));
  expect(answers.map(({ body }) => body.error?.code ?? body.revision).sort()).toEqual([2, "stale"]);
  const kept = brands[answers.findIndex(({ status }) => status === 200)];
  expect(JSON.stringify((await api.get("/library")).brand)).toBe(JSON.stringify(kept));
});

test("a name that is built in or in use cannot go", async () => {
  const { api } = server;
  expect(refusalOf(await change(api, (brand) => delete brand.colors.muted))).toMatch(
    /^422 .*“Muted”.*built in/,
  );
  await change(api, (brand) => {
    Object.assign(brand.colors, { sale: RED, wholesale: RED, spare: RED });
    brand.textStyles.price = { fontSize: 30 };
  });
  const id = await newCard(api, styled({ color: "$sale", textStyle: "price" }, "spare"), "Offer");
  await newCard(api, styled({ color: "$wholesale" }), "Trade");
  await api.post(`/cards/${id}/versions`);
  await api.put(`/cards/${id}/draft`, { revision: 1, card: textCard("spare") });

  expect((await api.get("/brand/uses?part=colors&name=sale")).uses).toMatchObject([
    { id, draft: false, versions: [1] },
  ]);
  expect(refusalOf(await change(api, (brand) => delete brand.colors.sale))).toMatch(
    /^409 .*used in “Offer”\.$/,
  );
  expect(refusalOf(await change(api, (brand) => delete brand.textStyles.price))).toMatch(/^409 .*“Offer”/);
  expect((await change(api, (brand) => delete brand.colors.spare)).status).toBe(200);
  await api.post(`/cards/${id}/versions`);
  expect((await change(api, (brand) => delete brand.colors.sale)).status).toBe(200);
});

test("a font is described from its file, delivered with the cards that use it, and served to any site", async () => {
  const { api } = server;
  const [upright, italic] = [
    await api.post("/brand/fonts", interFont()),
    await api.post("/brand/fonts", interFont("italic")),
  ];
  expect([upright, italic]).toMatchObject(
    [false, true].map((italic) => ({ family: "Inter", weight: [100, 900], italic })),
  );
  expect(await api.post("/brand/fonts", trueTypeFont())).toMatchObject({
    family: "codicon",
    weight: 400,
    italic: false,
  });

  expect(refusalOf(await change(api, (brand) => brand.fonts.push(upright, upright)))).toMatch(
    /^422 .*two files/,
  );
  const elsewhere = { ...upright, src: "https://example.com/a.woff2" };
  expect(refusalOf(await change(api, (brand) => brand.fonts.push(elsewhere)))).toMatch(
    /^422 No font was uploaded/,
  );
  await change(api, (brand) => {
    brand.fonts.push(upright);
    brand.textStyles.title.fontFamily = "Inter";
  });
  expect(refusalOf(await change(api, (brand) => brand.fonts.pop()))).toMatch(/^409 .*text style “Title”/);

  const placement = await newPlacement(api);
  await runCampaign(api, placement, styled({ textStyle: "$title" }));
  const [{ card }] = (await api.post("/deliver", { placements: [placement] })).placements[placement];
  const file = await fetch(card.fonts[0].src);
  expect([file.headers.get("content-type"), file.headers.get("access-control-allow-origin")]).toEqual([
    "font/woff2",
    "*",
  ]);
  expect(Buffer.from(await file.arrayBuffer()).equals(interFont())).toBe(true);
});

test("a file that is no usable font gets a message that says why", async () => {
  const cases = [
    [await picture(5, 5).png().toBuffer(), /^422 This file is not a font. It holds PNG data/],
    [interFont().subarray(0, -100), /^422 .*cut off/],
    [interFont().fill(7, 200, 2000), /^422 .*damaged/],
    [trueTypeFont().subarray(0, -100), /^422 .*cut off/],
    [Buffer.alloc(10_000_001), /^413 .*10 MB/],
  ] as const;
  for (const [file, message] of cases)
    expect(refusalOf(await server.api.send("POST", "/brand/fonts", file))).toMatch(message);
});

test("a colour that only a block uses cannot go, even as a parameter's default", async () => {
  await change(server.api, (brand) => (brand.colors.tint = RED));
  const params = { tone: { type: "color", default: "$tint" } };
  await server.api.post("/blocks", {
    name: "Tag",
    card: { ...styled({ color: "{{ params.tone }}" }), params },
  });
  expect(refusalOf(await change(server.api, (brand) => delete brand.colors.tint))).toMatch(/^409 .*“Tag”/);
});
