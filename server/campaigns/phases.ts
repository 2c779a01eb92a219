import { randomUUID } from "node:crypto";
import type { CampaignRecord, PhaseRecord } from "@/lib/api/campaigns";
import { isTest, phaseCause, type PhaseCause } from "@/lib/targeting/phase";
import type { Queries } from "../db/client";
import { conversionOf, getCampaign, goalOf } from "./records";

/** A campaign's phases, the first one first. A draft has none. */
export async function phasesOf(db: Queries, id: string): Promise<PhaseRecord[]> {
  const { endedAt } = await getCampaign(db, id);
  const rows = await db.phase.findMany({ where: { campaignId: id }, orderBy: { number: "asc" } });
  return rows.map((row, index) => ({
    number: row.number,
    cause: row.cause as PhaseCause,
    seed: row.seed,
    variants: JSON.parse(row.variants),
    goal: goalOf(row),
    windowDays: row.windowDays,
    startedAt: row.startedAt.toISOString(),
    endedAt: rows[index + 1]?.startedAt.toISOString() ?? endedAt,
  }));
}

/** Brings the phases in line with a started campaign that has just been written. `before` is how it was. */
export async function recordPhase(
  tx: Queries,
  before: CampaignRecord,
  after: CampaignRecord,
  promoted = false,
): Promise<void> {
  const now = new Date();
  const campaignId = after.id;
  const id = { campaignId_number: { campaignId, number: after.phase } };
  const current = await tx.phase.findUnique({ where: id });
  const design = {
    variants: JSON.stringify(after.variants),
    conversion: conversionOf(after.goal),
    windowDays: after.windowDays,
  };
  const startedAt = after.startsAt && new Date(after.startsAt) > now ? new Date(after.startsAt) : now;
  const cause = phaseCause(before, after);

  if (!current) {
    await tx.phase.create({
      data: { ...id.campaignId_number, ...design, startedAt, cause: "started", seed: randomUUID() },
    });
  } else if (current.startedAt > now) {
    // Nobody has been shown it yet, so there are no results to keep apart.
    await tx.phase.update({ where: id, data: { ...design, startedAt } });
  } else if (cause) {
    // Outside a test the seed only picks who is in a partial rollout, and they keep their card.
    const seed = isTest(before) || isTest(after) ? randomUUID() : current.seed;
    const number = after.phase + 1;
    await tx.phase.create({
      data: { campaignId, number, ...design, startedAt, seed, cause: promoted ? "promoted" : cause },
    });
    await tx.campaign.update({ where: { id: campaignId }, data: { phase: number } });
  } else {
    await tx.phase.update({ where: id, data: design });
  }
}
