import type { Comparison, Split } from "../api/results";
import { alphaFor, contrast, splitTest, sumOf, type Interval, type Sample } from "./intervals";

export const MIN_CONVERSIONS = 25;
const MISMATCH_P = 0.001;
/** With fewer people expected in an arm, the chi-square test raises false alarms. */
const MIN_EXPECTED = 5;

export interface Arm extends Sample {
  share: number;
}

export interface Analysis {
  split: Split;
  /** For each arm. The first is the control, and has null. */
  comparisons: (Comparison | null)[];
}

/** Checks the split of a test, and compares each arm with the first. */
export function analyse(arms: Arm[]): Analysis {
  const split = checkSplit(arms);
  const [control] = arms;
  const comparisons = arms.map((arm, index) =>
    control && index > 0 ? compare(control, arm, alphaFor(arms.length), split) : null,
  );
  return { split, comparisons };
}

function checkSplit(arms: Arm[]): Split {
  const { p } = splitTest(arms);
  const total = sumOf(arms, "users");
  const testable =
    arms.every(({ share }) => total * share >= MIN_EXPECTED) ||
    arms.some(({ converted }) => converted >= MIN_CONVERSIONS);
  return { p, status: !testable ? "too_early" : p < MISMATCH_P ? "mismatch" : "as_planned" };
}

/** An interval is given only where the outcome rests on it, so the two cannot be seen to disagree. */
function compare(control: Sample, arm: Sample, alpha: number, split: Split): Comparison {
  const { difference = null, lift = null, interval, liftInterval } = contrast(control, arm, alpha) ?? {};
  const open = { difference, lift, interval: null, liftInterval: null };
  if (split.status === "mismatch") return { outcome: "withheld", ...open };
  if (Math.min(control.converted, arm.converted) < MIN_CONVERSIONS) return { outcome: "too_early", ...open };
  if (!interval || !liftInterval) return { outcome: "no_variance", ...open };

  const outcome = interval[0] > 0 ? "better" : interval[1] < 0 ? "worse" : "undecided";
  return { outcome, difference, lift, interval, liftInterval: inStep(liftInterval, interval, control, arm) };
}

/**
 * The outcome rests on the interval of the difference. That of the relative change leaves zero later for a gain, and
 * sooner for a loss. Meanwhile its end near zero is taken from the other, as if one arm held all of the error.
 */
function inStep([low, high]: Interval, [least, most]: Interval, control: Sample, arm: Sample): Interval {
  return [
    low <= 0 && least > 0 ? least / (arm.converted / arm.users - least) : Math.max(-1, low),
    high < 0 && most >= 0 ? most / (control.converted / control.users) : high,
  ];
}
