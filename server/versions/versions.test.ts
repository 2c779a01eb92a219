import { describe, expect, test } from "vitest";
import {
  cardOf,
  newCard,
  newPlacement,
  runCampaign,
  sharedServer,
  shownIn,
  textCard,
} from "../testing/server";

const server = sharedServer();

test("a version keeps its card, note and author while the draft moves on", async () => {
  const id = await newCard(server.api, textCard("first"));
  const published = await server.api.send("POST", `/cards/${id}/versions`, { note: "Launch" });
  expect([published.status, published.body.version]).toEqual([201, 1]);
  expect(await server.api.get(`/cards/${id}`)).toMatchObject({ latestVersion: 1, unpublishedChanges: false });

  await server.api.put(`/cards/${id}/draft`, { revision: 1, card: textCard("second") });
  expect(await server.api.get(`/cards/${id}`)).toMatchObject({ unpublishedChanges: true });
  expect(await server.api.get(`/cards/${id}/versions/1`)).toMatchObject({
    version: 1,
    note: "Launch",
    author: "Admin key",
    card: textCard("first"),
    snapshot: { brand: expect.any(Object) },
  });
});

test("simultaneous publishes get distinct numbers, and the list pages through them", async () => {
  const id = await newCard(server.api);
  const answers = await Promise.all(
    Array.from({ length: 25 }, () => server.api.post(`/cards/${id}/versions`)),
  );
  const newestFirst = Array.from({ length: 25 }, (_, n) => 25 - n);
  expect(answers.map(({ version }) => version).sort((a, b) => b - a)).toEqual(newestFirst);

  const first = await server.api.get(`/cards/${id}/versions?limit=20`);
  const second = await server.api.get(`/cards/${id}/versions?cursor=${first.nextCursor}`);
  expect([...first.items, ...second.items].map(({ version }) => version)).toEqual(newestFirst);
  expect(second.nextCursor).toBeNull();
});

test.each([`UPDATE "Version" SET note = 'x'`, `DELETE FROM "Version"`, `TRUNCATE "Version" CASCADE`])(
  "Postgres itself refuses %s",
  (statement) => expect(server.sql(statement)).rejects.toThrow("cannot be changed or deleted"),
);

test("an unfinished card saves but is not published, and the problem names its node", async () => {
  const id = await newCard(server.api, cardOf({ id: "photo", type: "image" }));
  const { status, body } = await server.api.send("POST", `/cards/${id}/versions`);
  expect([status, body.error.problems[0].node]).toEqual([422, "photo"]);
  expect((await server.api.get(`/cards/${id}/versions`)).items).toEqual([]);
});

test("a draft that has moved on since `revision` is not published", async () => {
  const id = await newCard(server.api);
  await server.api.put(`/cards/${id}/draft`, { revision: 1, card: textCard("unseen") });
  await expect(server.api.post(`/cards/${id}/versions`, { revision: 1 })).rejects.toThrow(/409.*stale/);
  expect(await server.api.post(`/cards/${id}/versions`, { revision: 2 })).toMatchObject({ version: 1 });
});

test.each(["2", "0", "-1", "1.5", "1e0", "abc", "2147483648", "9".repeat(400)])(
  "version %s is not found",
  async (n) => {
    const id = await newCard(server.api);
    await server.api.post(`/cards/${id}/versions`);
    expect((await server.api.send("GET", `/cards/${id}/versions/${n}`)).status).toBe(404);
  },
);

describe("going live while publishing", () => {
  test("wins the placement whatever is in it, and never shows one card twice", async () => {
    const placement = await newPlacement(server.api);
    await runCampaign(server.api, placement, textCard("old"), 7);
    const id = await newCard(server.api, textCard("new"), "Spring");
    const { live } = await server.api.post(`/cards/${id}/versions`, { goLive: { placement } });
    expect(live).toMatchObject([{ campaign: expect.any(String), name: "Spring", placement, version: 1 }]);
    expect(await shownIn(server.api, placement)).toEqual(["new", "old"]);

    await runCampaign(server.api, placement, textCard("urgent"), 9);
    await server.api.put(`/cards/${id}/draft`, { revision: 1, card: textCard("newer") });
    await server.api.post(`/cards/${id}/versions`, { goLive: { placement } });
    expect(await shownIn(server.api, placement)).toEqual(["newer", "urgent", "old"]);
  });

  test("moves only the campaigns named", async () => {
    const [moved, left] = [await newPlacement(server.api), await newPlacement(server.api)];
    const { id, cardId } = await runCampaign(server.api, moved, textCard("one"));
    await server.api.post(`/cards/${cardId}/versions`, { goLive: { placement: left } });
    await server.api.put(`/cards/${cardId}/draft`, { revision: 1, card: textCard("two") });
    await server.api.post(`/cards/${cardId}/versions`, { goLive: { campaigns: [id] } });
    expect([await shownIn(server.api, moved), await shownIn(server.api, left)]).toEqual([["two"], ["one"]]);
  });

  test("publishes nothing when it cannot be done", async () => {
    const other = await runCampaign(server.api, await newPlacement(server.api), textCard("other"));
    const id = await newCard(server.api);
    const publish = (goLive) => server.api.post(`/cards/${id}/versions`, { goLive });
    await expect(publish({ placement: "nowhere" })).rejects.toThrow(/422.*goLive\.placement/);
    await expect(publish({ campaigns: [other.id] })).rejects.toThrow(/422.*goLive\.campaigns\[0\]/);
    expect((await server.api.get(`/cards/${id}/versions`)).items).toEqual([]);
  });
});
