import { describe, expect, test } from "vitest";
import { cardRecordSchema } from "@/lib/api/cards";
import { LIMITS } from "@/lib/card/limits";
import { cardOf, newCard, newPlacement, runCampaign, sharedServer, textCard } from "../testing/server";

const server = sharedServer();

async function namesOf(query: string) {
  return (await server.api.get(`/cards?${query}`)).items.map((card) => card.name);
}

test("a card comes back as it was sent, key order and odd characters included", async () => {
  const card = { root: { type: "text", text: "\\u0000 ' 日本語 🎉", id: "t" }, schemaVersion: 1 };
  const created = await server.api.send("POST", "/cards", { name: "  Sale  ", card });
  expect(created.status).toBe(201);

  const read = await server.api.get(`/cards/${created.body.id}`);
  expect(cardRecordSchema.parse(read)).toMatchObject({
    name: "Sale",
    revision: 1,
    archived: false,
    latestVersion: null,
    live: [],
  });
  expect(JSON.stringify(read.card)).toBe(JSON.stringify(card));
});

describe("saving a draft", () => {
  test("of many saves from one revision exactly one lands", async () => {
    const id = await newCard(server.api);
    const saves = await Promise.all(
      Array.from({ length: 20 }, (_, n) =>
        server.api.send("PUT", `/cards/${id}/draft`, { revision: 1, card: textCard(`${n}`) }),
      ),
    );
    const winner = saves.findIndex((save) => save.status === 200);
    expect(saves[winner].body).toEqual({ revision: 2 });
    expect(saves.filter((save) => save.status === 409 && save.body.error.code === "stale")).toHaveLength(19);
    expect(await server.api.get(`/cards/${id}`)).toMatchObject({ revision: 2, card: textCard(`${winner}`) });
  });

  test.each([0, 2, 2 ** 31 - 1, 2 ** 50])("revision %d is stale", async (revision) => {
    const id = await newCard(server.api);
    expect(
      (await server.api.send("PUT", `/cards/${id}/draft`, { revision, card: textCard("x") })).status,
    ).toBe(409);
  });

  const nested = (depth: number) => `${'{"type":"column","children":['.repeat(depth)}${"]}".repeat(depth)}`;
  const tap = (url: string) => cardOf({ type: "button", text: "Go", onTap: [{ type: "open", url }] });
  const spacers = Array.from({ length: LIMITS.nodes }, () => ({ type: "spacer" }));

  test.each([
    ["an unknown type", cardOf({ type: "buton" }), 422, /root\.children\[0\]/],
    ["duplicate ids", cardOf({ id: "a", type: "spacer" }, { id: "a", type: "spacer" }), 422, /children\[1\]/],
    ["a javascript: URL", tap("javascript:alert(1)"), 422, /onTap\[0\]\.url/],
    ["a NUL", textCard("a\0b"), 422, /children\[0\]\.text/],
    ["half an emoji", textCard("a\ud83d"), 422, /children\[0\]\.text/],
    ["too many nodes", cardOf(...spacers), 422, /10,?000/],
    ["absurd nesting", `{"schemaVersion":1,"root":${nested(100_000)}}`, 422, /64/],
    ["a card past the size limit", textCard("x".repeat(LIMITS.bytes)), 413, /5 MB/],
    ["a body far past it", textCard("x".repeat(3 * LIMITS.bytes)), 413, /5 MB/],
    ["broken JSON", '{\n  "root" 1}', 400, /line 2, column 10/],
    ["no card", "null", 422, /not valid/],
  ])("%s is refused and the draft stays whole", async (_, card, status, message) => {
    const id = await newCard(server.api, textCard("kept"));
    const body = `{"revision":1,"card":${typeof card === "string" ? card : JSON.stringify(card)}}`;
    const answer = await server.api.send("PUT", `/cards/${id}/draft`, body);
    expect([answer.status, answer.body.error.message]).toEqual([status, expect.stringMatching(message)]);
    expect(await server.api.get(`/cards/${id}`)).toMatchObject({ revision: 1, card: textCard("kept") });
  });
});

describe("the list", () => {
  test("pages by the latest edit, with no card skipped or repeated when times tie", async () => {
    const ids = [];
    for (let n = 0; n < 7; n++) ids.push(await newCard(server.api, undefined, `Paged ${n}`));
    await server.sql(`UPDATE "Card" SET "updatedAt" = '2020-01-01Z' WHERE id = ANY($1)`, [ids]);
    await server.api.put(`/cards/${ids[2]}/draft`, { revision: 1, card: textCard("edited") });

    const pages = [];
    for (let cursor = ""; cursor !== null;) {
      const page = await server.api.get(`/cards?search=paged&limit=3&cursor=${cursor}`);
      pages.push(page.items.map((card) => card.id));
      cursor = page.nextCursor;
    }
    expect(pages.map((page) => page.length)).toEqual([3, 3, 1]);
    expect(pages[0][0]).toBe(ids[2]);
    expect(pages.flat().sort()).toEqual(ids.sort());
  });

  test("search takes its text literally, in any case", async () => {
    for (const name of ["50% off", "50 off", "Été_soldes", "a\\b"])
      await newCard(server.api, undefined, name);
    expect(await namesOf("search=%25")).toEqual(["50% off"]);
    expect(await namesOf("search=_")).toEqual(["Été_soldes"]);
    expect(await namesOf("search=%5C")).toEqual(["a\\b"]);
    expect(await namesOf("search=éTÉ")).toEqual(["Été_soldes"]);
  });
});

test("renaming leaves the revision alone, so an open editor can still save", async () => {
  const id = await newCard(server.api);
  expect(await server.api.patch(`/cards/${id}`, { name: "New" })).toMatchObject({ name: "New", revision: 1 });
});

test("a duplicate has the draft and none of the versions", async () => {
  const id = await newCard(server.api, textCard("copied"), `${"a".repeat(192)}🎉🎉`);
  await server.api.post(`/cards/${id}/versions`);
  expect(await server.api.post(`/cards/${id}/duplicate`)).toMatchObject({
    name: `${"a".repeat(192)} (copy)`,
    card: textCard("copied"),
    latestVersion: null,
  });
});

test("a card is archived only while it is not live, and can be restored", async () => {
  const placement = await newPlacement(server.api);
  const { id, cardId } = await runCampaign(server.api, placement, textCard("live"));
  await server.api.patch(`/cards/${cardId}`, { name: "Shelved" });
  await expect(server.api.post(`/cards/${cardId}/archive`)).rejects.toThrow(
    new RegExp(`409.*live in ${placement}`),
  );

  await server.api.post(`/campaigns/${id}/pause`);
  await server.api.post(`/cards/${cardId}/archive`);
  expect(await namesOf("search=Shelved")).toEqual([]);
  expect(await namesOf("search=Shelved&archived=true")).toEqual(["Shelved"]);
  await expect(server.api.post(`/campaigns/${id}/start`)).rejects.toThrow(/409.*archived/);
  await expect(server.api.post(`/cards/${cardId}/versions`)).rejects.toThrow(/409.*archived/);

  await server.api.post(`/cards/${cardId}/restore`);
  expect(await namesOf("search=Shelved")).toEqual(["Shelved"]);
});
