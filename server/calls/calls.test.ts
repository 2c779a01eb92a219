import { describe, expect, onTestFinished, test } from "vitest";
import { startExampleService } from "@/examples/service/service";
import { apiClient, bearer } from "../testing/api";
import { newConnector, ownService } from "../testing/connectors";
import { flowOf, liveFlow, sealsIn, tapping, verifiedUser } from "../testing/flows";
import { newCard, ownServer, sharedServer } from "../testing/server";
import { SEAL_DAYS, sealFor, unseal } from "./seal";

const server = sharedServer();

async function example(settings = {}) {
  const service = await startExampleService();
  onTestFinished(service.stop);
  return { service, connector: await newConnector(server.api, service.url, settings) };
}

test("a call is made for its own delivery alone, on any process", async () => {
  const { api } = server;
  const { service, connector } = await example({ public: false });
  const like = {
    type: "call",
    connector,
    path: "/likes/{{ state.id }}",
    body: "{{ number(state.id * 1000) }}",
  };
  const { open } = await liveFlow(api, flowOf([tapping(like)], { state: { id: 1 } }));
  const ann = await open(await verifiedUser(api, "ann"), { locale: "de-DE" });
  const bob = await open(await verifiedUser(api, "bob"));
  expect(JSON.stringify(ann.card)).not.toMatch(new RegExp(`likes|${connector}`));

  const { key } = await api.post("/keys", { name: "App", role: "client" });
  const app = apiClient((await ownServer({ DATABASE_URL: server.databaseUrl })).url, bearer(key));
  const answer = await app.send("POST", "/calls", { ...ann.body, inputs: [7], path: "/people", page: 2 });
  expect([answer.body, answer.headers.get("access-control-allow-origin")]).toEqual([
    { result: { id: "7", liked: true } },
    "*",
  ]);
  expect(service.requests).toMatchObject([{ method: "POST", path: "/likes/7", user: "ann", body: "7.000" }]);

  const { request } = ann.body;
  const plain = JSON.stringify({ kind: "call", connector, path: "/people" });
  const changed = request.slice(0, 50) + (request[50] === "A" ? "B" : "A") + request.slice(51);
  for (const values of [
    { token: bob.token },
    { token: "x" },
    ...[plain, changed, ""].map((request) => ({ request })),
  ])
    expect((await ann.call({ inputs: [7], ...values })).status).toBe(403);
  for (const input of ["..", "../people", "", null, "\0"])
    expect((await ann.call({ inputs: [input] })).status).toBe(422);
  expect(service.requests).toHaveLength(1);

  service.switches.failingLikes = true;
  expect(await ann.call({ inputs: [7] })).toMatchObject({
    status: 502,
    body: { error: { code: "bad_gateway", status: 500 } },
  });
  service.switches.delayMs = 60_000;
  await api.patch(`/connectors/${connector}`, { timeoutMs: 50 });
  expect((await ann.call({ inputs: [7] })).status).toBe(504);
});

test("a seal expires", () => {
  const secret = Buffer.alloc(32);
  const grant = { card: "c", client: undefined };
  const sealedDaysAgo = (days) =>
    sealFor(secret, "token", grant, Date.now() - days * 86_400_000)('{"kind":"call"}');
  expect(unseal(secret, "token", sealedDaysAgo(SEAL_DAYS - 0.01)).plan).toEqual({ kind: "call" });
  expect(() => unseal(secret, "token", sealedDaysAgo(SEAL_DAYS + 1.01))).toThrow("out of date");
});

test("calls stop an hour after their campaign does", async () => {
  const { id, open } = await liveFlow(server.api, flowOf([tapping({ type: "submit" })]));
  const { call } = await open();
  await server.api.post(`/campaigns/${id}/pause`);
  expect((await call()).status).toBe(200);
  await server.sql(`UPDATE "Campaign" SET "stoppedAt" = "stoppedAt" - interval '61 minutes' WHERE id = $1`, [
    id,
  ]);
  await server.services.catalogue.change(async () => {});
  expect(await call()).toMatchObject({
    status: 410,
    body: { error: { message: "This card's campaign has stopped." } },
  });
  await server.api.post(`/campaigns/${id}/start`);
  expect((await call()).status).toBe(200);
});

test.each([
  [{}, ["/?page=1", "/?page=2", "/?page=3"]],
  [{ by: "offset", param: "skip" }, ["/?skip=0", "/?skip=2", "/?skip=3"]],
  [{ by: "cursor", param: "after", next: "meta.next" }, ["/", "/?after=c%261"]],
])("a remote node with the paging %j gets only what it picks, to the end", async (paging, urls) => {
  const pages = [
    { data: { items: [1, 2] }, meta: { next: "c&1" } },
    { data: { items: [3] } },
    { data: { items: [] } },
  ];
  const service = await ownService(() => pages.shift());
  const connector = await newConnector(server.api, service.url);
  const { open } = await liveFlow(
    server.api,
    flowOf([{ id: "list", type: "remote", connector, pick: "data.items", paging }]),
  );
  const { call } = await open();
  const items = [];
  let page;
  do {
    const { body } = await call({ page });
    items.push(...body.result);
    page = body.next;
  } while (page !== undefined);
  expect([items, service.heard.map(({ url }) => url)]).toEqual([[1, 2, 3], urls]);
});

test("a picker searches", async () => {
  const { connector } = await example();
  const picker = { id: "who", type: "picker", label: "Who", connector, path: "/people", pick: "items" };
  const { call } = await (await liveFlow(server.api, flowOf([picker]))).open();
  expect((await call({ search: "mika" })).body).toEqual({ result: [{ id: "p9", name: "Mika Sato" }] });
});

test("a submit to a connector sends only checked answers, also in a body of its own", async () => {
  const { service, connector } = await example();
  const fields = [
    { id: "seats", type: "textField", kind: "number", label: "Seats", required: true, max: 4 },
    { id: "note", type: "textField", label: "Note" },
  ];
  const submitting = async (keys) => {
    const submit = tapping({ type: "submit", connector, path: "/appointments", ...keys });
    return (await liveFlow(server.api, flowOf([...fields, submit], { state: { from: "web" } }))).open();
  };
  const plain = await submitting({});
  expect(await plain.call({ form: { seats: 5 } })).toMatchObject({
    status: 422,
    body: { error: { problems: [{ path: "form.seats", message: "Enter at most 4." }] } },
  });
  for (let tries = 0; tries < 2; tries++) await plain.call({ id: "one", form: { seats: 2, admin: true } });
  const shaped = await submitting({ body: { from: "{{ state.from }}", count: "{{ form.seats }}" } });
  await shaped.call({ id: "two", form: { seats: 3 }, inputs: ["app", 99] });
  expect([...service.appointments]).toEqual([
    ["one", { id: 1, details: { seats: 2, note: null } }],
    ["two", { id: 2, details: { from: "app", count: 3 } }],
  ]);
});

describe("a draft", () => {
  test("makes its requests from Preview, and stores no response", async () => {
    const { service, connector } = await example({ public: false });
    const preview = (plan, values = {}) =>
      server.api.send("POST", "/calls/preview", { request: JSON.stringify(plan), ...values });
    const { body } = await preview(
      { kind: "remote", connector, path: "/products/3", pick: "id" },
      { userId: "ann" },
    );
    expect(body).toEqual({ result: 3 });
    expect(service.requests).toMatchObject([{ user: "ann", headers: { "cardstock-preview": "true" } }]);

    const submit = { kind: "submit", form: "previewed", fields: [{ rule: { type: "rating", id: "score" } }] };
    expect((await preview(submit, { form: { score: 9 } })).status).toBe(422);
    expect((await preview(submit, { form: { score: 4 } })).status).toBe(200);
    expect(await server.sql(`SELECT FROM "Response" WHERE form = 'previewed'`)).toEqual([]);
    const writing = (path, value) => ({
      kind: "call",
      connector,
      live: [{ path, value: { op: "value", value } }],
    });
    for (const plan of [
      null,
      { kind: "call", connector, path: 1 },
      writing(["method"], "X"),
      writing(["path"], 1),
    ])
      expect((await preview(plan)).status).toBe(422);
  });

  test("gets a whole sample reply", async () => {
    const { connector } = await example({ public: false });
    const request = { type: "remote", connector, path: "/products/{{ params.id }}", pick: "name" };
    const { result } = await server.api.post("/calls/sample", { request, values: { params: { id: 3 } } });
    expect(result).toMatchObject({ id: 3, name: "Wool scarf no. 3" });
    expect((await server.api.send("POST", "/calls/sample", { request })).body.error.problems).toMatchObject([
      { path: "path" },
    ]);
  });

  test("behind a preview link reads public data, and has samples for all else", async () => {
    const { service, connector } = await example();
    const closed = await newConnector(server.api, service.url, { public: false });
    const children = [
      { id: "open", type: "remote", connector, path: "/products/3", pick: "id" },
      { id: "mine", type: "remote", connector: closed, path: "/people", sample: ["Sample"] },
      { id: "bare", type: "remote", connector: closed, path: "/people" },
      tapping({ type: "call", connector, method: "POST", path: "/likes/1" }, "like"),
      tapping({ type: "submit" }),
      { id: "t", type: "text", text: "{{ sources.me }}" },
    ];
    const id = await newCard(
      server.api,
      flowOf(children, { sources: { me: { connector: closed, sample: "Mika" } } }),
    );
    const link = await server.api.post(`/cards/${id}/preview-links`);
    const { card } = await server.anonymous.get(`/previews/${link.token}`);
    expect([card.root.children[5].text, JSON.stringify(card).includes("/people")]).toEqual(["Mika", false]);
    const call = (request) => server.anonymous.send("POST", `/previews/${link.token}/calls`, { request });
    const answers = await Promise.all(sealsIn(card).map(call));
    expect(answers.map(({ status, body }) => (status === 200 ? body.result : status))).toEqual([
      3,
      ["Sample"],
      403,
      null,
      null,
    ]);
    expect(service.requests).toHaveLength(1);
    expect(await server.sql(`SELECT FROM "Response" WHERE "cardId" = $1`, [id])).toEqual([]);

    expect(
      (await server.api.send("POST", "/calls", { token: link.token, request: sealsIn(card)[3] })).status,
    ).toBe(403);
    await server.api.post(`/preview-links/${link.id}/revoke`);
    expect((await call(sealsIn(card)[0])).status).toBe(410);
  });
});
