import pg from "pg";
import { expect, test } from "vitest";
import { migrate, readMigrations } from "../db/migrations";
import {
  createDatabase,
  newPlacement,
  ownServer,
  publishedVariant,
  sharedServer,
  shownIn,
  textCard,
} from "../testing/server";

const server = sharedServer();
const PURCHASE = { event: "conversion", name: "purchase" };

async function runTest(settings = {}) {
  const { api } = server;
  const [a, b] = [
    await publishedVariant(api, "a", textCard("A")),
    await publishedVariant(api, "b", textCard("B")),
  ];
  const placement = await newPlacement(api);
  const { id } = await api.post("/campaigns", { name: "Test", placement, variants: [a, b], ...settings });
  await api.post(`/campaigns/${id}/start`);
  const phases = async () => (await api.get(`/campaigns/${id}/phases`)).phases;
  return { id, a, b, placement, phases, change: (body) => api.patch(`/campaigns/${id}`, body) };
}

test("other weights, cards or goals begin a phase with a new seed, and nothing else does", async () => {
  const { id, a, b, phases, change } = await runTest();
  await change({
    name: "Renamed",
    rollout: 0.5,
    priority: 3,
    audience: { all: [] },
    endsAt: "2999-01-01T00:00:00Z",
  });
  await change({
    variants: [
      { ...a, weight: 50, name: "Light" },
      { ...b, weight: 50 },
    ],
  });
  await server.api.post(`/campaigns/${id}/pause`);
  await server.api.post(`/campaigns/${id}/start`);
  expect(await phases()).toMatchObject([{ number: 1, endedAt: null, variants: [{ name: "Light" }, {}] }]);

  await change({ variants: [a, { ...b, weight: 3 }] });
  await server.api.post(`/cards/${b.card}/versions`, { goLive: { campaigns: [id] } });
  await change({ variants: [a, { ...b, weight: 3 }] });
  expect(await change({ goal: PURCHASE })).toMatchObject({ phase: 5 });
  const all = await phases();
  expect(all.map(({ cause, variants }) => [cause, variants[1].version])).toEqual([
    ["started", 1],
    ["weights", 1],
    ["variants", 2],
    ["variants", 1],
    ["goal", 1],
  ]);
  expect(new Set(all.map(({ seed }) => seed)).size).toBe(5);
  expect(all[0].endedAt).toBe(all[1].startedAt);
});

test("a test that is still waiting for its start changes in place", async () => {
  const { a, b, phases, change } = await runTest({ startsAt: "2999-01-01T09:00:00+09:00" });
  await change({ variants: [a, { ...b, weight: 3 }] });
  expect(await phases()).toMatchObject([
    { startedAt: "2999-01-01T00:00:00.000Z", variants: [{}, { weight: 3 }] },
  ]);
  expect(await change({ startsAt: null })).toMatchObject({ status: "running", phase: 1 });
  expect(await change({ variants: [a, b] })).toMatchObject({ phase: 2 });
});

test("a new version in a partial rollout of one card reaches the same people", async () => {
  const { id, a, phases, change } = await runTest({ rollout: 0.2 });
  await change({ variants: [a] });
  await server.api.post(`/cards/${a.card}/versions`, { goLive: { campaigns: [id] } });
  const [, second, third] = await phases();
  expect(third.seed).toBe(second.seed);
});

test("publishing does not turn a test of two versions into a test of one", async () => {
  const { id, a, change } = await runTest();
  const publish = (goLive?) => server.api.post(`/cards/${a.card}/versions`, { goLive });
  await publish();
  await change({ variants: [a, { ...a, key: "b", version: 2 }] });
  await expect(publish({ campaigns: [id] })).rejects.toThrow(/422.*Name the variant/);
  expect((await publish({ variants: [{ campaign: id, variant: "b" }] })).live).toMatchObject([
    { variant: "a", version: 1, test: true },
    { variant: "b", version: 3 },
  ]);
});

test("promoting gives the winner to everyone and keeps the test's phase", async () => {
  const { id, placement, phases } = await runTest({ rollout: 0.1 });
  await expect(server.api.post(`/campaigns/${id}/promote`, { variant: "z" })).rejects.toThrow(/422/);
  await server.api.post(`/campaigns/${id}/promote`, { variant: "b" });
  expect(await shownIn(server.api, placement)).toEqual(["B"]);
  expect(await phases()).toMatchObject([
    { variants: [{}, {}] },
    { cause: "promoted", variants: [{ key: "b" }] },
  ]);
});

test("promoting the holdout ends the campaign", async () => {
  const { id, a, change } = await runTest({ goal: PURCHASE });
  await change({ variants: [{ key: "none", weight: 1, holdout: true }, a] });
  await expect(change({ goal: { event: "tap" } })).rejects.toThrow(/422.*needs a conversion/);
  expect(await server.api.post(`/campaigns/${id}/promote`, { variant: "none" })).toMatchObject({
    status: "ended",
    goal: PURCHASE,
  });
});

test("a campaign that was running before there were phases gets one", async () => {
  const DATABASE_URL = await createDatabase();
  const client = new pg.Client(DATABASE_URL);
  await client.connect();
  const migrations = readMigrations();
  await migrate(
    client,
    migrations.slice(
      0,
      migrations.findIndex(({ name }) => name.endsWith("_targeting")),
    ),
  );
  const source = JSON.stringify(textCard("old"));
  const snapshot = JSON.stringify(
    (await server.api.get(`/cards/${(await runTest()).a.card}/versions/1`)).snapshot,
  );
  await client.query(`
    INSERT INTO "Card" (id, name, draft, "latestVersion") VALUES ('c', 'Old', '${source}', 1);
    INSERT INTO "Version" ("cardId", number, source, snapshot, author) VALUES ('c', 1, '${source}', '${snapshot}', 'A');
    INSERT INTO "Placement" (key, name) VALUES ('old', 'Old');
    INSERT INTO "Campaign" (id, name, "placementKey", status, phase, "startedAt") VALUES ('m', 'Old', 'old', 'running', 3, now());
    INSERT INTO "Variant" VALUES ('m', 0, 'a', 1, 'c', 1)`);
  await client.end();

  const { api } = await ownServer({ DATABASE_URL });
  expect(await shownIn(api, "old")).toEqual(["old"]);
  const { variants } = await api.get("/campaigns/m");
  expect((await api.get("/campaigns/m/phases")).phases).toMatchObject([{ number: 3, variants }]);
});
