// The writes here expect to run under the catalogue's lock.
import type { CreateAudience, SavedAudience, UpdateAudience } from "@/lib/api/audiences";
import type { Page, PageQuery } from "@/lib/api/common";
import { nestingFault } from "@/lib/targeting/check";
import type { Queries } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { invalidAt, notFound } from "../http/errors";
import { olderThanCursor, pageOf } from "../http/paging";
import { checkAudience, loadDirectory } from "./directory";
import { refuseInUse, usesById } from "./uses";

async function find(
  db: Queries,
  where: Prisma.SavedAudienceWhereInput,
  take: number,
): Promise<SavedAudience[]> {
  const rows = await db.savedAudience.findMany({
    where,
    take,
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
  });
  const uses = await usesById(db);
  return rows.map(({ id, name, audience, createdAt, updatedAt }) => ({
    id,
    name,
    audience: JSON.parse(audience),
    createdAt: createdAt.toISOString(),
    updatedAt: updatedAt.toISOString(),
    usedBy: uses.get(id) ?? [],
  }));
}

export async function listAudiences(db: Queries, query: PageQuery): Promise<Page<SavedAudience>> {
  const audiences = await find(db, olderThanCursor("createdAt", query), query.limit + 1);
  return pageOf(audiences, query, ({ createdAt, id }) => [createdAt, id]);
}

export async function getAudience(db: Queries, id: string): Promise<SavedAudience> {
  const [audience] = await find(db, { id }, 1);
  if (!audience) throw notFound("saved audience");
  return audience;
}

export async function createAudience(
  tx: Queries,
  { name, audience }: CreateAudience,
): Promise<SavedAudience> {
  await checkAudience(tx, audience);
  const { id } = await tx.savedAudience.create({ data: { name, audience: JSON.stringify(audience) } });
  await checkNesting(tx);
  return getAudience(tx, id);
}

export async function updateAudience(
  tx: Queries,
  id: string,
  { name, audience }: UpdateAudience,
): Promise<SavedAudience> {
  if (audience) await checkAudience(tx, audience);
  const data = { name, audience: JSON.stringify(audience), updatedAt: new Date() };
  await tx.savedAudience.updateMany({ where: { id }, data });
  await checkNesting(tx);
  return getAudience(tx, id);
}

export async function deleteAudience(tx: Queries, id: string): Promise<void> {
  refuseInUse(await getAudience(tx, id));
  await tx.savedAudience.delete({ where: { id } });
}

async function checkNesting(tx: Queries): Promise<void> {
  const message = nestingFault((await loadDirectory(tx)).saved);
  if (message) throw invalidAt("audience", message);
}
