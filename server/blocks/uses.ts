import type { BlockUses } from "@/lib/api/blocks";
import { blocksIn } from "@/lib/card/blocks";
import type { Card } from "@/lib/card/card";
import type { Queries } from "../db/client";

interface Holder {
  id: string;
  name: string;
  source: string;
}

/** An older version needs no block, since it carries its own snapshot. The latest and live ones can be republished. */
export async function usesOfBlock(db: Queries, id: string): Promise<BlockUses> {
  const mention = `"block":${JSON.stringify(id)}`;
  const cards = await db.$queryRaw<Holder[]>`
    SELECT id, name, draft AS source FROM "Card" WHERE strpos(draft, ${mention}) > 0
    UNION ALL
    SELECT c.id, c.name, v.source FROM "Version" v JOIN "Card" c ON c.id = v."cardId"
    WHERE (v.number = c."latestVersion" OR EXISTS (
      SELECT FROM "Variant" a JOIN "Campaign" m ON m.id = a."campaignId"
      WHERE a."cardId" = v."cardId" AND a."versionNumber" = v.number AND m.status = 'running'
    )) AND strpos(v.source, ${mention}) > 0
    ORDER BY name, id`;
  const blocks = await db.$queryRaw<Holder[]>`
    SELECT id, name, source FROM "Block" WHERE strpos(source, ${mention}) > 0 ORDER BY name, id`;
  return { cards: confirmed(cards, id), blocks: confirmed(blocks, id) };
}

/** The text search also finds a custom node's prop that happens to be called "block". */
function confirmed(holders: Holder[], block: string): BlockUses["cards"] {
  const holding = holders.filter(({ source }) => blocksIn((JSON.parse(source) as Card).root).has(block));
  return [...new Map(holding.map(({ id, name }) => [id, { id, name }])).values()];
}
