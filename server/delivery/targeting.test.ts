import { expect, test, vi, onTestFinished } from "vitest";
import { explanationSchema } from "@/lib/api/explain";
import { armAt, bucketOf, rangesOf } from "@/lib/targeting/bucket";
import { cardOf, newPlacement, publishedVariant, sharedServer, shownIn, textCard } from "../testing/server";

const server = sharedServer();
const PEOPLE = Array.from({ length: 40 }, (_, at) => `u-${at}`);
const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();

/** A running campaign with one variant for each card, above one that shows "next" to everyone. */
async function above(cards, settings = {}) {
  const placement = await newPlacement(server.api);
  const start = async (name, cards, settings) => {
    const variants = [];
    for (const [index, card] of cards.entries()) {
      const key = "abc"[index];
      const shown = typeof card === "string" ? textCard(card) : card;
      variants.push(
        card ? await publishedVariant(server.api, key, shown) : { key, weight: 1, holdout: true },
      );
    }
    const { id } = await server.api.post("/campaigns", { name, placement, variants, ...settings });
    return server.api.post(`/campaigns/${id}/start`);
  };
  await start("Next", ["next"], {});
  const { id, status } = await start("Top", cards, { priority: 1, ...settings });

  /** What a request gets, checked against what "Why this card?" says of it. */
  async function ask(request = {}) {
    const body = { placements: [placement], ...request };
    const [delivery] = (await server.api.post("/deliver", body)).placements[placement];
    const [{ campaigns }] = explanationSchema.parse(
      await server.api.post("/deliver/explain", body),
    ).placements;
    const winner = campaigns.find(({ outcome }) => outcome === "delivered" || outcome === "holdout");
    expect([winner.id, winner.variant.key, winner.card ?? null]).toEqual([
      delivery.campaign,
      delivery.variant,
      delivery.card,
    ]);
    const { outcome, reason } = campaigns.find((campaign) => campaign.id === id);
    return { text: delivery.card?.root.children[0].text ?? null, outcome, reason, campaigns };
  }

  const everyone = (request = {}) =>
    Promise.all(PEOPLE.map(async (id) => (await ask({ ...request, user: { id } })).text));
  const change = (body) => server.api.patch(`/campaigns/${id}`, body);
  return { id, status, placement, ask, everyone, change };
}

test("people are assigned by their id and the phase's seed, and a request with no id is outside the test", async () => {
  const { id, ask, everyone } = await above(["A", "B"]);
  const [{ seed }] = (await server.api.get(`/campaigns/${id}/phases`)).phases;
  expect(await everyone()).toEqual(
    PEOPLE.map((id) => "AB"[armAt(bucketOf(seed, id), rangesOf([0.5, 0.5], 1))]),
  );
  for (const user of [undefined, { id: "" }, { attributes: { id: "u-1" } }])
    expect(await ask({ user })).toMatchObject({ text: "next", outcome: "anonymous" });
});

test("raising the rollout moves nobody, and those outside it get the next campaign", async () => {
  const { ask, everyone, change } = await above(["A", "B"], { rollout: 0.5 });
  const before = await everyone();
  expect(await ask({ user: { id: PEOPLE[before.indexOf("next")] } })).toMatchObject({
    reason: "This user id is not in the 50% that it is rolled out to.",
  });
  expect(await change({ rollout: 1 })).toMatchObject({ phase: 1 });
  const after = await everyone();
  expect(after).not.toContain("next");
  expect(before.map((text, at) => (text === "next" ? after[at] : text))).toEqual(after);
});

test.each([
  ["a missing value", textCard("Hi {{ user.firstName }}"), /First name|firstName/],
  [
    "an old app",
    { ...cardOf({ id: "bar", type: "progress", value: 0.5 }), schemaVersion: 2 },
    /schema version 2/,
  ],
])("%s in one variant puts a request outside the whole test", async (_, card, cause) => {
  const { ask, everyone } = await above(["A", card, null], {
    goal: { event: "conversion", name: "purchase" },
  });
  expect(new Set(await everyone())).toEqual(new Set(["next"]));
  const { reason } = await ask({ user: { id: "u-1" } });
  expect(reason).toMatch(/“Variant B” cannot be shown/);
  expect(reason).toMatch(cause);
});

test("a holdout keeps its place and gets no card", async () => {
  const { everyone } = await above(["A", null], { goal: { event: "conversion", name: "purchase" } });
  expect(new Set(await everyone())).toEqual(new Set(["A", null]));
});

test("an audience follows its saved audiences, lists and attribute types at once", async () => {
  const { api } = server;
  const list = await api.post("/lists?name=Beta", "user id\nu-1\nu-2");
  const saved = await api.post("/audiences", { name: "Beta", audience: { list: list.id } });
  const rules = [
    { attribute: "client.appVersion", op: ">=", value: "2.10" },
    { attribute: "user.points", op: ">", value: 4 },
  ];
  const { ask } = await above(["A"], { audience: { all: [{ saved: saved.id }, ...rules] } });
  const from = (id, appVersion = "2.10.0") =>
    ask({ user: { id, attributes: { points: "5" } }, client: { appVersion } });

  expect(await from("u-1")).toMatchObject({ text: "A", campaigns: [{}, { outcome: "outranked" }] });
  expect(await from("u-1", "2.9")).toMatchObject({
    text: "next",
    reason: "The audience needs “App version is at least 2.10”, and this request has “2.9”.",
  });
  await api.put(`/lists/${list.id}/file`, "u-3");
  expect([(await from("u-1")).text, (await from("u-3")).text]).toEqual(["next", "A"]);
  await api.patch(`/audiences/${saved.id}`, { audience: { not: { list: list.id } } });
  expect([(await from("u-1")).text, (await from("u-3")).text]).toEqual(["A", "next"]);

  await expect(api.delete(`/lists/${list.id}`)).rejects.toThrow(/409.*The audience “Beta” uses/);
  await expect(api.delete(`/audiences/${saved.id}`)).rejects.toThrow(/409.*The campaign “Top” uses/);
  await expect(api.patch(`/audiences/${saved.id}`, { audience: { saved: saved.id } })).rejects.toThrow(
    /422.*hold itself/,
  );
  await expect(api.patch("/attributes/points", { type: "boolean" })).rejects.toThrow(
    /409.*break a rule.*“Top”/,
  );
  expect((await from("u-1")).text).toBe("A");
});

test("a schedule opens and closes with no write in between", async () => {
  const [startsAt, endsAt] = [inHours(1), inHours(2)];
  const { id, status, placement, ask } = await above(["A"], { startsAt, endsAt, timeZone: "Asia/Tokyo" });
  expect(status).toBe("scheduled");
  const listed = async (status) =>
    (await server.api.get(`/campaigns?placement=${placement}&status=${status}`)).items;
  onTestFinished(() => void vi.useRealTimers());
  for (const [moment, status, text] of [
    [Date.parse(startsAt) - 1, "scheduled", "next"],
    [Date.parse(startsAt), "running", "A"],
    [Date.parse(endsAt) - 1, "running", "A"],
    [Date.parse(endsAt), "ended", "next"],
  ]) {
    vi.setSystemTime(moment);
    expect(await ask()).toMatchObject({ text });
    expect(await listed(status)).toContainEqual(expect.objectContaining({ id, status }));
  }
  expect(await server.api.get(`/campaigns/${id}`)).toMatchObject({ endedAt: endsAt });
  await expect(server.api.post(`/campaigns/${id}/start`)).rejects.toThrow(/409.*has ended/);
});

test("the history that an app sends caps a campaign, and hides one that was dismissed", async () => {
  const { id, ask, change } = await above(["A"], { frequencyCap: { count: 2, hours: 24 } });
  const outcomeOf = async (past) => (await ask({ history: { [id]: past } })).outcome;
  expect(await outcomeOf({ shown: [60, 86_400], dismissed: true })).toBe("delivered");
  expect(await outcomeOf({ shown: [60, 86_399] })).toBe("capped");
  await change({ frequencyCap: { count: 2 }, untilDismissed: true });
  expect(await outcomeOf({ shown: [60, 9_999_999] })).toBe("capped");
  expect(await outcomeOf({ dismissed: true })).toBe("dismissed");
  expect(await outcomeOf({})).toBe("delivered");
});

test("a pinned test user gets their variant whatever the audience, until they are no test user", async () => {
  const { ask, change } = await above(["A", "B"], { rollout: 0, audience: { any: [] } });
  const pins = [{ userId: "qa", variant: "b" }];
  await expect(change({ pins })).rejects.toThrow(/422.*not a test user/);
  const { id } = await server.api.post("/test-users", { name: "QA phone", userId: "qa" });
  expect(await change({ pins })).toMatchObject({ pins, phase: 1 });
  expect(await ask({ user: { id: "qa" } })).toMatchObject({ text: "B", reason: /pinned/ });
  await server.api.delete(`/test-users/${id}`);
  expect(await ask({ user: { id: "qa" } })).toMatchObject({ text: "next" });
});

test("a feed follows the placement's order, and a stale order is refused", async () => {
  const { placement, ask, id } = await above(["A"]);
  const path = `/placements/${placement}/order`;
  const ids = (await server.api.get(path)).campaigns.map(({ id }) => id);
  expect(await shownIn(server.api, placement)).toEqual(["A", "next"]);
  await server.api.put(path, { campaigns: ids.toReversed() });
  expect(await shownIn(server.api, placement)).toEqual(["next", "A"]);
  expect(await ask()).toMatchObject({ reason: "It fits, but “Next” comes before it." });
  await expect(server.api.put(path, { campaigns: [id, id] })).rejects.toThrow(/409/);
  await server.api.post(`/campaigns/${id}/pause`);
  expect(await ask()).toMatchObject({ outcome: "paused" });
});
