import type { Page, PageQuery } from "@/lib/api/common";
import type { CreateTestUser, TestUser } from "@/lib/api/test-users";
import type { Queries } from "../db/client";
import type { TestUser as TestUserRow } from "../db/generated/client";
import { ApiError, notFound } from "../http/errors";
import { olderThanCursor, pageOf } from "../http/paging";

function toRecord(row: TestUserRow): TestUser {
  return { ...row, createdAt: row.createdAt.toISOString() };
}

export async function listTestUsers(db: Queries, query: PageQuery): Promise<Page<TestUser>> {
  const rows = await db.testUser.findMany({
    where: olderThanCursor("createdAt", query),
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    take: query.limit + 1,
  });
  return pageOf(rows.map(toRecord), query, ({ createdAt, id }) => [createdAt, id]);
}

/** Run it under the catalogue's lock. */
export async function createTestUser(tx: Queries, data: CreateTestUser): Promise<TestUser> {
  const known = await tx.testUser.findUnique({ where: { userId: data.userId } });
  if (!known) return toRecord(await tx.testUser.create({ data }));
  const message = `This id is already the test user “${known.name}”.`;
  throw new ApiError("conflict", message, [{ path: "userId", message }]);
}

export async function deleteTestUser(tx: Queries, id: string): Promise<void> {
  const { count } = await tx.testUser.deleteMany({ where: { id } });
  if (count === 0) throw notFound("test user");
}
