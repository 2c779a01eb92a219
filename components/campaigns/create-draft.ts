import type { CampaignPage, CampaignRecord, CreateCampaign } from "@/lib/api/campaigns";
import { api } from "../api";

/** A new campaign takes the time zone that was last chosen, which is likely the team's. */
export async function createDraft(request: CreateCampaign): Promise<CampaignRecord> {
  const { items } = await api<CampaignPage>("GET", "/campaigns?limit=50");
  const timeZone = items.find((campaign) => campaign.timeZone !== "UTC")?.timeZone;
  return api("POST", "/campaigns", { timeZone, ...request });
}
