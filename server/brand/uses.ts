import type { Use } from "@/lib/api/uses";
import { namesIn, type BrandPart } from "@/lib/card/brand";
import { snapshotOf } from "@/lib/card/library";
import type { Queries } from "../db/client";
import { CURRENT_VERSIONS } from "../library/current-versions";
import { currentLibrary } from "../library/service";
import { groupMentions, type Mention } from "../library/uses";

/** What would break without this name: drafts, blocks, and the versions that could be republished. */
export async function usesOfBrandName(db: Queries, part: BrandPart, name: string): Promise<Use[]> {
  // The text narrows the search, and the snapshot decides.
  const written = JSON.stringify(name).slice(1);
  const candidates = await db.$queryRaw<(Mention & { source: string })[]>`
    SELECT 'card' AS kind, c.id, c.name, c.archived, NULL::int AS version, c.draft AS source
    FROM "Card" c WHERE strpos(c.draft, ${written}) > 0
    UNION ALL
    SELECT 'card', c.id, c.name, c.archived, v.number, v.source
    FROM ${CURRENT_VERSIONS} WHERE strpos(v.source, ${written}) > 0
    UNION ALL
    SELECT 'block', b.id, b.name, false, NULL, b.source FROM "Block" b WHERE strpos(b.source, ${written}) > 0`;
  const library = await currentLibrary(db);
  return groupMentions(
    candidates.filter(({ source }) =>
      namesIn(snapshotOf(JSON.parse(source), library).brand, part).includes(name),
    ),
  );
}
