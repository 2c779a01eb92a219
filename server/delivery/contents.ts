import type { Actor } from "../auth/permissions";
import { WINNER_FIRST } from "../campaigns/records";
import type { Queries } from "../db/client";
import type { Log } from "../log";
import { LiveVersion } from "./live-version";

export interface LiveVariant {
  key: string;
  versionNumber: number;
  version: LiveVersion;
}

export interface LiveCampaign {
  id: string;
  phase: number;
  variants: LiveVariant[];
}

/** Everything that a delivery reads. It is replaced whole, never edited. */
export interface Contents {
  /** The running campaigns of each placement, the winner first. */
  placements: Map<string, LiveCampaign[]>;
  versions: Map<string, LiveVersion>;
  /** By the hash of their key. */
  keyHolders: Map<string, Actor>;
}

export const NO_CONTENTS: Contents = { placements: new Map(), versions: new Map(), keyHolders: new Map() };

interface VersionId {
  cardId: string;
  versionNumber: number;
}

function nameOf({ cardId, versionNumber }: VersionId): string {
  return `${cardId}/${versionNumber}`;
}

export async function loadContents(tx: Queries, previous: Contents, log: Log): Promise<Contents> {
  const campaigns = await tx.campaign.findMany({
    where: { status: "running" },
    orderBy: WINNER_FIRST,
    include: { variants: { orderBy: { position: "asc" } } },
  });
  const versions = await loadVersions(
    tx,
    campaigns.flatMap(({ variants }) => variants),
    previous,
    log,
  );

  const keys = await tx.placement.findMany({ select: { key: true } });
  const placements = new Map<string, LiveCampaign[]>(keys.map(({ key }) => [key, []]));
  for (const { id, phase, placementKey, variants: rows } of campaigns) {
    const variants = rows.flatMap((row) => {
      const version = versions.get(nameOf(row));
      return version ? { key: row.key, versionNumber: row.versionNumber, version } : [];
    });
    placements.get(placementKey)?.push({ id, phase, variants });
  }
  return { placements, versions, keyHolders: await loadKeyHolders(tx) };
}

/** Versions never change, so those in memory are kept with all the work done on them. */
async function loadVersions(
  tx: Queries,
  wanted: VersionId[],
  previous: Contents,
  log: Log,
): Promise<Contents["versions"]> {
  const versions = new Map<string, LiveVersion>();
  const missing = [];
  for (const id of wanted) {
    const known = previous.versions.get(nameOf(id));
    if (known) versions.set(nameOf(id), known);
    else missing.push({ cardId: id.cardId, number: id.versionNumber });
  }
  for (const row of missing.length > 0 ? await tx.version.findMany({ where: { OR: missing } }) : []) {
    versions.set(nameOf({ cardId: row.cardId, versionNumber: row.number }), new LiveVersion(row, log));
  }
  return versions;
}

async function loadKeyHolders(tx: Queries): Promise<Contents["keyHolders"]> {
  const keys = await tx.key.findMany({ where: { revokedAt: null } });
  return new Map(
    keys.map(({ hash, id, name, role }) => [hash, { kind: "key", id, name, email: null, role }]),
  );
}
