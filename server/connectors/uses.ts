import type { ConnectorUses } from "@/lib/api/connectors";
import type { Use } from "@/lib/api/uses";
import type { Card } from "@/lib/card/card";
import type { Library } from "@/lib/card/library";
import { type Problem } from "@/lib/card/problem";
import { requestsIn, requestsInBlocks, unknownConnectors } from "@/lib/connect/uses";
import type { Queries } from "../db/client";
import { currentUses, groupMentions, type Mention } from "../library/uses";

/** For publishing. */
export async function findMissingConnectors(
  db: Queries,
  card: Card,
  { blocks }: Library,
): Promise<Problem[]> {
  if (requestsIn(card).length + requestsInBlocks(card, blocks).length === 0) return [];
  const keys = (await db.connector.findMany({ select: { key: true } })).map(({ key }) => key);
  return unknownConnectors(card, blocks, keys);
}

function written(key: string): string {
  return `"connector":${JSON.stringify(key)}`;
}

/** The versions that are in a campaign which has started and not ended. */
export async function liveUsesOfConnector(db: Queries, key: string): Promise<Use[]> {
  const rows = await db.$queryRaw<(Mention & { source: string; snapshot: string })[]>`
    SELECT 'card' AS kind, c.id, c.name, c.archived, v.number AS version, v.source, v.snapshot
    FROM "Card" c JOIN "Version" v ON v."cardId" = c.id
    WHERE EXISTS (
      SELECT FROM "Variant" a JOIN "Campaign" m ON m.id = a."campaignId"
      WHERE a."cardId" = c.id AND a."versionNumber" = v.number AND m.status IN ('running', 'paused')
        AND (m."endsAt" IS NULL OR m."endsAt" > now())
    ) AND strpos(v.source || v.snapshot, ${written(key)}) > 0`;
  return groupMentions(
    rows.filter(({ source, snapshot }) => {
      const card: Card = JSON.parse(source);
      const requests = [...requestsIn(card), ...requestsInBlocks(card, JSON.parse(snapshot).blocks)];
      return requests.some(({ request }) => request.connector === key);
    }),
  );
}

export async function usesOfConnector(db: Queries, key: string): Promise<ConnectorUses> {
  const names = (card: Card): boolean => requestsIn(card).some(({ request }) => request.connector === key);
  return { uses: await currentUses(db, written(key), names), live: await liveUsesOfConnector(db, key) };
}
