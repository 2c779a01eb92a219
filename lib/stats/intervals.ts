import { chiSquareTail } from "./chi-square";

export const ALPHA = 0.05;
/** The normal quantile at 1 − ALPHA / 2. */
export const Z_95 = 1.959963984540054;
/** The number of people, in both arms together, near which the sequential interval is tightest. */
const TUNING = 5000;

export interface Sample {
  users: number;
  converted: number;
}

export type Interval = [low: number, high: number];

export function rateOf({ users, converted }: Sample): number | null {
  return users > 0 ? converted / users : null;
}

export function sumOf<Key extends string>(rows: Record<Key, number>[], key: Key): number {
  return rows.reduce((sum, row) => sum + row[key], 0);
}

/** The 95% Wilson score interval of one rate. It holds for one look, not for daily checking. */
export function wilson({ users, converted }: Sample): Interval | null {
  if (users === 0) return null;
  const square = Z_95 ** 2;
  const centre = (converted + square / 2) / (users + square);
  const reach = (Z_95 * Math.sqrt((converted * (users - converted)) / users + square / 4)) / (users + square);
  return [Math.max(0, centre - reach), Math.min(1, centre + reach)];
}

/** How many standard errors the confidence sequence of Waudby-Smith et al. reaches, with this many people. */
export function sequentialReach(users: number, alpha: number): number {
  const log = -2 * Math.log(alpha);
  const x = (users * (log + Math.log(1 + log))) / TUNING;
  return Math.sqrt((1 + 1 / x) * Math.log((1 + x) / alpha ** 2));
}

/** Bonferroni's correction: the comparisons with the control share the chance of a false alarm. */
export function alphaFor(arms: number): number {
  return ALPHA / (arms - 1);
}

/** A treatment against the control. The intervals are sequential, and null where an arm has no variance. */
export interface Contrast {
  difference: number;
  standardError: number;
  interval: Interval | null;
  lift: number | null;
  liftInterval: Interval | null;
}

export function contrast(control: Sample, treatment: Sample, alpha: number): Contrast | null {
  const [a, b] = [rateOf(control), rateOf(treatment)];
  if (a === null || b === null) return null;
  const [varianceA, varianceB] = [(a * (1 - a)) / control.users, (b * (1 - b)) / treatment.users];
  const reach = sequentialReach(control.users + treatment.users, alpha);
  const around = (centre: number, error: number): Interval | null =>
    varianceA > 0 && varianceB > 0 ? [centre - reach * error, centre + reach * error] : null;
  const standardError = Math.sqrt(varianceA + varianceB);
  return {
    difference: b - a,
    standardError,
    interval: around(b - a, standardError),
    lift: a > 0 ? b / a - 1 : null,
    liftInterval: around(b / a - 1, Math.sqrt(varianceB / a ** 2 + (varianceA * b ** 2) / a ** 4)),
  };
}

/** The two-sided p of a pooled z-test. No verdict uses it: it is what the sequential interval is measured against. */
export function zTestP(control: Sample, treatment: Sample): number | null {
  const [a, b] = [rateOf(control), rateOf(treatment)];
  if (a === null || b === null) return null;
  const pooled = (control.converted + treatment.converted) / (control.users + treatment.users);
  const variance = pooled * (1 - pooled) * (1 / control.users + 1 / treatment.users);
  return variance > 0 ? chiSquareTail((b - a) ** 2 / variance, 1) : null;
}

/** Pearson's test of the arms' sizes against their shares. */
export function splitTest(arms: { users: number; share: number }[]): { chiSquare: number; p: number } {
  const total = sumOf(arms, "users");
  if (total === 0) return { chiSquare: 0, p: 1 };
  const chiSquare = arms.reduce(
    (sum, { users, share }) => sum + (users - total * share) ** 2 / (total * share),
    0,
  );
  return { chiSquare, p: chiSquareTail(chiSquare, arms.length - 1) };
}
