import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { chiSquareTail } from "./chi-square";
import { ALPHA, alphaFor, contrast, splitTest, wilson, zTestP } from "./intervals";
import { fixedSize, sequentialSize } from "./sample-size";

const corpus = process.env.CARDSTOCK_CORPUS;
const readReference = () => JSON.parse(fs.readFileSync(path.join(corpus!, "stats/reference.json"), "utf8"));

/** To ten digits, however small the figure, but with what is zero bar rounding as zero. */
const rounded = (value) =>
  JSON.parse(JSON.stringify(value), (_, each) =>
    typeof each !== "number" ? each : Math.abs(each) < 1e-17 ? 0 : Number(each.toPrecision(10)),
  );

test.skipIf(!corpus)("every field of every reference case is matched", () => {
  const { cases } = readReference();
  expect(cases.length).toBeGreaterThan(0);
  for (const expected of cases) {
    const { name, weights } = expected;
    const arms = expected.arms.map(({ users, conversions }, index) => ({
      users,
      converted: conversions,
      share: weights[index],
    }));
    const split = splitTest(arms);
    const actual = {
      name,
      weights,
      srmChiSquare: split.chiSquare,
      srmP: split.p,
      arms: arms.map((arm) => ({ users: arm.users, conversions: arm.converted, wilson: wilson(arm) })),
      comparisons: arms.slice(1).map((arm, index) => {
        const plain = contrast(arms[0], arm, ALPHA);
        return {
          arm: index + 1,
          difference: plain?.difference ?? null,
          standardError: plain?.standardError ?? null,
          zTestP: zTestP(arms[0], arm),
          sequentialInterval: plain?.interval ?? null,
          sequentialIntervalBonferroni: contrast(arms[0], arm, alphaFor(arms.length))?.interval ?? null,
          relativeLift: plain?.lift ?? null,
          sequentialRelativeInterval: plain?.liftInterval ?? null,
        };
      }),
    };
    expect(rounded(actual)).toEqual(rounded(expected));
  }
});

test.skipIf(!corpus)("the reference sample sizes are matched", () => {
  const { sampleSizes } = readReference();
  const actual = sampleSizes.map(({ baseline, relativeLift }) => {
    const rates = [baseline, baseline * (1 + relativeLift)] as const;
    return {
      ...{ baseline, relativeLift, power: 0.8 },
      fixedPerArm: fixedSize(...rates),
      fixedPerArmPooled: fixedSize(...rates, { pooled: true }),
      sequentialPerArm: sequentialSize(...rates),
    };
  });
  expect(actual).toEqual(sampleSizes);
});

// The figures below are SciPy's.
test.each([
  [0.3, 1, 0.583882420770365],
  [7.9, 1, 0.004943479736228239],
  [8.1, 1, 0.004426525857919834],
  [300, 1, 3.2943623833139784e-67],
  [5, 2, 0.0820849986238988],
  [12, 3, 0.007383160505359769],
  [29.6, 10, 0.000995620563241887],
  [4, 9, 0.9114125268316792],
])("a chi-square of %d with %d degrees of freedom has a tail of %d", (statistic, degrees, tail) => {
  expect(chiSquareTail(statistic, degrees) / tail).toBeCloseTo(1, 10);
});

test("one test is worked through", () => {
  const [a, b] = [
    { users: 4000, converted: 120 },
    { users: 3900, converted: 170 },
  ];
  expect(rounded([wilson(a), contrast(a, b, ALPHA), zTestP(a, b)])).toEqual([
    [0.02514781237, 0.03575406432],
    {
      difference: 0.01358974359,
      standardError: 0.004238473898,
      interval: [0.0006761868184, 0.02650330036],
      lift: 0.452991453,
      liftInterval: [-0.06533894956, 0.9713218555],
    },
    0.00132085253,
  ]);
});
