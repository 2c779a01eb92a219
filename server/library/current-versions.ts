import { Prisma } from "../db/generated/client";

/** Joins each card `c` to its versions `v` that still matter: the latest, and any that are live. */
export const CURRENT_VERSIONS = Prisma.sql`
  "Card" c JOIN "Version" v ON v."cardId" = c.id AND (
    v.number = c."latestVersion" OR EXISTS (
      SELECT FROM "Variant" a JOIN "Campaign" m ON m.id = a."campaignId"
      WHERE a."cardId" = c.id AND a."versionNumber" = v.number AND m.status = 'running'
        AND (m."endsAt" IS NULL OR m."endsAt" > now())
    )
  )`;
