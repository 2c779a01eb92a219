import type { Counts, Platform } from "@/lib/api/results";
import type { Queries } from "../db/client";

/** A variant's counts on one day, or on one platform, or with neither in all. */
export interface CountRow extends Counts {
  variant: string;
  day: string | null;
  platform: Platform | null;
  setAside: number;
}

export interface PhaseCounts {
  rows: CountRow[];
  taps: { variant: string; node: string; taps: number }[];
}

/**
 * Reads a phase's roll-ups, less what test users added before they were named. The work grows with days and test
 * users, never with people or events. It is one statement, so its parts agree.
 */
export async function readCounts(db: Queries, campaignId: string, phase: number): Promise<PhaseCounts> {
  const [counts] = await db.$queryRaw<[PhaseCounts]>`
    WITH testers_events AS (
      SELECT * FROM "Event"
      WHERE "userId" = ANY(ARRAY(SELECT "userId" FROM "TestUser")) AND "campaignId" = ${campaignId} AND phase = ${phase}
    ), parts AS (
      SELECT variant, day, platform, users, converted, value, "setAside", impressions, taps, dismissals
      FROM "DailyCount" WHERE "campaignId" = ${campaignId} AND phase = ${phase}
      UNION ALL
      SELECT variant, day, platform, -(NOT "setAside")::int, -(converted AND NOT "setAside")::int,
        -(NOT "setAside")::int * value::numeric(38, 4), -"setAside"::int, 0, 0, 0
      FROM "Person"
      WHERE "userId" = ANY(ARRAY(SELECT "userId" FROM "TestUser")) AND "campaignId" = ${campaignId} AND phase = ${phase}
      UNION ALL
      SELECT variant, day, platform, 0, 0, 0, 0, -(type = 'impression')::int, -(type = 'tap')::int, -(type = 'dismiss')::int
      FROM testers_events
    ), sums AS (
      SELECT variant, day, platform, sum(users) AS users, sum(converted) AS converted, sum(value) AS value,
        sum("setAside") AS "setAside", sum(impressions) AS impressions, sum(taps) AS taps, sum(dismissals) AS dismissals
      FROM parts GROUP BY GROUPING SETS ((variant), (variant, day), (variant, platform))
      HAVING sum(users + "setAside" + impressions + taps + dismissals) > 0
    ), taps AS (
      SELECT variant, node, sum(taps) AS taps FROM (
        SELECT variant, node, taps FROM "TapCount" WHERE "campaignId" = ${campaignId} AND phase = ${phase}
        UNION ALL
        SELECT variant, node, -1 FROM testers_events WHERE type = 'tap'
      ) AS tap_parts GROUP BY variant, node HAVING sum(taps) > 0
    )
    SELECT
      (SELECT coalesce(json_agg(s ORDER BY s.day, s.platform), '[]') FROM sums s) AS rows,
      (SELECT coalesce(json_agg(t ORDER BY t.taps DESC, t.node), '[]') FROM taps t) AS taps`;
  return counts;
}
