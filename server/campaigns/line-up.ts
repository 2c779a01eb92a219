import type { LineUp } from "@/lib/api/placements";
import type { Queries } from "../db/client";
import { ApiError, notFound } from "../http/errors";
import { findCampaigns } from "./records";
import { whereNotEnded } from "./status";

/** A placement's campaigns that have not ended, the winner first. */
export async function lineUpOf(db: Queries, key: string): Promise<LineUp> {
  if (!(await db.placement.findUnique({ where: { key } }))) throw notFound("placement");
  return { campaigns: await findCampaigns(db, { where: { placementKey: key, ...whereNotEnded() } }) };
}

/** Gives them priorities from the top down to 1. Run it under the catalogue's lock. */
export async function reorder(tx: Queries, key: string, ids: string[]): Promise<LineUp> {
  const { campaigns } = await lineUpOf(tx, key);
  const given = new Set(ids);
  if (ids.length !== campaigns.length || campaigns.some(({ id }) => !given.has(id)))
    throw new ApiError(
      "stale",
      "This placement's campaigns have changed. List each that has not ended, once.",
    );
  await tx.$executeRaw`
    UPDATE "Campaign" c SET priority = ${ids.length + 1} - wanted.place
    FROM unnest(${ids}::text[]) WITH ORDINALITY AS wanted (id, place) WHERE c.id = wanted.id`;
  return lineUpOf(tx, key);
}
