import { expect, test } from "vitest";
import priceDrop from "@/examples/price-drop.json";
import { DEFAULT_BRAND } from "@/lib/card/brand";
import { apiClient, bearer } from "../testing/api";
import { cardOf, newCard, ownServer, rawRequest, sharedServer, textCard } from "../testing/server";

const server = sharedServer();

async function newLink(card?: object, body?: object) {
  const cardId = await newCard(server.api, card);
  return { cardId, ...(await server.api.post(`/cards/${cardId}/preview-links`, body)) };
}

const activeIds = async (cardId) =>
  (await server.api.get(`/cards/${cardId}/preview-links`)).items.map((link) => link.id);

test("a link shows its own card's draft, resolved, and follows it on another server", async () => {
  const other = await ownServer({ DATABASE_URL: server.databaseUrl });
  const link = await newLink(
    cardOf({ id: "title", type: "text", text: "One", style: { color: "$primary" } }),
  );
  await newLink(textCard("Another card"));
  const look = (seen = "") => other.anonymous.get(`/previews/${link.token}?seen=${seen}`);

  const first = await look();
  expect(first.card.root.children).toMatchObject([{ text: "One", style: { color: { light: "#4F46E5" } } }]);
  expect(JSON.stringify(first)).not.toContain(link.cardId);
  expect(await look(first.stamp)).toEqual({ status: "unchanged" });

  await server.api.put(`/cards/${link.cardId}/draft`, {
    revision: 1,
    card: cardOf({ id: "new", type: "image" }),
  });
  const second = await look(first.stamp);
  expect(second.card.root.children).toMatchObject([{ id: "new", mark: "unfinished" }]);

  await server.api.post(`/preview-links/${link.id}/revoke`);
  expect(await look(second.stamp)).toEqual({ status: "revoked" });
  expect(await activeIds(link.cardId)).toEqual([]);
});

test("a link runs the card for its first sample, and says why where that would get nothing", async () => {
  const look = async (card) => server.anonymous.get(`/previews/${(await newLink(card)).token}`);
  const running = await look(priceDrop);
  expect(running.card.state).toEqual({ liked: false });
  expect(JSON.stringify(running.card)).toMatch(/Mika, your saved jacket.*"live"/);
  expect(running.withheld).toBeUndefined();
  expect((await look({ ...priceDrop, samples: [] })).withheld).toContain("data.item.name");
});

test("a link follows the brand too", async () => {
  const { api, anonymous, services } = await ownServer();
  const cardId = await newCard(api, cardOf({ id: "shop", type: "button", text: "Shop" }));
  const { token } = await api.post(`/cards/${cardId}/preview-links`);
  const { stamp } = await anonymous.get(`/previews/${token}`);
  const primary = { light: "#BE123C", dark: "#FDA4AF" };
  const content = JSON.stringify({ ...DEFAULT_BRAND, colors: { ...DEFAULT_BRAND.colors, primary } });
  await services.db.brand.create({ data: { revision: 2, content } });
  const { card } = await anonymous.get(`/previews/${token}?seen=${stamp}`);
  expect(card.root.children[0].style.background).toEqual(primary);
});

test("a link lasts as long as was asked, says when it has expired, and is forgotten after a month", async () => {
  const link = await newLink(undefined, { minutes: 90 });
  expect(Math.round((Date.parse(link.expiresAt) - Date.parse(link.createdAt)) / 60_000)).toBe(90);
  expect(await activeIds(link.cardId)).toEqual([link.id]);
  const age = async (interval) => {
    await server.sql(`UPDATE "PreviewLink" SET "expiresAt" = now() - $1::interval WHERE id = $2`, [
      interval,
      link.id,
    ]);
    await newLink();
    return server.anonymous.send("GET", `/previews/${link.token}`);
  };
  expect((await age("1 second")).body).toEqual({ status: "expired" });
  expect(await activeIds(link.cardId)).toEqual([]);
  expect((await age("31 days")).status).toBe(404);
});

test.each([0, 1.5, 10_081, "60"])("a link cannot last %j minutes", async (minutes) => {
  const path = `/cards/${await newCard(server.api)}/preview-links`;
  const { status, body } = await server.api.send("POST", path, { minutes });
  expect([status, body.error.problems[0].path]).toEqual([422, "minutes"]);
});

test("a token is neither stored nor listed, and is no key to anything else", async () => {
  const { token, cardId } = await newLink();
  const stored = await server.sql(`SELECT * FROM "PreviewLink" WHERE "cardId" = $1`, [cardId]);
  expect(stored).toHaveLength(1);
  expect(JSON.stringify([stored, await server.api.get(`/cards/${cardId}/preview-links`)])).not.toContain(
    token,
  );
  expect((await apiClient(server.url, bearer(token)).send("GET", `/cards/${cardId}`)).status).toBe(401);
  expect((await server.anonymous.send("GET", `/previews/${"a".repeat(32)}`)).status).toBe(404);
});

test("the preview page, and no other, opens without signing in, and keeps its address to itself", async () => {
  const { token } = await newLink();
  expect(await rawRequest(server.url, `/preview/${token}`)).toMatchObject({
    text: `page /preview/${token}`,
    headers: { "x-robots-tag": "noindex, nofollow", "referrer-policy": "no-referrer" },
  });
  for (const path of ["/preview", "/preview/../cards", "/preview/%2e%2e/cards", `/preview/${token}/cards`])
    expect([path, (await rawRequest(server.url, path)).status]).toEqual([path, 307]);
});

test("links start with CARDSTOCK_URL, and without it a loopback server says that no phone can reach it", async () => {
  expect(await server.api.get("/preview-address")).toEqual({ origin: server.url, reach: "loopback" });
  const { api } = await ownServer({
    DATABASE_URL: server.databaseUrl,
    CARDSTOCK_URL: "https://cards.example.com",
  });
  const { url, token } = await api.post(`/cards/${await newCard(api)}/preview-links`);
  expect(url).toBe(`https://cards.example.com/preview/${token}`);
});
