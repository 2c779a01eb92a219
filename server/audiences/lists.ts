import type { ListFileQuery, UploadedList, UserList } from "@/lib/api/audiences";
import type { Page, PageQuery } from "@/lib/api/common";
import { CsvError } from "@/lib/formats/csv/encoding";
import { readIdList, UnclearList, type IdList } from "@/lib/targeting/id-list";
import type { Queries } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { invalidAt, notFound } from "../http/errors";
import { olderThanCursor, pageOf } from "../http/paging";
import { refuseInUse, usesById } from "./uses";

const SAMPLE_SIZE = 5;

async function find(db: Queries, where: Prisma.UserListWhereInput, take: number): Promise<UserList[]> {
  const rows = await db.userList.findMany({
    where,
    take,
    omit: { ids: true, revision: true },
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
  });
  const uses = await usesById(db);
  return rows.map((row) => ({
    ...row,
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
    usedBy: uses.get(row.id) ?? [],
  }));
}

export async function listLists(db: Queries, query: PageQuery): Promise<Page<UserList>> {
  const lists = await find(db, olderThanCursor("createdAt", query), query.limit + 1);
  return pageOf(lists, query, ({ createdAt, id }) => [createdAt, id]);
}

export async function getList(db: Queries, id: string): Promise<UserList> {
  const [list] = await find(db, { id }, 1);
  if (!list) throw notFound("list");
  return list;
}

/** A refusal's path names the query parameter that would settle it, where there is one. */
export function readListFile(bytes: Uint8Array, choices: ListFileQuery): IdList {
  try {
    return readIdList(bytes, choices);
  } catch (error) {
    if (error instanceof CsvError)
      throw invalidAt(error instanceof UnclearList ? error.about : "", error.message);
    throw error;
  }
}

function toColumns(ids: string[]): { ids: string; count: number; sample: string[] } {
  return { ids: ids.join("\n"), count: ids.length, sample: ids.slice(0, SAMPLE_SIZE) };
}

export async function createList(db: Queries, name: string, { ids, notes }: IdList): Promise<UploadedList> {
  const { id } = await db.userList.create({ data: { name, ...toColumns(ids) }, select: { id: true } });
  return { ...(await getList(db, id)), notes };
}

export async function replaceList(db: Queries, id: string, { ids, notes }: IdList): Promise<UploadedList> {
  const data = { ...toColumns(ids), revision: { increment: 1 }, updatedAt: new Date() };
  await db.userList.updateMany({ where: { id }, data });
  return { ...(await getList(db, id)), notes };
}

export async function renameList(db: Queries, id: string, name: string): Promise<UserList> {
  await db.userList.updateMany({ where: { id }, data: { name } });
  return getList(db, id);
}

/** Run it under the catalogue's lock. */
export async function deleteList(tx: Queries, id: string): Promise<void> {
  refuseInUse(await getList(tx, id));
  await tx.userList.deleteMany({ where: { id } });
}
