import { expect, inject, test } from "vitest";
import { OTHER, requestCountsSchema, withheldCountsSchema } from "@/lib/api/reach";
import { apiClient, bearer } from "../testing/api";
import {
  ADMIN_KEY,
  cardOf,
  newPlacement,
  ownServer,
  runCampaign,
  sharedServer,
  sql,
} from "../testing/server";
import { MOST_KINDS } from "./counter";
import { dayOf } from "./tally";

const server = sharedServer();
const ask = (api, placements: string[], client = {}, more = {}) =>
  api.post("/deliver", { placements, client, ...more });
const countsIn = async (api, ...placements: string[]) =>
  requestCountsSchema.parse(await api.get(`/requests?placements=${placements.join()}`));

test("requests are counted by placement and kind of app, also where nothing is live", async () => {
  const [top, foot] = [await newPlacement(server.api), await newPlacement(server.api)];
  const ios = { schemaVersion: 2, platform: "ios", appVersion: "5.1" };
  await ask(server.api, [top, top, foot, "unknown"], ios);
  await ask(server.api, [top], ios);
  await ask(server.api, [top]);
  expect(await countsIn(server.api, top)).toEqual({
    total: 3,
    versions: [
      { schemaVersion: 2, count: 2 },
      { schemaVersion: 1, count: 1 },
    ],
    apps: [
      { ...ios, count: 2 },
      { schemaVersion: 1, platform: "", appVersion: "", count: 1 },
    ],
  });
  expect((await countsIn(server.api, top, foot)).total).toBe(4);
  expect(await countsIn(server.api, "unknown")).toEqual({ total: 0, versions: [], apps: [] });
  expect((await server.api.send("GET", "/requests?placements=a,%00")).status).toBe(422);
});

test("made-up app versions add a bounded number of rows, and no request is lost", async () => {
  const placement = await newPlacement(server.api);
  for (let n = 0; n < 5000; n++)
    server.services.counter.countRequest(placement, { schemaVersion: 2 ** 40 + n, appVersion: `v${n}` });
  const { total, apps } = await countsIn(server.api, placement);
  expect([total, apps[0].appVersion, apps[0].count]).toEqual([5000, OTHER, 5000 - MOST_KINDS]);
  const rows = await server.sql(`SELECT 1 FROM "RequestCount" WHERE "placementKey" = $1`, [placement]);
  expect(rows).toHaveLength(MOST_KINDS + 1);
});

test("processes add to the same rows, and each writes what it has when it stops", async () => {
  const placement = await newPlacement(server.api);
  const other = await ownServer({ DATABASE_URL: server.databaseUrl });
  for (let round = 0; round < 5; round++) {
    const platforms = Array.from({ length: 50 }, (_, n) => `p${n}`);
    for (const platform of platforms) server.services.counter.countRequest(placement, { platform });
    for (const platform of platforms.reverse()) other.services.counter.countRequest(placement, { platform });
    await Promise.all([server.services.counter.flush(), other.services.counter.flush()]);
  }
  await ask(other.api, [placement]);
  await other.stop();
  expect((await countsIn(server.api, placement)).total).toBe(501);
  expect([...server.errors, ...other.errors]).toEqual([]);
});

test("counts wait in memory while the database is away", async () => {
  const { api, url, databaseUrl, services } = await ownServer();
  const name = new URL(databaseUrl).pathname.slice(1);
  const postgres = inject("postgresUrl");
  await sql(postgres, `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await sql(postgres, "SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE datname = $1", [
    name,
  ]);
  for (let n = 0; n < 2; n++) {
    await ask(apiClient(url, bearer(ADMIN_KEY)), ["home_top"]);
    await services.counter.flush();
  }
  await sql(postgres, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  await expect.poll(async () => (await countsIn(api, "home_top")).total, { timeout: 30_000 }).toBe(2);
});

test("seven days are read, and old rows expire", async () => {
  const placement = await newPlacement(server.api);
  for (const age of [6, 7, 35])
    await server.sql(`INSERT INTO "RequestCount" VALUES ($1, $2, 1, '', '', $3)`, [
      placement,
      dayOf(age),
      age,
    ]);
  const next = await ownServer({ DATABASE_URL: server.databaseUrl });
  expect((await countsIn(next.api, placement)).total).toBe(6);
  const kept = await server.sql(
    `SELECT count::int FROM "RequestCount" WHERE "placementKey" = $1 ORDER BY 1`,
    [placement],
  );
  expect(kept).toEqual([{ count: 6 }, { count: 7 }]);
});

test("withheld cards are counted by cause, without any value of a request", async () => {
  const placement = await newPlacement(server.api);
  const { id } = await runCampaign(server.api, placement, {
    ...cardOf(
      {
        id: "hello",
        type: "text",
        text: "Hi {{ user.firstName }}",
        style: { color: "{{ data.ink ?? '#000' }}" },
      },
      { id: "bar", type: "progress" },
    ),
    schemaVersion: 2,
  });
  const user = { attributes: { firstName: "Mika" } };
  await ask(server.api, [placement], { schemaVersion: 2 }, { user });
  await ask(server.api, [placement], { schemaVersion: 2 }, { user, data: { ink: "a-secret" } });
  for (let n = 0; n < 2; n++) await ask(server.api, [placement], { schemaVersion: 2 });
  for (let n = 0; n < 3; n++) await ask(server.api, [placement], {}, { user });
  expect(withheldCountsSchema.parse(await server.api.get(`/campaigns/${id}/withheld`))).toEqual({
    total: 6,
    causes: [
      { cause: "schema", node: "bar", wanted: "", count: 3 },
      { cause: "missing", node: "hello", wanted: "user.firstName", count: 2 },
      { cause: "missing", node: "hello", wanted: "{{ data.ink ?? '#000' }}", count: 1 },
    ],
  });
});
