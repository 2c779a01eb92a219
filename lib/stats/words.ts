import type { Goal } from "../api/campaigns";
import type { Interval } from "./intervals";

export function formatCount(count: number): string {
  return count.toLocaleString("en", { maximumFractionDigits: 2 });
}

export function formatPeople(count: number): string {
  return `${formatCount(count)} ${count === 1 ? "person" : "people"}`;
}

export function formatRate(rate: number | null): string {
  return rate === null ? "–" : `${(rate * 100).toFixed(2)}%`;
}

/** The size of a change, without its sign. One that is not zero never reads as 0%. */
export function formatSize(change: number): string {
  const percent = Math.abs(change) * 100;
  return `${percent.toLocaleString("en", percent < 1 ? { maximumSignificantDigits: 1 } : { maximumFractionDigits: 0 })}%`;
}

export function formatChange(change: number): string {
  return `${change < 0 ? "−" : change > 0 ? "+" : ""}${formatSize(change)}`;
}

/** Of an interval that lies to one side of zero: "8% to 32% better". */
export function describeInterval([low, high]: Interval): string {
  return low > 0
    ? `${formatSize(low)} to ${formatSize(high)} better`
    : `${formatSize(high)} to ${formatSize(low)} worse`;
}

const NOUNS = /^(purchase|order|sign-?up|booking|subscription|install|registration|checkout|payment|sale)$/i;

/** How a goal reads in "wins on purchases", over a column of people, and as "Purchase rate". */
export function wordsFor(goal: Goal): { plural: string; past: string; rate: string } {
  if (goal.event === "tap") return { plural: "taps", past: "Tapped", rate: "Tap rate" };
  // A name can be anything, and only a known noun can be inflected.
  if (!NOUNS.test(goal.name)) return { plural: `“${goal.name}”`, past: "Converted", rate: "Conversion rate" };
  const noun = goal.name.toLowerCase();
  return {
    plural: `${noun}s`,
    past: noun === "purchase" ? "Purchased" : "Converted",
    rate: `${noun.charAt(0).toUpperCase()}${noun.slice(1)} rate`,
  };
}
