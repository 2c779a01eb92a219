// Every function here expects to run under the catalogue's lock: see `Catalogue.change`.
import type { CampaignRecord, CreateCampaign, UpdateCampaign, Variant } from "@/lib/api/campaigns";
import type { Queries } from "../db/client";
import type { Prisma } from "../db/generated/client";
import { ApiError, invalidAt } from "../http/errors";
import { getCampaign } from "./records";

export async function createCampaign(tx: Queries, request: CreateCampaign): Promise<CampaignRecord> {
  const { name, placement, priority, variants } = request;
  await checkPlacement(tx, placement, "placement");
  await checkVariants(tx, variants);
  const { id } = await tx.campaign.create({
    data: { name, priority, placementKey: placement, variants: { createMany: { data: toRows(variants) } } },
  });
  return getCampaign(tx, id);
}

export async function updateCampaign(
  tx: Queries,
  id: string,
  request: UpdateCampaign,
): Promise<CampaignRecord> {
  const { name, priority, variants } = request;
  const campaign = await getCampaign(tx, id);
  if (variants || priority !== undefined) refuseEnded(campaign);
  if (variants && JSON.stringify(toRows(variants)) !== JSON.stringify(toRows(campaign.variants))) {
    await replaceVariants(tx, campaign, variants);
  }
  return write(tx, id, { name, priority });
}

export async function startCampaign(tx: Queries, id: string): Promise<CampaignRecord> {
  const campaign = await getCampaign(tx, id);
  refuseEnded(campaign);
  if (campaign.status === "running") return campaign;
  await checkVariants(tx, campaign.variants);
  return write(tx, id, { status: "running", startedAt: await nextStart(tx, campaign.placement) });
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

export async function checkPlacement(tx: Queries, key: string, path: string): Promise<void> {
  if (!(await tx.placement.findUnique({ where: { key } })))
    throw invalidAt(path, `There is no placement “${key}”.`);
}

/** Now, but after every other start in the placement: starts break ties, and two servers' clocks can differ. */
export async function nextStart(tx: Queries, placementKey: string): Promise<Date> {
  const { _max } = await tx.campaign.aggregate({ where: { placementKey }, _max: { startedAt: true } });
  return new Date(Math.max(Date.now(), (_max.startedAt?.getTime() ?? 0) + 1));
}

async function replaceVariants(
  tx: Queries,
  { id, status }: CampaignRecord,
  variants: Variant[],
): Promise<void> {
  await checkVariants(tx, variants);
  const shown = status === "draft" ? [] : await tx.variant.findMany({ where: { campaignId: id } });
  const rows = toRows(variants).map((row) => {
    const old = shown.find(({ key, cardId }) => key === row.key && cardId === row.cardId);
    const versions = old ? [...old.shownBefore, old.versionNumber] : [];
    return { ...row, shownBefore: versions.filter((version) => version < row.versionNumber) };
  });
  await tx.variant.deleteMany({ where: { campaignId: id } });
  await tx.campaign.update({
    where: { id },
    data: {
      phase: { increment: status === "draft" ? 0 : 1 },
      variants: { createMany: { data: rows } },
    },
  });
}

async function checkVariants(tx: Queries, variants: Variant[]): Promise<void> {
  for (const [index, variant] of variants.entries()) {
    const card = await tx.card.findUnique({
      where: { id: variant.card },
      select: { name: true, archived: true, latestVersion: true },
    });
    if (!card) throw invalidAt(`variants[${index}].card`, "There is no such card.");
    if (variant.version > (card.latestVersion ?? 0)) {
      const known = card.latestVersion ? `Its latest is ${card.latestVersion}.` : "Publish it first.";
      throw invalidAt(
        `variants[${index}].version`,
        `“${card.name}” has no version ${variant.version}. ${known}`,
      );
    }
    if (card.archived)
      throw new ApiError("conflict", `The card “${card.name}” is archived. Restore it first.`);
  }
}

function refuseEnded({ name, status }: CampaignRecord): void {
  if (status === "ended")
    throw new ApiError("conflict", `The campaign “${name}” has ended. Create a new one instead.`);
}

async function write(tx: Queries, id: string, data: Prisma.CampaignUpdateInput): Promise<CampaignRecord> {
  await tx.campaign.update({ where: { id }, data });
  return getCampaign(tx, id);
}

function toRows(variants: Variant[]): Prisma.VariantCreateManyCampaignInput[] {
  return variants.map(({ key, weight, card, version }, position) => ({
    position,
    key,
    weight,
    cardId: card,
    versionNumber: version,
  }));
}
