import type { GoLive } from "@/lib/api/versions";
import { isTest } from "@/lib/targeting/phase";
import type { Queries } from "../db/client";
import { invalidAt } from "../http/errors";
import { checkPlacement } from "./checks";
import { getCampaign, runningIn } from "./records";
import { createCampaign, nextStart, startCampaign, updateCampaign } from "./service";

interface NewVersion {
  card: string;
  name: string;
  version: number;
}

/** Puts a version in front of apps, in the transaction that publishes it. */
export async function goLive(
  tx: Queries,
  published: NewVersion,
  { placement, campaigns = [], variants = [] }: GoLive,
): Promise<void> {
  const cardId = published.card;
  for (const [index, campaignId] of campaigns.entries()) {
    const shown = await tx.variant.findMany({ where: { campaignId, cardId } });
    const path = `goLive.campaigns[${index}]`;
    if (shown.length === 0) throw invalidAt(path, "No campaign with this id shows this card.");
    if (new Set(shown.map(({ versionNumber }) => versionNumber)).size > 1)
      throw invalidAt(path, "This campaign compares versions of this card. Name the variant to move.");
    await moveCampaign(tx, campaignId, published);
  }
  for (const [index, { campaign: campaignId, variant: key }] of variants.entries()) {
    if (!(await tx.variant.count({ where: { campaignId, key, cardId } })))
      throw invalidAt(`goLive.variants[${index}]`, "No such variant shows this card.");
  }
  for (const id of new Set(variants.map(({ campaign }) => campaign))) {
    const keys = variants.filter(({ campaign }) => campaign === id).map(({ variant }) => variant);
    await moveCampaign(tx, id, published, keys);
  }
  if (placement) await winPlacement(tx, placement, published);
}

async function moveCampaign(
  tx: Queries,
  id: string,
  { card, version }: NewVersion,
  keys?: string[],
): Promise<void> {
  const { variants } = await getCampaign(tx, id);
  await updateCampaign(tx, id, {
    variants: variants.map((variant) =>
      variant.card === card && (keys?.includes(variant.key) ?? true) ? { ...variant, version } : variant,
    ),
  });
}

/** Matches the highest priority there, and wins the tie by starting last. */
async function winPlacement(tx: Queries, placement: string, published: NewVersion): Promise<void> {
  await checkPlacement(tx, placement, "goLive.placement");
  const { card, name, version } = published;
  const running = await runningIn(tx, [placement]);
  const priority = Math.max(0, running[0]?.priority ?? 0);

  // A second campaign for the same card would show it twice in a feed.
  const own = running.find((campaign) => !isTest(campaign) && campaign.variants[0]?.card === card);
  if (own) {
    await moveCampaign(tx, own.id, published);
    if (own === running[0]) return;
    await tx.campaign.update({
      where: { id: own.id },
      data: { priority, startedAt: await nextStart(tx, placement) },
    });
  } else {
    const variants = [{ key: "a", weight: 1, card, version }];
    await startCampaign(tx, (await createCampaign(tx, { name, placement, priority, variants })).id);
  }
}
