import { REACH_DAYS, type RequestCounts, type WithheldCount, type WithheldCounts } from "@/lib/api/reach";
import type { Database, Queries } from "../db/client";
import { dayOf, type Counted } from "./tally";

const MOST_ROWS = 100;

export type App = Omit<RequestCounts["apps"][number], "count">;
export type Cause = Omit<WithheldCount, "count">;

/**
 * Adds to the stored counts, all or nothing. Every process writes its rows in the same order, so that
 * two cannot deadlock. The joins leave out the counts of what has been deleted meanwhile.
 */
export async function addCounts(
  db: Database,
  requests: Counted<App>[],
  withheld: Counted<Cause>[],
): Promise<void> {
  await db.$transaction([
    db.$executeRaw`
      INSERT INTO "RequestCount" ("placementKey", day, "schemaVersion", platform, "appVersion", count)
      SELECT added.* FROM json_to_recordset(${JSON.stringify(requests)}::json)
        AS added(owner text, day date, "schemaVersion" int, platform text, "appVersion" text, count bigint)
      JOIN "Placement" ON key = owner ORDER BY 1, 2, 3, 4, 5
      ON CONFLICT ("placementKey", day, "schemaVersion", platform, "appVersion")
      DO UPDATE SET count = "RequestCount".count + excluded.count`,
    db.$executeRaw`
      INSERT INTO "WithheldCount" ("campaignId", day, cause, node, wanted, count)
      SELECT added.* FROM json_to_recordset(${JSON.stringify(withheld)}::json)
        AS added(owner text, day date, cause text, node text, wanted text, count bigint)
      JOIN "Campaign" ON id = owner ORDER BY 1, 2, 3, 4, 5
      ON CONFLICT ("campaignId", day, cause, node, wanted)
      DO UPDATE SET count = "WithheldCount".count + excluded.count`,
  ]);
}

export async function expireCounts(db: Queries, oldestDay: string): Promise<void> {
  const where = { day: { lt: new Date(oldestDay) } };
  await db.requestCount.deleteMany({ where });
  await db.withheldCount.deleteMany({ where });
}

const lastWeek = (): { gte: Date } => ({ gte: new Date(dayOf(REACH_DAYS - 1)) });

function withCount<Row extends { _sum: { count: bigint | null } }>({
  _sum,
  ...row
}: Row): Omit<Row, "_sum"> & { count: number } {
  return { ...row, count: Number(_sum.count) };
}

export async function readRequests(db: Queries, placements: string[] | undefined): Promise<RequestCounts> {
  const where = { day: lastWeek(), placementKey: placements && { in: placements } };
  const byVersion = await db.requestCount.groupBy({
    by: ["schemaVersion"],
    where,
    _sum: { count: true },
    orderBy: { schemaVersion: "desc" },
  });
  const byApp = await db.requestCount.groupBy({
    by: ["schemaVersion", "platform", "appVersion"],
    where,
    _sum: { count: true },
    orderBy: [{ _sum: { count: "desc" } }, { platform: "asc" }, { appVersion: "asc" }],
    take: MOST_ROWS,
  });
  const versions = byVersion.map(withCount);
  return { total: versions.reduce((sum, { count }) => sum + count, 0), versions, apps: byApp.map(withCount) };
}

export async function readWithheld(db: Queries, campaignId: string): Promise<WithheldCounts> {
  const where = { day: lastWeek(), campaignId };
  const all = await db.withheldCount.aggregate({ where, _sum: { count: true } });
  const causes = await db.withheldCount.groupBy({
    by: ["cause", "node", "wanted"],
    where,
    _sum: { count: true },
    orderBy: [{ _sum: { count: "desc" } }, { cause: "asc" }, { node: "asc" }],
    take: MOST_ROWS,
  });
  return { total: withCount(all).count, causes: causes.map(withCount) as WithheldCount[] };
}
