// Every function here expects to run under the catalogue's lock: see `Catalogue.change`.
import type { CampaignRecord, CreateCampaign, UpdateCampaign, Variant } from "@/lib/api/campaigns";
import { quote } from "@/lib/card/problem";
import { isEqual } from "@/lib/card/values";
import { isTest } from "@/lib/targeting/phase";
import { checkAudience } from "../audiences/directory";
import type { Queries } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { ApiError, invalidAt } from "../http/errors";
import {
  checkPins,
  checkPlacement,
  checkTogether,
  checkVariants,
  refuseEnded,
  refusePastEnd,
} from "./checks";
import { recordPhase } from "./phases";
import { conversionOf, getCampaign } from "./records";

export async function createCampaign(tx: Queries, request: CreateCampaign): Promise<CampaignRecord> {
  const { name, placement } = request;
  await checkPlacement(tx, placement, "placement");
  const { id } = await tx.campaign.create({ data: { name, placementKey: placement } });
  return updateCampaign(tx, id, request);
}

/** A refusal can come after a write, and relies on the transaction to undo it. */
export async function updateCampaign(
  tx: Queries,
  id: string,
  request: UpdateCampaign,
  promoted = false,
): Promise<CampaignRecord> {
  const { name: _name, ...changes } = request;
  const { placement, audience, variants, pins } = changes;
  const before = await getCampaign(tx, id);
  const started = before.status !== "draft";
  if (Object.keys(changes).length > 0) refuseEnded(before);
  if (started) refusePastEnd(request.endsAt);
  if (placement !== undefined && placement !== before.placement) {
    if (started) throw invalidAt("placement", "A campaign that has started stays in its placement.");
    await checkPlacement(tx, placement, "placement");
  }
  if (audience) await checkAudience(tx, audience);

  if (variants && !isEqual(toRows(variants), toRows(before.variants)))
    await replaceVariants(tx, before, variants);
  if (pins) {
    await checkPins(tx, pins, variants ?? before.variants);
    await tx.pin.deleteMany({ where: { campaignId: id } });
    await tx.pin.createMany({
      data: pins.map(({ userId, variant }) => ({ campaignId: id, userId, variantKey: variant })),
    });
  }
  const after = await write(tx, id, toColumns(request));
  checkTogether(after);
  if (!started) return after;
  await recordPhase(tx, before, after, promoted);
  return getCampaign(tx, id);
}

export async function startCampaign(tx: Queries, id: string): Promise<CampaignRecord> {
  const before = await getCampaign(tx, id);
  refuseEnded(before);
  if (before.status === "running" || before.status === "scheduled") return before;
  refusePastEnd(before.endsAt);
  await checkVariants(tx, before.variants);
  const after = await write(tx, id, { status: "running", startedAt: await nextStart(tx, before.placement) });
  await recordPhase(tx, before, after);
  return getCampaign(tx, id);
}

export async function pauseCampaign(tx: Queries, id: string): Promise<CampaignRecord> {
  const campaign = await getCampaign(tx, id);
  refuseEnded(campaign);
  if (campaign.status === "draft")
    throw new ApiError("conflict", "This campaign has not started, so it cannot be paused.");
  return write(tx, id, { status: "paused" });
}

export async function endCampaign(tx: Queries, id: string): Promise<CampaignRecord> {
  const campaign = await getCampaign(tx, id);
  return campaign.status === "ended" ? campaign : write(tx, id, { status: "ended", endedAt: new Date() });
}

export async function deleteCampaign(tx: Queries, id: string): Promise<void> {
  const { status } = await getCampaign(tx, id);
  if (status !== "draft")
    throw new ApiError("conflict", "Only a draft can be deleted. End this campaign, and its results stay.");
  await tx.campaign.delete({ where: { id } });
}

/** Ends a test by giving one variant to the whole audience. Where that is the holdout, the campaign ends. */
export async function promote(tx: Queries, id: string, key: string): Promise<CampaignRecord> {
  const campaign = await getCampaign(tx, id);
  refuseEnded(campaign);
  const winner = campaign.variants.find((variant) => variant.key === key);
  if (!winner) throw invalidAt("variant", `This campaign has no variant ${quote(key)}.`);
  if (!isTest(campaign)) return updateCampaign(tx, id, { rollout: 1 });
  if (winner.holdout) return endCampaign(tx, id);
  return updateCampaign(tx, id, { variants: [winner], rollout: 1 }, true);
}

/** Now, but after every other start in the placement: starts break ties, and two servers' clocks can differ. */
export async function nextStart(tx: Queries, placementKey: string): Promise<Date> {
  const { _max } = await tx.campaign.aggregate({ where: { placementKey }, _max: { startedAt: true } });
  return new Date(Math.max(Date.now(), (_max.startedAt?.getTime() ?? 0) + 1));
}

async function replaceVariants(tx: Queries, campaign: CampaignRecord, variants: Variant[]): Promise<void> {
  await checkVariants(tx, variants);
  const campaignId = campaign.id;
  const shown = campaign.status === "draft" ? [] : await tx.variant.findMany({ where: { campaignId } });
  const rows = toRows(variants).map((row) => {
    const old = shown.find(({ key, cardId }) => key === row.key && cardId === row.cardId);
    const versions = old?.versionNumber ? [...old.shownBefore, old.versionNumber] : [];
    return {
      ...row,
      campaignId,
      shownBefore: versions.filter((version) => version < (row.versionNumber ?? 0)),
    };
  });
  await tx.variant.deleteMany({ where: { campaignId } });
  await tx.variant.createMany({ data: rows });
  await tx.pin.deleteMany({ where: { campaignId, variantKey: { notIn: variants.map(({ key }) => key) } } });
}

async function write(
  tx: Queries,
  id: string,
  data: Prisma.CampaignUncheckedUpdateInput,
): Promise<CampaignRecord> {
  await tx.campaign.update({ where: { id }, data });
  return getCampaign(tx, id);
}

/** What the request leaves out stays undefined, which Prisma leaves alone. */
function toColumns(request: UpdateCampaign): Prisma.CampaignUncheckedUpdateInput {
  const { name, priority, timeZone, rollout, windowDays, untilDismissed } = request;
  const { placement, audience, startsAt, endsAt, goal, frequencyCap: cap } = request;
  return {
    name,
    priority,
    timeZone,
    rollout,
    windowDays,
    untilDismissed,
    placementKey: placement,
    audience: audience && JSON.stringify(audience),
    startsAt: startsAt && new Date(startsAt),
    endsAt: endsAt && new Date(endsAt),
    conversion: goal && conversionOf(goal),
    ...(cap !== undefined && { capCount: cap?.count ?? null, capHours: cap?.hours ?? null }),
  };
}

function toRows(variants: Variant[]): Prisma.VariantCreateManyCampaignInput[] {
  return variants.map(({ key, name, weight, card, version }, position) => ({
    position,
    key,
    name: name ?? null,
    weight,
    cardId: card ?? null,
    versionNumber: version ?? null,
  }));
}
