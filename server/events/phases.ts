import { LRUCache } from "lru-cache";
import type { VariantRecord } from "@/lib/api/campaigns";
import type { Card } from "@/lib/card/card";
import { idsIn } from "@/lib/card/ids";
import type { Library } from "@/lib/card/library";
import type { Queries } from "../db/client";

/** All of a phase is fixed but its campaign's time zone, whose change takes this long to reach events. */
const FRESH_MS = 60_000;
/** Every time zone's midnight falls on a quarter of an hour. */
const QUARTER_MS = 900_000;

/** What checking an event needs to know of its phase. */
export interface KnownPhase {
  /** The ids of the nodes of each variant's card, by the variant's key. A holdout has null. */
  nodes: Map<string, Set<string> | null>;
  dayAt(instant: number): string;
}

export type PhaseFinder = (campaignId: string, number: number) => Promise<KnownPhase | undefined>;

export function createPhaseFinder(db: Queries): PhaseFinder {
  const cache = new LRUCache<string, KnownPhase, [string, number]>({
    max: 2000,
    ttl: FRESH_MS,
    ignoreFetchAbort: true,
    fetchMethod: (_key, _stale, { context }) => loadPhase(db, ...context),
  });
  return (campaignId, number) => cache.fetch(`${campaignId}/${number}`, { context: [campaignId, number] });
}

async function loadPhase(db: Queries, campaignId: string, number: number): Promise<KnownPhase | undefined> {
  const row = await db.phase.findUnique({
    where: { campaignId_number: { campaignId, number } },
    select: { variants: true, campaign: { select: { timeZone: true } } },
  });
  if (!row) return undefined;
  const nodes: KnownPhase["nodes"] = new Map();
  for (const { key, card, version } of JSON.parse(row.variants) as VariantRecord[])
    nodes.set(key, card && version ? await nodeIdsOf(db, card, version) : null);
  return { nodes, dayAt: calendarOf(row.campaign.timeZone) };
}

async function nodeIdsOf(db: Queries, cardId: string, number: number): Promise<Set<string>> {
  const row = await db.version.findUniqueOrThrow({ where: { cardId_number: { cardId, number } } });
  const { blocks }: Library = JSON.parse(row.snapshot);
  const cards: Card[] = [JSON.parse(row.source), ...Object.values(blocks).map(({ card }) => card)];
  return new Set(cards.flatMap(({ root }) => [...idsIn(root)]));
}

/** Tells an instant's day in a zone. Formatting is slow, so it is done once for each quarter of an hour. */
export function calendarOf(timeZone: string): KnownPhase["dayAt"] {
  const format = new Intl.DateTimeFormat("sv-SE", { timeZone });
  const days = new Map<number, string>();
  return (instant) => {
    const quarter = Math.floor(instant / QUARTER_MS);
    let day = days.get(quarter);
    if (!day) days.set(quarter, (day = format.format(instant)));
    return day;
  };
}
