import { expect, test } from "vitest";
import { campaignRecordSchema } from "@/lib/api/campaigns";
import { newCard, newPlacement, runCampaign, sharedServer, shownIn, textCard } from "../testing/server";

const server = sharedServer();

async function campaignRequest() {
  const card = await newCard(server.api, textCard("shown"), "Coupon");
  await server.api.post(`/cards/${card}/versions`);
  return {
    name: "Spring",
    placement: await newPlacement(server.api),
    variants: [{ key: "a", weight: 1, card, version: 1 }],
  };
}

test("a campaign is delivered only while it runs, and an ended one stays ended", async () => {
  const request = await campaignRequest();
  const created = campaignRecordSchema.parse(await server.api.post("/campaigns", request));
  expect(created).toMatchObject({ status: "draft", priority: 0, variants: [{ cardName: "Coupon" }] });
  expect(await shownIn(server.api, request.placement)).toEqual([]);
  await expect(server.api.post(`/campaigns/${created.id}/pause`)).rejects.toThrow(/409.*has not started/);

  for (const [verb, status, shown] of [
    ["start", "running", ["shown"]],
    ["pause", "paused", []],
    ["start", "running", ["shown"]],
    ["end", "ended", []],
  ]) {
    expect(await server.api.post(`/campaigns/${created.id}/${verb}`)).toMatchObject({ status });
    expect(await shownIn(server.api, request.placement)).toEqual(shown);
  }
  await expect(server.api.post(`/campaigns/${created.id}/start`)).rejects.toThrow(/409.*has ended/);
  await expect(server.api.patch(`/campaigns/${created.id}`, { priority: 1 })).rejects.toThrow(
    /409.*has ended/,
  );
});

test("the higher priority wins, and a tie goes to the latest started", async () => {
  const placement = await newPlacement(server.api);
  const high = await runCampaign(server.api, placement, textCard("high"), 5);
  const early = await runCampaign(server.api, placement, textCard("early"));
  await runCampaign(server.api, placement, textCard("late"));
  await server.api.post(`/campaigns/${early.id}/start`);
  expect(await shownIn(server.api, placement)).toEqual(["high", "late", "early"]);

  await server.api.patch(`/campaigns/${high.id}`, { priority: -1 });
  expect(await shownIn(server.api, placement)).toEqual(["late", "early", "high"]);
});

test("changing the variant changes what is delivered", async () => {
  const { placement, variants } = await campaignRequest();
  const { id } = await runCampaign(server.api, placement, textCard("before"));
  await server.api.patch(`/campaigns/${id}`, { variants });
  expect(await shownIn(server.api, placement)).toEqual(["shown"]);
});

test.each([
  ["audience.all[0].op", () => ({ audience: { all: [{ attribute: "tier", op: "is" }] } }), /Use one of/],
  ["audience.value", () => ({ audience: { attribute: "points", op: ">", value: "x" } }), /not a number/],
  ["startsAt", () => ({ startsAt: "2030-01-01T00:00:00" }), /offset/],
  [
    "endsAt",
    () => ({ startsAt: "2030-01-01T00:00:00Z", endsAt: "2030-01-01T08:00:00+09:00" }),
    /after the start/,
  ],
  ["timeZone", () => ({ timeZone: "Tokyo" }), /Asia.Tokyo/],
  ["rollout", () => ({ rollout: 50 }), /share from 0 to 1/],
  ["goal", (a) => ({ variants: [a, { key: "b", weight: 1, holdout: true }] }), /needs a conversion/],
  ["variants", (a) => ({ variants: Array.from("abcdefghijk", (key) => ({ ...a, key })) }), /at most 10/],
  ["variants", () => ({ variants: [{ key: "a", weight: 1, holdout: true }] }), /compared with/],
  ["variants[1].key", (a) => ({ variants: [a, a] }), /Another variant/],
  ["variants[0].weight", (a) => ({ variants: [a, { ...a, key: "b", weight: 5000 }] }), /at least 0.1%/],
  ["variants[0].card", (a) => ({ variants: [{ ...a, card: undefined }] }), /required/],
  ["variants[0].version", (a) => ({ variants: [{ ...a, version: 2 }] }), /has no version 2/],
  ["variants[0].card", (a) => ({ variants: [{ ...a, card: "gone" }] }), /no such card/],
  ["placement", () => ({ placement: "nowhere" }), /no placement/],
  ["prioritee", () => ({ prioritee: 1 }), /not known/],
])("a bad %s is refused by its path", async (path, change, message) => {
  const request = await campaignRequest();
  const { status, body } = await server.api.send("POST", "/campaigns", {
    ...request,
    ...change(request.variants[0]),
  });
  expect([status, body.error.problems]).toEqual([422, [{ path, message: expect.stringMatching(message) }]]);
});

test("the list filters by placement, status, card and name", async () => {
  const request = await campaignRequest();
  const draft = await server.api.post("/campaigns", { ...request, name: "Findable" });
  const running = await runCampaign(server.api, request.placement, textCard("x"));
  const idsOf = async (query) => (await server.api.get(`/campaigns?${query}`)).items.map(({ id }) => id);
  expect(await idsOf(`placement=${request.placement}`)).toEqual([running.id, draft.id]);
  expect(await idsOf(`placement=${request.placement}&status=draft`)).toEqual([draft.id]);
  expect(await idsOf(`card=${running.cardId}`)).toEqual([running.id]);
  expect(await idsOf("search=findab")).toEqual([draft.id]);
});

test("a campaign remembers the versions that it showed, so that a roll-back skips those that never went live", async () => {
  const { api } = server;
  const { id, cardId } = await runCampaign(api, await newPlacement(api), textCard("x"));
  for (const campaigns of [[], [id], [], [id]])
    await api.post(`/cards/${cardId}/versions`, { goLive: { campaigns } });
  const show = async (version, card = cardId) =>
    (await api.patch(`/campaigns/${id}`, { variants: [{ key: "a", weight: 1, card, version }] }))
      .previousVersions;
  expect((await api.get(`/campaigns/${id}`)).previousVersions).toEqual({ a: 3 });
  expect(await show(3)).toEqual({ a: 1 });
  expect(await show(1)).toEqual({});
  expect(await show(5)).toEqual({ a: 1 });
  const other = await runCampaign(api, await newPlacement(api), textCard("y"));
  expect(await show(1, other.cardId)).toEqual({});
});
