import type { Resolution } from "./resolve";

/** What an app gets: the card as designed, the card with a fallback in it, or no card. */
export type Outcome = "full" | "fallback" | "nothing";
export type Reach = Record<Outcome, number>;

export function outcomeOf(resolution: Resolution): Outcome {
  return !resolution.served ? "nothing" : resolution.fellBack ? "fallback" : "full";
}

/** How many of the counted requests meet each outcome. */
export function reachOf(
  counts: readonly { schemaVersion: number; count: number }[],
  outcomeFor: (schemaVersion: number) => Outcome,
): Reach {
  const reach = { full: 0, fallback: 0, nothing: 0 };
  for (const { schemaVersion, count } of counts) reach[outcomeFor(schemaVersion)] += count;
  return reach;
}

/** A percentage that says 0% and 100% only where they are exact. */
export function formatShare(part: number, total: number): string {
  const percent = Math.round((part / total) * 100);
  if (percent === 0 && part > 0) return "<1%";
  return percent === 100 && part < total ? ">99%" : `${percent}%`;
}
