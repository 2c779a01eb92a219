import type { AttributeRecord, CreateAttribute, UpdateAttribute } from "@/lib/api/attributes";
import type { Page, PageQuery } from "@/lib/api/common";
import { labelOfPath } from "@/lib/expression/describe";
import { fullKey } from "@/lib/personalise/attribute";
import type { Queries } from "../db/client";
import type { Attribute } from "../db/generated/client";
import { ApiError, notFound } from "../http/errors";
import { keyCursor, pageOf, readCursor } from "../http/paging";

export const EXAMPLE_ATTRIBUTES: CreateAttribute[] = [
  { key: "user.firstName", type: "text" },
  { key: "user.tier", type: "text" },
  { key: "user.points", type: "number" },
  { key: "data.item.name", type: "text" },
  { key: "data.item.price", type: "number" },
  { key: "data.picks", type: "list" },
];

function recordOf({ key, type, label, createdAt }: Attribute): AttributeRecord {
  return { key, type, label: label || labelOfPath(key), createdAt: createdAt.toISOString() };
}

/** Saying the same thing twice is no conflict, so that a script can declare its attributes on every run. */
export async function createAttribute(
  db: Queries,
  { key, type, label }: CreateAttribute,
): Promise<AttributeRecord> {
  await db.attribute.createMany({ data: { key: fullKey(key), type, label }, skipDuplicates: true });
  const record = await getAttribute(db, key);
  if (record.type === type) return label ? updateAttribute(db, key, { label }) : record;
  const message = `“${record.key}” is already listed, with the type ${record.type}.`;
  throw new ApiError("conflict", message, [{ path: "key", message }]);
}

export async function getAttribute(db: Queries, key: string): Promise<AttributeRecord> {
  const row = await db.attribute.findUnique({ where: { key: fullKey(key) } });
  if (!row) throw notFound("attribute");
  return recordOf(row);
}

export async function listAttributes(db: Queries, query: PageQuery): Promise<Page<AttributeRecord>> {
  const rows = await db.attribute.findMany({
    where: { key: { gt: readCursor(keyCursor, query)?.[0] } },
    take: query.limit + 1,
    orderBy: { key: "asc" },
  });
  return pageOf(rows.map(recordOf), query, ({ key }) => [key]);
}

export async function updateAttribute(
  db: Queries,
  key: string,
  data: UpdateAttribute,
): Promise<AttributeRecord> {
  await db.attribute.updateMany({ where: { key: fullKey(key) }, data });
  return getAttribute(db, key);
}

export async function deleteAttribute(db: Queries, key: string): Promise<void> {
  const { count } = await db.attribute.deleteMany({ where: { key: fullKey(key) } });
  if (count === 0) throw notFound("attribute");
}
