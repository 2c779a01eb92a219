import * as z from "zod";
import { idSchema, serialSchema, type PageQuery } from "@/lib/api/common";
import type { OutOfDate, OutOfDatePage } from "@/lib/api/out-of-date";
import type { Card } from "@/lib/card/card";
import { snapshotOf } from "@/lib/card/library";
import { libraryChanges } from "@/lib/card/library-changes";
import { liveUses } from "../cards/service";
import type { Queries } from "../db/client";
import { Prisma } from "../db/generated/client";
import { pageOf, readCursor } from "../http/paging";
import { CURRENT_VERSIONS } from "./current-versions";
import { currentLibrary } from "./service";

const BATCH = 100;
const versionCursor = z.tuple([idSchema, serialSchema]);

export interface ComparedVersion extends Omit<OutOfDate, "live"> {
  source: string;
}

interface Row extends Omit<ComparedVersion, "changes"> {
  snapshot: string;
}

/** Compares the latest and live versions that `filter` picks with the library. It can end in ORDER BY and LIMIT. */
export async function compareVersions(db: Queries, filter: Prisma.Sql): Promise<ComparedVersion[]> {
  const rows = await db.$queryRaw<Row[]>`
    SELECT c.id AS card, c.name, v.number AS version, v.source, v.snapshot
    FROM ${CURRENT_VERSIONS} WHERE NOT c.archived AND ${filter}`;
  const parsed = rows.map((row) => [row, JSON.parse(row.source) as Card] as const);
  const library = await currentLibrary(db, ...parsed.map(([, card]) => card));
  return parsed.map(([{ snapshot, ...row }, card]) => ({
    ...row,
    changes: libraryChanges(JSON.parse(snapshot), snapshotOf(card, library)),
  }));
}

export async function listOutOfDate(db: Queries, query: PageQuery): Promise<OutOfDatePage> {
  const found: Omit<OutOfDate, "live">[] = [];
  let [card, version] = readCursor(versionCursor, query) ?? ["", 0];
  while (found.length <= query.limit) {
    const batch = await compareVersions(
      db,
      Prisma.sql`c.id >= ${card} AND (c.id, v.number) > (${card}, ${version}) ORDER BY c.id, v.number LIMIT ${BATCH}`,
    );
    for (const { source: _source, ...compared } of batch) {
      if (compared.changes.length > 0) found.push(compared);
      ({ card, version } = compared);
    }
    if (batch.length < BATCH) break;
  }
  const { items, nextCursor } = pageOf(found, query, (item) => [item.card, item.version]);
  const cardIds = items.map((item) => item.card);
  const live = await liveUses(db, cardIds);
  return {
    items: items.map((item) => ({
      ...item,
      live: (live.get(item.card) ?? []).filter((use) => use.version === item.version),
    })),
    nextCursor,
  };
}
