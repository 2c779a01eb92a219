import { expect, test } from "vitest";
import { newConnector, ownService } from "../testing/connectors";
import { flowOf, verifiedUser } from "../testing/flows";
import {
  newPlacement,
  publishedVariant,
  runCampaign,
  sharedServer,
  shownIn,
  textCard,
} from "../testing/server";
import { choose } from "./service";

const server = sharedServer();

const saying = (text: string, sources: object) => flowOf([{ id: "t", type: "text", text }], { sources });

async function why(placement: string, request: object = {}) {
  const { placements } = await server.api.post("/deliver/explain", { placements: [placement], ...request });
  return placements[0].campaigns.map(({ outcome, reason }) => `${outcome}: ${reason}`);
}

test("sources are fetched at once across sources, campaigns and placements, and each ask only once", async () => {
  const { api } = server;
  let release;
  const allAsked = new Promise((resolve) => (release = resolve));
  // It answers nobody until all four have asked.
  const service = await ownService(async ({ url }) => {
    if (service.heard.length === 4) release();
    await allAsked;
    return { url, twice: url + url };
  });
  const connector = await newConnector(api, service.url);
  const from = (path, pick = "url") => ({ connector, path, pick });
  const both = (a, b) => saying("{{ sources.a }} {{ sources.b }}", { a, b });
  const placements = [await newPlacement(api), await newPlacement(api)];
  await runCampaign(api, placements[0], both(from("/1"), from("/2")), 2);
  await runCampaign(api, placements[0], both(from("/3"), from("/1", "twice")), 1);
  await runCampaign(api, placements[1], both(from("/{{ user.id }}"), from("/2")));
  const answer = await api.post("/deliver", { placements, limit: 2, user: { id: "a?b" } });
  expect(
    placements.map((key) => answer.placements[key].map(({ card }) => card.root.children[0].text)),
  ).toEqual([["/1 /2", "/3 /1/1"], ["/a%3Fb /2"]]);
  expect(service.heard).toHaveLength(4);
});

test("a slow or failing source withholds only the cards that need it, and says why", async () => {
  const { api } = server;
  const silent = await newConnector(api, (await ownService(() => undefined)).url, { timeoutMs: 100 });
  const broken = await newConnector(
    api,
    (await ownService((_, response) => response.writeHead(503).end())).url,
  );
  const placement = await newPlacement(api);
  const slow = await runCampaign(
    api,
    placement,
    saying("{{ sources.me.name }}", { me: { connector: silent } }),
    3,
  );
  await runCampaign(
    api,
    placement,
    saying("Hi {{ sources.me.name ?? 'you' }}", { me: { connector: broken } }),
    2,
  );
  await runCampaign(api, placement, textCard("Plain"), 1);
  expect(await shownIn(api, placement)).toEqual(["Hi you", "Plain"]);
  expect(await shownIn(api, placement, { limit: 1 })).toEqual(["Hi you"]);
  expect(await why(placement)).toEqual([
    "withheld: The source “me” failed. The service did not answer in time. The connector's time-out is 100 ms.",
    "delivered: It fits this request. The source “me” failed. The service answered with status 503.",
    expect.stringMatching(/^outranked/),
  ]);
  await server.services.counter.flush();
  expect((await api.get(`/campaigns/${slow.id}/withheld`)).causes).toEqual([
    { cause: "connector", node: "t", wanted: "sources.me", count: 2 },
  ]);
});

test("a delivery fetches nothing for a campaign that it cannot get, and waits for none that has lost", async () => {
  const { api } = server;
  let timedOut = false;
  const service = await ownService((_, response) => void response.on("close", () => (timedOut = true)));
  const card = saying("{{ sources.a }}", { a: { connector: await newConnector(api, service.url) } });
  const placement = await newPlacement(api);
  const { id } = await runCampaign(api, placement, card, 3);
  await api.patch(`/campaigns/${id}`, { audience: { attribute: "user.tier", op: "in", value: ["gold"] } });
  await runCampaign(api, placement, textCard("Plain"), 2);
  await runCampaign(api, placement, card, 1);
  expect(choose(server.services, { placements: [placement] }, server.url)).toBeInstanceOf(Map);

  const quick = { connector: await newConnector(api, (await ownService()).url), pick: "url" };
  await runCampaign(api, placement, saying("{{ sources.quick }}", { quick }), 4);
  expect(await shownIn(api, placement, { limit: 2 })).toEqual(["/", "Plain"]);
  // The last campaign is asked for once, in case the first fails, and then left behind.
  await expect.poll(() => service.heard.length, { timeout: 20_000 }).toBe(1);
  expect(timedOut).toBe(false);
});

test("a private source is asked only for a verified user, and in a test every variant needs that", async () => {
  const { api } = server;
  const service = await ownService(({ headers }) => headers["cardstock-user-id"]);
  const me = { connector: await newConnector(api, service.url, { public: false }) };
  const placement = await newPlacement(api);
  const variants = [
    await publishedVariant(api, "a", textCard("Plain")),
    await publishedVariant(api, "b", saying("{{ sources.me }}", { me })),
  ];
  const { id } = await api.post("/campaigns", { name: "A test", placement, variants });
  await api.post(`/campaigns/${id}/start`);
  const ids = ["u1", "u2", "u3", "u4"];
  for (const id of ids) expect(await shownIn(api, placement, { user: { id } })).toEqual([]);
  expect(await why(placement, { user: { id: "u1" }, verified: false })).toEqual([
    expect.stringContaining("needs a valid user.signature"),
  ]);
  expect(service.heard).toEqual([]);

  for (const id of ids) {
    const user = { ...(await verifiedUser(api, id)), attributes: { id: "someone-else" } };
    expect([["Plain"], [id]]).toContainEqual(await shownIn(api, placement, { user }));
  }
  expect(service.heard.map(({ headers }) => headers["cardstock-user-id"])).toEqual(ids);
  expect(await why(placement, { user: { id: "u1" } })).toEqual([expect.stringMatching(/^delivered/)]);
});

test("a value that would empty a step of a source's path asks nothing", async () => {
  const service = await ownService();
  const order = {
    connector: await newConnector(server.api, service.url),
    path: "/orders/{{ data.id }}?full=1",
  };
  const placement = await newPlacement(server.api);
  await runCampaign(server.api, placement, saying("{{ sources.order.url }}", { order }));
  for (const id of ["", "..", "../admin", null])
    expect(await shownIn(server.api, placement, { data: { id } })).toEqual([]);
  expect(service.heard).toEqual([]);
});
