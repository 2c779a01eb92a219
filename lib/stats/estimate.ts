import type { Estimate } from "../api/results";
import { MIN_CONVERSIONS, type Arm } from "./analyse";
import { alphaFor, sumOf } from "./intervals";
import { sequentialSize } from "./sample-size";

/** What is planned for until the arms have enough conversions to suggest a change of their own. */
const FIRST_GUESS = 0.2;
/** A smaller change is not worth the wait, and two equal arms would need people without end. */
const SMALLEST_LIFT = 0.05;
/** Fewer conversions say too little of the rate. */
const FEWEST_CONVERSIONS = 5;

/** How much more a test needs before its soonest comparison shows the change seen so far, if that change is real. */
export function estimate(arms: Arm[], peoplePerDay: number): Estimate | null {
  const [control, ...others] = arms;
  const [users, converted] = [sumOf(arms, "users"), sumOf(arms, "converted")];
  if (!control || converted < FEWEST_CONVERSIONS || converted === users) return null;

  const plans = others.flatMap((arm) => planFor(control, arm, converted / users, arms.length) ?? []);
  // A comparison that has had the people it needs is over, with a difference or without.
  const [next] = plans.filter(({ total }) => total > users).sort((a, b) => a.total - b.total);
  if (!next) {
    const lift = Math.min(...plans.map((plan) => plan.lift));
    return lift === SMALLEST_LIFT ? { lift, people: 0, days: 0 } : null;
  }
  const people = Math.ceil(next.total - users);
  return { lift: next.lift, people, days: peoplePerDay > 0 ? Math.ceil(people / peoplePerDay) : null };
}

function planFor(
  control: Arm,
  arm: Arm,
  overallRate: number,
  arms: number,
): { lift: number; total: number } | undefined {
  const known = Math.min(control.converted, arm.converted) >= MIN_CONVERSIONS;
  // An arm that is short of conversions gets to 25 at its own rate, however well the others do.
  const toMinimum = ({ users, converted, share }: Arm): number =>
    MIN_CONVERSIONS / ((converted + 1) / (users + 1 / overallRate)) / share;
  const a = known ? control.converted / control.users : overallRate;
  if (a === 1) return undefined;
  const seen = known ? arm.converted / arm.users / a - 1 : FIRST_GUESS;
  const lift = Math.max(Math.abs(seen), SMALLEST_LIFT);
  const b = a * (seen < 0 || a * (1 + lift) > 1 ? 1 - lift : 1 + lift);
  const inControl = sequentialSize(a, b, { ratio: arm.share / control.share, alpha: alphaFor(arms) });
  return { lift, total: Math.max(inControl / control.share, toMinimum(control), toMinimum(arm)) };
}
