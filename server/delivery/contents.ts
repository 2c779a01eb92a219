import type { CampaignRecord } from "@/lib/api/campaigns";
import type { Targeting } from "@/lib/targeting/admit";
import type { Audience } from "@/lib/targeting/audience";
import { rangesOf, sharesOf } from "@/lib/targeting/bucket";
import { createCompiler } from "@/lib/targeting/match";
import { nameOfVariant } from "@/lib/targeting/phase";
import { loadDirectory, loadLists, type StoredDirectory } from "../audiences/directory";
import type { Actor } from "../auth/permissions";
import { findCampaigns } from "../campaigns/records";
import { whereLive } from "../campaigns/status";
import { loadSigningSecrets } from "../connectors/signing";
import type { Queries } from "../db/client";
import type { Connector, SigningSecret } from "../db/generated/client";
import type { Log } from "../log";
import { LiveVersion } from "./live-version";

/** A holdout has no card and no version. */
export interface LiveVariant {
  key: string;
  name: string;
  card?: string;
  versionNumber?: number;
  version?: LiveVersion;
}

export interface LiveCampaign extends Targeting {
  name: string;
  phase: number;
  audience: Audience;
  rollout: number;
  timeZone: string;
  variants: LiveVariant[];
}

/** Everything that a delivery reads. It is replaced whole, never edited. */
export interface Contents {
  /** The running and scheduled campaigns of each placement, the winner first. */
  placements: Map<string, LiveCampaign[]>;
  versions: Map<string, LiveVersion>;
  /** By the hash of their key. */
  keyHolders: Map<string, Actor>;
  directory: StoredDirectory;
  /** Their user ids. */
  testUsers: Set<string>;
  connectors: Map<string, Connector>;
  signingSecrets: SigningSecret[];
  /** By campaign, the instant until which its delivered cards can make calls. */
  callsUntil: Map<string, number>;
}

export const NO_CONTENTS: Contents = {
  placements: new Map(),
  versions: new Map(),
  keyHolders: new Map(),
  directory: { attributes: [], saved: new Map(), lists: new Map() },
  testUsers: new Set(),
  connectors: new Map(),
  signingSecrets: [],
  callsUntil: new Map(),
};

/** Lets someone finish a form that they had open when its campaign stopped. */
const CALL_GRACE_MS = 3_600_000;

const EVERYONE: Audience = { all: [] };

interface VersionId {
  cardId: string;
  versionNumber: number;
}

function nameOf({ cardId, versionNumber }: VersionId): string {
  return `${cardId}/${versionNumber}`;
}

export async function loadContents(tx: Queries, previous: Contents, log: Log): Promise<Contents> {
  const campaigns = await findCampaigns(tx, { where: whereLive() });
  const shown = campaigns
    .flatMap(({ variants }) => variants)
    .flatMap(({ card, version }) => (card && version ? { cardId: card, versionNumber: version } : []));
  const versions = await loadVersions(tx, shown, previous, log);
  const seeds = await loadSeeds(tx);
  const directory = await loadDirectory(tx);
  await loadLists(
    tx,
    directory,
    campaigns.flatMap(({ audience }) => audience ?? []),
    previous.directory,
  );
  const compile = createCompiler(directory);

  const keys = await tx.placement.findMany({ select: { key: true } });
  const placements = new Map<string, LiveCampaign[]>(keys.map(({ key }) => [key, []]));
  for (const campaign of campaigns) {
    const audience = campaign.audience ?? EVERYONE;
    const targeting = {
      audience,
      inAudience: compile(audience),
      seed: seeds.get(campaign.id) ?? campaign.id,
    };
    placements.get(campaign.placement)?.push({ ...toLive(campaign, versions), ...targeting });
  }
  const testUsers = new Set((await tx.testUser.findMany()).map(({ userId }) => userId));
  return {
    ...{ placements, versions, directory, testUsers },
    keyHolders: await loadKeyHolders(tx),
    connectors: new Map((await tx.connector.findMany()).map((row) => [row.key, row])),
    signingSecrets: await loadSigningSecrets(tx),
    callsUntil: await loadCallsUntil(tx),
  };
}

async function loadCallsUntil(tx: Queries): Promise<Contents["callsUntil"]> {
  const rows = await tx.campaign.findMany({
    where: { OR: [{ status: "running" }, { stoppedAt: { gt: new Date(Date.now() - CALL_GRACE_MS) } }] },
    select: { id: true, status: true, endsAt: true, stoppedAt: true },
  });
  return new Map(
    rows.map(({ id, status, endsAt, stoppedAt }) => {
      const stops = [endsAt, status === "running" ? null : stoppedAt].map((at) => at?.getTime() ?? Infinity);
      return [id, Math.min(...stops) + CALL_GRACE_MS];
    }),
  );
}

function toLive(
  campaign: CampaignRecord,
  versions: Contents["versions"],
): Omit<LiveCampaign, "audience" | "inAudience" | "seed"> {
  const { id, name, phase, rollout, timeZone, frequencyCap, untilDismissed, variants, pins } = campaign;
  return {
    ...{ id, name, phase, rollout, timeZone, frequencyCap, untilDismissed },
    startsAt: campaign.startsAt ? Date.parse(campaign.startsAt) : -Infinity,
    endsAt: campaign.endsAt ? Date.parse(campaign.endsAt) : Infinity,
    ranges: rangesOf(sharesOf(variants.map(({ weight }) => weight)), rollout),
    pins: new Map(
      pins.map(({ userId, variant }) => [userId, variants.findIndex(({ key }) => key === variant)]),
    ),
    variants: variants.map((variant, index) => {
      const { key, card, version: versionNumber } = variant;
      const version =
        card && versionNumber ? versions.get(nameOf({ cardId: card, versionNumber })) : undefined;
      return { key, name: nameOfVariant(variant, index), card, versionNumber, version };
    }),
  };
}

/** The seed of each started campaign's latest phase. */
async function loadSeeds(tx: Queries): Promise<Map<string, string>> {
  const rows = await tx.$queryRaw<{ id: string; seed: string }[]>`
    SELECT c.id, p.seed FROM "Campaign" c JOIN "Phase" p ON p."campaignId" = c.id AND p.number = c.phase
    WHERE c.status = 'running'`;
  return new Map(rows.map(({ id, seed }) => [id, seed]));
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
