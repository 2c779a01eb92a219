import useSWR from "swr";
import { MAX_VARIANTS, showsCard, type CampaignRecord } from "@/lib/api/campaigns";
import { isTest } from "@/lib/targeting/phase";
import { useIntentions } from "../../campaigns/copy-as-variant";
import { useAll } from "../../shell/paging";

export interface Planned {
  /** The draft campaigns that show the card. */
  drafts: CampaignRecord[];
  /** The test that the card is being made for, and whether it is a variant of it yet. */
  test?: { campaign: CampaignRecord; joined: boolean };
  refresh: () => Promise<unknown>;
}

export function canTakeVariant({ status, variants }: CampaignRecord): boolean {
  return status !== "ended" && variants.filter(showsCard).length < MAX_VARIANTS;
}

export function shows({ variants }: CampaignRecord, card: string): boolean {
  return variants.some((variant) => variant.card === card);
}

/** Where a card is meant to go, beside where it is live. */
export function usePlanned(card: string): Planned {
  const { data: drafts = [], mutate } = useAll<CampaignRecord>("/campaigns", { card, status: "draft" });
  const intention = useIntentions((all) => all[card]);
  const { data: intended } = useSWR<CampaignRecord>(intention ? `/campaigns/${intention}` : null);
  const waiting = intended && canTakeVariant(intended) && !shows(intended, card) ? intended : undefined;
  const campaign = waiting ?? drafts.find(isTest);
  return { drafts, test: campaign && { campaign, joined: !waiting }, refresh: () => mutate() };
}
