import type { Use } from "@/lib/api/uses";
import type { Queries } from "../db/client";
import { Prisma } from "../db/generated/client";
import { groupMentions, type Mention } from "../library/uses";

/** Everything that refers to the image with this id. `media_in` is indexed: see the migration that adds it. */
function mentionsOf(id: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`
    SELECT 'card' AS kind, c.id, c.name, c.archived, NULL::int AS version
    FROM "Card" c WHERE media_in(c.draft) @> ARRAY[${id}]
    UNION ALL
    SELECT 'card', c.id, c.name, c.archived, v.number
    FROM "Version" v JOIN "Card" c ON c.id = v."cardId" WHERE media_in(v.source || v.snapshot) @> ARRAY[${id}]
    UNION ALL
    SELECT 'block', b.id, b.name, false, NULL FROM "Block" b WHERE strpos(b.source, '/media/' || ${id}) > 0`;
}

export async function usesOfImage(db: Queries, id: string): Promise<Use[]> {
  return groupMentions(await db.$queryRaw<Mention[]>(mentionsOf(Prisma.sql`${id}::text`)));
}

export async function usedAmong(db: Queries, ids: string[]): Promise<Set<string>> {
  const rows = await db.$queryRaw<{ image: string }[]>`
    SELECT image FROM unnest(${ids}::text[]) AS image WHERE EXISTS (${mentionsOf(Prisma.sql`image`)})`;
  return new Set(rows.map(({ image }) => image));
}
