import { expect, test } from "vitest";
import { updateCampaignSchema, type CampaignRecord } from "@/lib/api/campaigns";
import { standingAmong } from "../standing";
import { changesOf, problemsOf, setupOf } from "./setup";
import { splitEvenly, withHoldout, without, withPercent, withVariant } from "./split";

const directory = { attributes: [], saved: new Map(), lists: new Map() };
const NOW = Date.UTC(2030, 0);

const campaign = (changes: Partial<CampaignRecord> = {}) =>
  ({
    id: "c",
    placement: "home",
    status: "running",
    priority: 0,
    variants: ["a", "b", "c"].map((key) => ({ key, weight: 1, card: "card", version: 1, cardName: "Card" })),
    goal: { event: "tap" },
    windowDays: 7,
    audience: null,
    startsAt: null,
    endsAt: null,
    timeZone: "UTC",
    rollout: 1,
    frequencyCap: null,
    untilDismissed: false,
    pins: [],
    startedAt: "2029-01-01T00:00:00.000Z",
    ...changes,
  }) as CampaignRecord;

test("a save sends only what was changed, so it rounds nothing that came from the API", () => {
  const saved = setupOf(
    campaign({ rollout: 1 / 3, endsAt: "2030-03-31T14:59:59.999Z", frequencyCap: { count: 1, hours: 36 } }),
  );
  expect(problemsOf(saved, directory, NOW)).toEqual({});
  expect(changesOf(saved, { ...saved, priority: "4", arms: splitEvenly(saved.arms) }, directory)).toEqual({
    priority: 4,
  });
  expect(changesOf(saved, { ...saved, timeZone: "Asia/Tokyo" }, directory)).toEqual({
    timeZone: "Asia/Tokyo",
    endsAt: "2030-03-31T05:59:00.000Z",
  });
});

test("shares add up to 100 as variants come and go, up to what the API takes", () => {
  const saved = setupOf(campaign());
  const weights = (arms) => arms.map(({ weight }) => Number(weight.toFixed(6)));
  let arms = withVariant(withHoldout(saved.arms), { card: "other", version: 1 });
  expect(weights(arms)).toEqual([22.5, 22.5, 22.5, 22.5, 10]);
  expect(weights(withPercent(without(saved.arms, 0), 1, "12,5 %"))).toEqual([87.5, 12.5]);
  while (arms.length < 11) arms = withVariant(arms, { card: "other", version: 1 });
  expect(
    updateCampaignSchema.safeParse(changesOf(saved, { ...saved, arms }, directory)).error,
  ).toBeUndefined();
});

test.each([
  [{ rollout: "" }, "rollout"],
  [{ rollout: "101" }, "rollout"],
  [{ windowDays: "1.5" }, "windowDays"],
  [{ priority: "high" }, "priority"],
  [{ ends: { date: "2029-12-31", time: "23:59" } }, "endsAt"],
  [{ ends: { date: "", time: "", unfinished: true } }, "endsAt"],
  [{ starts: { date: "0030-02-01", time: "00:00" } }, "startsAt"],
  [{ starts: { date: "2030-02-01", time: "00:00" }, ends: { date: "2030-02-01", time: "00:00" } }, "endsAt"],
])("%j is a problem with %s", (edits, field) => {
  expect(Object.keys(problemsOf({ ...setupOf(campaign()), ...edits }, directory, NOW))).toEqual([field]);
});

test("a campaign is hidden only by one that leaves it nobody", () => {
  const audience = { attribute: "tier", op: "exists" } as const;
  const isHidden = (ahead: Partial<CampaignRecord>, own: Partial<CampaignRecord> = {}) =>
    standingAmong(campaign(own), [campaign({ id: "ahead", priority: 1, ...ahead })]).hiders.length > 0;
  expect([isHidden({}), isHidden({ audience }, { audience })]).toEqual([true, true]);
  for (const ahead of [
    { audience },
    { rollout: 0.99 },
    { frequencyCap: { count: 9 } },
    { untilDismissed: true },
  ])
    expect(isHidden(ahead)).toBe(false);
  expect(isHidden({ priority: 0, startedAt: "2029-06-01T00:00:00.000Z" }, { status: "paused" })).toBe(false);
});
