import { expect, test } from "vitest";
import { newConnector, ownService } from "../testing/connectors";
import { flowOf, liveFlow, tapping, verifiedUser } from "../testing/flows";
import { newCard, ownServer, sharedServer } from "../testing/server";

const server = sharedServer();
const SECRET = "sk_live_0123456789";

test("a secret header reaches the service, and neither the database nor any answer", async () => {
  const service = await ownService(({ headers }) => headers);
  const { api } = server;
  const key = await newConnector(api, service.url, { headers: { "X-Key": SECRET, "X-Old": "old" } });
  const changed = await api.patch(`/connectors/${key}`, { name: "Shop", headers: { "x-old": null } });
  expect(changed).toMatchObject({ name: "Shop", headers: ["X-Key"] });
  const tested = await api.post(`/connectors/${key}/test`, { path: "/ping" });
  expect(tested).toMatchObject({ ok: true, status: 200, result: { "x-key": "[hidden]" } });
  expect([service.heard[0].headers["x-key"], service.heard[0].headers["x-old"]]).toEqual([SECRET, undefined]);

  const refused = await api.send("PATCH", `/connectors/${key}`, {
    headers: { "X-Key": `${SECRET}\r\nA: b` },
  });
  expect(refused.status).toBe(422);
  const seen = [changed, tested, refused.body, await api.get("/connectors"), server.errors];
  expect(JSON.stringify([seen, await server.sql(`SELECT * FROM "Connector"`)])).not.toContain(SECRET);
});

test("secret headers do not follow a base URL to another origin", async () => {
  const [first, second] = [await ownService(), await ownService()];
  const key = await newConnector(server.api, first.url, { headers: { "X-Key": SECRET } });
  const path = `/connectors/${key}`;
  await server.api.patch(path, { baseUrl: `${first.url}/v2` });
  const { status, body } = await server.api.send("PATCH", path, { baseUrl: second.url });
  expect([status, body.error.problems[0].path]).toEqual([422, "headers.X-Key"]);

  await server.sql(`UPDATE "Connector" SET "baseUrl" = $1 WHERE key = $2`, [second.url, key]);
  await server.api.patch(path, { name: "Moved behind the API's back" });
  expect((await server.api.post(`${path}/test`)).message).toContain("cannot be decrypted");
  await server.api.patch(path, { headers: { "X-Key": "entered-again" } });
  await server.api.post(`${path}/test`);
  expect(second.heard.map(({ headers }) => headers["x-key"])).toEqual(["entered-again"]);
});

test("with an encryption key, the database alone does not open a header", async () => {
  const service = await ownService();
  const key = await newConnector(server.api, service.url, { headers: { "X-Key": SECRET } });
  const keyed = await ownServer({ DATABASE_URL: server.databaseUrl, CARDSTOCK_ENCRYPTION_KEY: "outside" });
  const works = async ({ api }) => (await api.post(`/connectors/${key}/test`)).ok;
  expect(await works(keyed)).toBe(true);
  await keyed.api.patch(`/connectors/${key}`, {});
  expect(await works(keyed)).toBe(true);
  await expect.poll(() => works(server), { timeout: 20_000 }).toBe(false);
});

test("a connector that could not work is refused, with the place", async () => {
  const { url } = await ownService();
  const key = await newConnector(server.api, url);
  for (const [settings, path] of [
    [{ key }, "key"],
    [{ baseUrl: "no address" }, "baseUrl"],
    [{ baseUrl: url.replace("http", "ftp") }, "baseUrl"],
    [{ baseUrl: url.replace("//", "//me:secret@") }, "baseUrl"],
    [{ baseUrl: `${url}/?key=1` }, "baseUrl"],
    [{ headers: { "Cardstock-User-Id": "a" } }, "headers.Cardstock-User-Id"],
    [{ headers: { A: "1", a: "2" } }, "headers.a"],
    [{ timeoutMs: 0 }, "timeoutMs"],
  ] as const) {
    const { body } = await server.api.send("POST", "/connectors", {
      key: "other",
      baseUrl: url,
      ...settings,
    });
    expect(body.error.problems[0].path.replace(/\["(.*)"\]/, ".$1")).toBe(path);
  }
});

test("the time-out covers the body", async () => {
  const service = await ownService((_, response) => void response.write("["));
  const key = await newConnector(server.api, service.url, { timeoutMs: 200 });
  expect(await server.api.post(`/connectors/${key}/test`)).toMatchObject({
    ok: false,
    message: "The service did not answer in time. The connector's time-out is 200 ms.",
  });
});

test("a card needs its connector to be published, and keeps it while its campaign lasts", async () => {
  const { api } = server;
  const key = await newConnector(api, (await ownService()).url);
  const calling = (connector) => flowOf([tapping({ type: "call", connector })]);
  const { body } = await api.send("POST", `/cards/${await newCard(api, calling(`${key}x`))}/versions`);
  expect(body.error.problems).toEqual([
    {
      path: "root.children[0].onTap[0].connector",
      node: "go",
      message: `There is no connector called “${key}x”. Did you mean “${key}”?`,
    },
  ]);

  const { id, cardId } = await liveFlow(api, calling(key));
  const uses = [{ id: cardId, versions: [1] }];
  expect(await api.get(`/connectors/${key}/uses`)).toMatchObject({ uses, live: uses });
  await api.post(`/campaigns/${id}/pause`);
  expect((await api.send("DELETE", `/connectors/${key}`)).status).toBe(409);
  await api.post(`/campaigns/${id}/end`);
  expect(await api.delete(`/connectors/${key}`)).toEqual({ ok: true });
});

test("the cache keeps each user's replies apart, shares public ones, and keeps no failure", async () => {
  const { api } = server;
  let failing = true;
  const service = await ownService(({ headers }, response) => {
    response.statusCode = failing ? 500 : 200;
    return headers["cardstock-user-id"] ?? "anyone";
  });
  const connector = await newConnector(api, service.url, { public: false, cacheSeconds: 600 });
  const { open } = await liveFlow(api, flowOf([{ id: "me", type: "remote", connector, path: "/me" }]));
  const cards = [await open(await verifiedUser(api, "ann")), await open(await verifiedUser(api, "bö b"))];
  const everyone = () =>
    Promise.all([...cards, ...cards].map(async ({ call }) => (await call()).body.result));
  expect((await cards[0].call()).status).toBe(502);
  failing = false;
  for (let round = 0; round < 2; round++)
    expect(await everyone()).toEqual(["ann", "b%C3%B6%20b", "ann", "b%C3%B6%20b"]);
  expect(service.heard).toHaveLength(3);

  await api.patch(`/connectors/${connector}`, { public: true });
  expect(await everyone()).toEqual(Array(4).fill("anyone"));
  expect(service.heard).toHaveLength(4);
});

test("only a signature of that id verifies a user, and an old secret lasts as long as its grace", async () => {
  const { api } = server;
  const connector = await newConnector(api, (await ownService()).url, { public: false });
  const { open } = await liveFlow(api, flowOf([tapping({ type: "call", connector })]));
  const ann = await verifiedUser(api, "ann");
  for (const user of [undefined, { id: "ann" }, { ...ann, id: "bob" }, { ...ann, signature: "" }])
    expect(await open(user)).toBeUndefined();
  const { signatures } = await api.get("/demo");
  expect(await open({ id: "demo-mika", signature: signatures["demo-mika"] })).toBeDefined();

  const { call } = await open(ann);
  expect((await api.post("/signing-secret/rotate")).previousUntil).not.toBeNull();
  expect([Boolean(await open(ann)), (await call()).status]).toEqual([true, 200]);
  expect((await api.post("/signing-secret/rotate", { graceHours: 0 })).previousUntil).toBeNull();
  expect([Boolean(await open(ann)), (await call()).status]).toEqual([false, 403]);
  expect(await open(await verifiedUser(api, "ann"))).toBeDefined();
});
