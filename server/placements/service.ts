import type { PageQuery } from "@/lib/api/common";
import type { CreatePlacement, PlacementPage, PlacementRecord, UpdatePlacement } from "@/lib/api/placements";
import type { Format } from "@/lib/formats/native";
import { runningIn } from "../campaigns/records";
import type { Queries } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { ApiError, notFound } from "../http/errors";
import { keyCursor, pageOf, readCursor } from "../http/paging";

export async function createPlacement(
  db: Queries,
  { key, name = key, formats }: CreatePlacement,
): Promise<PlacementRecord> {
  const { count } = await db.placement.createMany({ data: { key, name, formats }, skipDuplicates: true });
  if (count === 0) {
    const message = `There is already a placement “${key}”.`;
    throw new ApiError("conflict", message, [{ path: "key", message }]);
  }
  return getPlacement(db, key);
}

export async function getPlacement(db: Queries, key: string): Promise<PlacementRecord> {
  const [placement] = await findPlacements(db, { key }, 1);
  if (!placement) throw notFound("placement");
  return placement;
}

export async function listPlacements(db: Queries, query: PageQuery): Promise<PlacementPage> {
  const placements = await findPlacements(
    db,
    { key: { gt: readCursor(keyCursor, query)?.[0] } },
    query.limit + 1,
  );
  return pageOf(placements, query, ({ key }) => [key]);
}

export async function updatePlacement(
  db: Queries,
  key: string,
  data: UpdatePlacement,
): Promise<PlacementRecord> {
  await db.placement.updateMany({ where: { key }, data });
  return getPlacement(db, key);
}

/** Run it under the catalogue's lock, so that no campaign arrives between the check and the write. */
export async function deletePlacement(tx: Queries, key: string): Promise<void> {
  const { name, campaignCount } = await getPlacement(tx, key);
  if (campaignCount > 0) {
    const campaigns = campaignCount === 1 ? "a campaign" : `${campaignCount} campaigns`;
    throw new ApiError("conflict", `“${name}” has ${campaigns}, so it cannot be deleted.`);
  }
  await tx.placement.delete({ where: { key } });
}

async function findPlacements(
  db: Queries,
  where: Prisma.PlacementWhereInput,
  take: number,
): Promise<PlacementRecord[]> {
  const rows = await db.placement.findMany({
    where,
    take,
    orderBy: { key: "asc" },
    include: { _count: { select: { campaigns: true } } },
  });
  const running = await runningIn(
    db,
    rows.map((row) => row.key),
  );
  return rows.map(({ key, name, formats, createdAt, _count }) => ({
    key,
    name,
    formats: formats as Format[],
    createdAt: createdAt.toISOString(),
    live: running.filter((campaign) => campaign.placement === key),
    campaignCount: _count.campaigns,
  }));
}
