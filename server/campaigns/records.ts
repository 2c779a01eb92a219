import type { CampaignPage, CampaignQuery, CampaignRecord } from "@/lib/api/campaigns";
import { containing, type Queries } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { notFound } from "../http/errors";
import { olderThanCursor, pageOf } from "../http/paging";

/** The order in which a placement's campaigns are offered to an app. */
export const WINNER_FIRST: Prisma.CampaignOrderByWithRelationInput[] = [
  { priority: "desc" },
  { startedAt: "desc" },
];

const WITH_VARIANTS = {
  variants: {
    orderBy: { position: "asc" },
    include: { version: { select: { card: { select: { name: true } } } } },
  },
} satisfies Prisma.CampaignInclude;

type CampaignRow = Prisma.CampaignGetPayload<{ include: typeof WITH_VARIANTS }>;

export async function getCampaign(db: Queries, id: string): Promise<CampaignRecord> {
  const row = await db.campaign.findUnique({ where: { id }, include: WITH_VARIANTS });
  if (!row) throw notFound("campaign");
  return toRecord(row);
}

export async function listCampaigns(db: Queries, query: CampaignQuery): Promise<CampaignPage> {
  const rows = await db.campaign.findMany({
    where: {
      name: containing(query.search),
      status: query.status,
      placementKey: query.placement,
      variants: query.card ? { some: { cardId: query.card } } : undefined,
      ...olderThanCursor("createdAt", query),
    },
    include: WITH_VARIANTS,
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    take: query.limit + 1,
  });
  return pageOf(rows.map(toRecord), query, ({ createdAt, id }) => [createdAt, id]);
}

export async function runningIn(db: Queries, placements: string[]): Promise<CampaignRecord[]> {
  const rows = await db.campaign.findMany({
    where: { status: "running", placementKey: { in: placements } },
    include: WITH_VARIANTS,
    orderBy: WINNER_FIRST,
  });
  return rows.map(toRecord);
}

function toRecord(row: CampaignRow): CampaignRecord {
  return {
    id: row.id,
    name: row.name,
    placement: row.placementKey,
    status: row.status,
    priority: row.priority,
    variants: row.variants.map(({ key, weight, cardId, versionNumber, version }) => ({
      key,
      weight,
      card: cardId,
      version: versionNumber,
      cardName: version.card.name,
    })),
    previousVersions: Object.fromEntries(
      row.variants.flatMap(({ key, shownBefore }) => shownBefore.slice(-1).map((version) => [key, version])),
    ),
    createdAt: row.createdAt.toISOString(),
    startedAt: row.startedAt?.toISOString() ?? null,
    endedAt: row.endedAt?.toISOString() ?? null,
  };
}
