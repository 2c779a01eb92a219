import { create } from "zustand";
import { persist } from "zustand/middleware";
import type { CampaignRecord, Variant } from "@/lib/api/campaigns";
import type { CardRecord } from "@/lib/api/cards";
import { withSuffix } from "@/lib/api/common";
import type { Published } from "@/lib/api/versions";
import type { Card } from "@/lib/card/card";
import { api, ApiError } from "../api";
import { editSetup, useEdits } from "./setup/edits";
import { armsOf, countCards, variantOf, withVariant, type Shown } from "./setup/split";

/** By card, the campaign that it was copied for and has not joined yet. */
export const useIntentions = create<Partial<Record<string, string>>>()(
  persist(() => ({}), { name: "cardstock:variant-of" }),
);

export function forgetIntention(card: string): void {
  useIntentions.setState({ [card]: undefined });
}

/** "Spring sale B" */
export function nameOfNextCopy(name: string, variants: Variant[]): string {
  return withSuffix(name, ` ${String.fromCharCode("A".charCodeAt(0) + Math.max(countCards(variants), 1))}`);
}

async function join(draft: CampaignRecord, { id, name }: CardRecord): Promise<void> {
  const { version } = await api<Published>("POST", `/cards/${id}/versions`, { note: "As it was copied" });
  const arms = withVariant(armsOf(draft.variants), { card: id, version, name });
  await api("PATCH", `/campaigns/${draft.id}`, { variants: arms.map(variantOf) });
  // Unsaved variants on its page would otherwise hide this one.
  if (useEdits.getState()[draft.id]?.arms) proposeVariant(draft, { card: id, version, name });
}

/**
 * Makes a card for a campaign, and returns its id. A draft gets it as a variant at once.
 * A campaign that has started is left alone, and the editor offers the copy to it once that is published.
 */
export async function copyAsVariant(card: Card, name: string, campaignId: string): Promise<string> {
  const campaign = await api<CampaignRecord>("GET", `/campaigns/${campaignId}`);
  const copy = await api<CardRecord>("POST", "/cards", { name, card });
  useIntentions.setState({ [copy.id]: campaignId });
  if (campaign.status !== "draft") return copy.id;
  try {
    await join(campaign, copy);
    forgetIntention(copy.id);
  } catch (error) {
    // A copy that is not ready to publish joins later, by the other way.
    if (!(error instanceof ApiError)) throw error;
  }
  return copy.id;
}

/** Adds a variant to a campaign's setup page, where it waits to be saved. */
export function proposeVariant({ id, variants }: CampaignRecord, shown: Shown): void {
  const arms = useEdits.getState()[id]?.arms ?? armsOf(variants);
  const isThere = arms.some(({ card }) => card === shown.card);
  const moved = arms.map((arm) => (arm.card === shown.card ? { ...arm, version: shown.version } : arm));
  editSetup(id, { arms: isThere ? moved : withVariant(arms, shown) });
}
