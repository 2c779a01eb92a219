import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse } from "./analyse";
import { estimate } from "./estimate";
import { ALPHA, contrast } from "./intervals";
import { sequentialSize } from "./sample-size";
import { verdictOf } from "./verdict";

const PURCHASE = { event: "conversion", name: "purchase" } as const;

/** Arms of equal weight, by name: conversions of 10,000 people, or conversions and people. */
function armsOf(counts: Record<string, number | [number, number]>) {
  return Object.entries(counts).map(([name, count], _, all) => {
    const [converted, users] = typeof count === "number" ? [count, 10_000] : count;
    return { key: name, name, holdout: name === "Holdout", share: 1 / all.length, users, converted };
  });
}

function judge(counts: Parameters<typeof armsOf>[0]) {
  const arms = armsOf(counts);
  const { split, comparisons } = analyse(arms);
  const variants = arms.map((arm, index) => ({ ...arm, comparison: comparisons[index] }));
  const { status, winner, headline, detail } = verdictOf(variants, split, PURCHASE, false);
  return [status, winner, `${headline}. ${detail}`];
}

test.each([
  [
    { A: 500, B: 650 },
    "winner",
    "B",
    "“B” wins on purchases. It converts 7% to 53% better than the control.",
  ],
  [{ A: [30, 100], B: [90, 100] }, "winner", "B", /It converts [1-9]\d% to \d+% better/],
  [{ A: 500, B: 700, C: 800, D: 500 }, "winner", "C", "“B” also beat the control"],
  [
    { A: 800, B: 500, C: 520 },
    "winner",
    "A",
    /^“A” wins on purchases. “B” converts \d+% to \d+% worse.* “C” converts/,
  ],
  [
    { A: 800, B: 500, C: 790 },
    "undecided",
    null,
    /^No winner yet. “B” converts .* The other differences could be chance/,
  ],
  [{ A: 500, B: 510 }, "undecided", null, "The differences so far could be chance"],
  [{ Holdout: 500, B: 700 }, "winner", "B", "better than showing nothing"],
  [{ Holdout: 700, B: 500 }, "winner", "Holdout", /^Showing nothing wins/],
  [{ A: 700, Holdout: 500 }, "winner", "A", /Showing nothing converts .* worse than the control/],
  [{ A: 500, Holdout: 700 }, "winner", "Holdout", /^Showing nothing wins/],
  [{ A: 24, B: 500 }, "too_early", null, "needs 25 people to convert on each side, and one side has 24"],
  [{ A: 500, B: 24 }, "too_early", null, "one side has 24"],
  [{ A: 500, B: 25 }, "winner", "A", "“A” wins"],
  [{ A: [0, 0], B: [0, 0] }, "too_early", null, "one side has 0"],
  [{ A: [45, 50], B: [50, 50] }, "undecided", null, "Everyone in one of the variants converted"],
  [
    { A: 500, B: [900, 9400] },
    "mismatch",
    null,
    "“B” has 9,400 people where its weight should give it about 9,700",
  ],
  [{ A: [3, 30], B: [0, 0] }, "mismatch", null, "“B” has 0 people"],
] as const)("%j is %s", (counts, status, winner, words) => {
  expect(judge(counts as never)).toEqual([
    status,
    winner,
    typeof words === "string" ? expect.stringContaining(words) : expect.stringMatching(words),
  ]);
});

test("more arms ask more of each comparison", () => {
  expect(judge({ A: 500, B: 610 })[0]).toBe("winner");
  expect(judge({ A: 500, B: 610, C: 500, D: 500, E: 500 })[0]).toBe("undecided");
});

test("the first person of a small arm is no mismatch", () => {
  const arms = [0.99, 0.01].map((share, users) => ({ share, users, converted: 0 }));
  expect(analyse(arms).split).toEqual({ status: "too_early", p: expect.closeTo(0, 5) });
});

test("a loss waits for the absolute interval, and the range that is drawn waits with it", () => {
  const arms = armsOf({ A: 100, B: 63 });
  expect(contrast(arms[0], arms[1], ALPHA)?.liftInterval?.[1]).toBeLessThan(0);
  const [, comparison] = analyse(arms).comparisons;
  expect(comparison?.outcome).toBe("undecided");
  expect(comparison?.liftInterval?.[1]).toBeGreaterThan(0);
});

test("an outcome never contradicts an interval, and an estimate is a whole number", () => {
  const scenario = fc
    .integer({ min: 1, max: 3000 })
    .chain((users) =>
      fc
        .array(fc.nat(users), { minLength: 2, maxLength: 4 })
        .map((counts) => counts.map((converted) => ({ users, converted, share: 1 / counts.length }))),
    );
  fc.assert(
    fc.property(scenario, (arms) => {
      for (const comparison of analyse(arms).comparisons.slice(1)) {
        const { outcome, interval, liftInterval } = comparison!;
        const [low, high] = liftInterval ?? [0, 0];
        expect([low > 0, high < 0]).toEqual([outcome === "better", outcome === "worse"]);
        if (outcome === "better") expect(interval?.[0]).toBeGreaterThan(0);
        if (outcome === "worse") expect(interval?.[1]).toBeLessThan(0);
      }
      expect(Number.isSafeInteger(estimate(arms, 100)?.people ?? 0)).toBe(true);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("the time still needed follows from the change so far and the pace", () => {
  const people = 2 * sequentialSize(0.05, 0.055) - 20_000;
  const arms = armsOf({ A: 500, B: 550 });
  expect(estimate(arms, 2000)).toEqual({ lift: expect.closeTo(0.1), people, days: Math.ceil(people / 2000) });
  expect(estimate(arms, 0)?.days).toBeNull();
  expect(estimate(armsOf({ A: 500, B: 500 }), 2000)?.lift).toBe(0.05);
  expect(estimate(armsOf({ A: [50_000, 1e6], B: [50_010, 1e6] }), 2000)).toEqual({
    lift: 0.05,
    people: 0,
    days: 0,
  });
  expect(estimate(armsOf({ A: 1, B: 2 }), 2000)).toBeNull();
});
