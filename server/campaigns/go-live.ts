import type { GoLive } from "@/lib/api/versions";
import type { Queries } from "../db/client";
import { invalidAt } from "../http/errors";
import { getCampaign, runningIn } from "./records";
import { checkPlacement, createCampaign, nextStart, startCampaign, updateCampaign } from "./service";

interface NewVersion {
  card: string;
  name: string;
  version: number;
}

/** Puts a version in front of apps, in the transaction that publishes it. */
export async function goLive(
  tx: Queries,
  published: NewVersion,
  { placement, campaigns = [] }: GoLive,
): Promise<void> {
  for (const [index, id] of campaigns.entries()) {
    const showsCard = await tx.variant.count({ where: { campaignId: id, cardId: published.card } });
    if (!showsCard)
      throw invalidAt(`goLive.campaigns[${index}]`, "No campaign with this id shows this card.");
    await moveCampaign(tx, id, published);
  }
  if (placement) await winPlacement(tx, placement, published);
}

async function moveCampaign(tx: Queries, id: string, { card, version }: NewVersion): Promise<void> {
  const { variants } = await getCampaign(tx, id);
  await updateCampaign(tx, id, {
    variants: variants.map((variant) => (variant.card === card ? { ...variant, version } : variant)),
  });
}

/** Matches the highest priority there, and wins the tie by starting last. */
async function winPlacement(tx: Queries, placement: string, published: NewVersion): Promise<void> {
  await checkPlacement(tx, placement, "goLive.placement");
  const { card, name, version } = published;
  const running = await runningIn(tx, [placement]);
  const priority = Math.max(0, running[0]?.priority ?? 0);

  // A second campaign for the same card would show it twice in a feed.
  const own = running.find(({ variants }) => variants.every((variant) => variant.card === card));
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
