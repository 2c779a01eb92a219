import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { armAt, bucketOf, rangesOf, sharesOf } from "./bucket";

const IDS = Array.from({ length: 100_000 }, (_, at) => `user-${at}`);
const armsOf = (seed, weights, rollout = 1) => {
  const ranges = rangesOf(sharesOf(weights), rollout);
  return IDS.map((id) => armAt(bucketOf(seed, id), ranges));
};

/** Pearson's statistic for how often each value occurs, against its expected share. */
function chiSquare(values, shares) {
  const counts = shares.map(() => 0);
  for (const value of values) counts[value]++;
  return counts.reduce(
    (sum, count, at) => sum + (count - shares[at] * values.length) ** 2 / (shares[at] * values.length),
    0,
  );
}

/** The values that chance passes once in a thousand, by degrees of freedom. */
const CRITICAL = { 1: 10.83, 2: 13.82, 5: 20.52, 9: 27.88 };
const SEEDS = ["7c1f0c0e-5b1d-4c53-9a55-0f6f3c6f2a10", "7c1f0c0e-5b1d-4c53-9a55-0f6f3c6f2a11"];

test.each([[[1, 1]], [[95, 5]], [[34, 33, 33]], [Array(10).fill(3)]])(
  "100,000 ids split as %j",
  (weights) => {
    const arms = armsOf(SEEDS[0], weights);
    expect(arms).not.toContain(-1);
    expect(chiSquare(arms, sharesOf(weights))).toBeLessThan(CRITICAL[weights.length - 1]);
  },
);

test("two campaigns assign the same ids independently, even with seeds that are nearly the same", () => {
  const [first, second] = [armsOf(SEEDS[0], [1, 1]), armsOf(SEEDS[1], [2, 1, 1])];
  const pairs = first.map((arm, at) => arm * 3 + second[at]);
  expect(chiSquare(pairs, sharesOf([2, 1, 1, 2, 1, 1]))).toBeLessThan(CRITICAL[5]);
});

test("raising the rollout adds people and moves nobody", () => {
  let before = armsOf(SEEDS[0], [5, 3, 2], 0);
  expect(new Set(before)).toEqual(new Set([-1]));
  for (const rollout of [0.01, 0.3, 0.31, 1]) {
    const after = armsOf(SEEDS[0], [5, 3, 2], rollout);
    expect(before.filter((arm, at) => arm >= 0 && arm !== after[at])).toEqual([]);
    expect(after.filter((arm) => arm >= 0).length / IDS.length).toBeCloseTo(rollout, 2);
    before = after;
  }
});

const corpus = process.env.CARDSTOCK_CORPUS;

describe.skipIf(!corpus)("GrowthBook's cases", () => {
  const cases = corpus && JSON.parse(fs.readFileSync(`${corpus}/growthbook/cases.json`, "utf8"));

  test("hash version 2", () => {
    const ours = cases.hash.filter(([, , version]) => version === 2);
    expect(ours.length).toBeGreaterThan(5);
    for (const [seed, id, , bucket] of ours) expect(bucketOf(seed, id)).toBe(bucket);
  });

  test("bucket ranges, for the rollouts and weights that a campaign can have", () => {
    const isWhole = (shares) => Math.abs(shares.reduce((a, b) => a + b) - 1) < 0.01;
    const ours = cases.getBucketRange.filter(
      ([, [count, rollout, shares]]) =>
        rollout >= 0 && rollout <= 1 && (!shares || (shares.length === count && isWhole(shares))),
    );
    expect(ours.length).toBeGreaterThan(5);
    for (const [, [count, rollout, shares], ranges] of ours)
      expect(rangesOf(shares ?? sharesOf(Array(count).fill(1)), rollout)).toEqual(ranges);
  });

  test("the choice of a variant", () => {
    expect(cases.chooseVariation.length).toBeGreaterThan(5);
    for (const [, bucket, ranges, arm] of cases.chooseVariation) expect(armAt(bucket, ranges)).toBe(arm);
  });
});
