import * as z from "zod";
import { idSchema, serialSchema, type Page, type PageQuery } from "@/lib/api/common";
import { invalidAt } from "./errors";

/** Where a page of rows sorted newest first ended. The id settles ties. */
export const timeCursor = z.tuple([z.iso.datetime().regex(/^[1-9]/), idSchema]);
export const numberCursor = z.tuple([serialSchema]);
export const keyCursor = z.tuple([idSchema]);

/** A cursor holds the sort values of the last row seen, so edits between two pages shift nothing. */
export function readCursor<Values>(schema: z.ZodType<Values>, { cursor }: PageQuery): Values | undefined {
  if (cursor === undefined) return undefined;
  try {
    return schema.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    throw invalidAt("cursor", "This is not a cursor of this list. Pass the nextCursor of the page before.");
  }
}

/** The filter for rows that come after the cursor, in a list sorted by `field` and then id, both descending. */
export function olderThanCursor(field: "createdAt" | "updatedAt", query: PageQuery): object {
  const cursor = readCursor(timeCursor, query);
  if (!cursor) return {};
  const [time, id] = cursor;
  return { [field]: { lte: time }, NOT: { [field]: time, id: { gte: id } } };
}

/** Makes a page from up to `limit + 1` rows. The extra one only shows that there are more. */
export function pageOf<Row>(
  rows: Row[],
  { limit }: PageQuery,
  sortValues: (row: Row) => unknown[],
): Page<Row> {
  const items = rows.slice(0, limit);
  const last = rows.length > limit ? items.at(-1) : undefined;
  return {
    items,
    nextCursor: last ? Buffer.from(JSON.stringify(sortValues(last))).toString("base64url") : null,
  };
}
