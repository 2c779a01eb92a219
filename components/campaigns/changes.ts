import { useSWRConfig } from "swr";
import type { CampaignRecord, UpdateCampaign } from "@/lib/api/campaigns";
import { api } from "../api";
import { placementPath } from "./standing";

export interface CampaignChanges {
  update: (changes: UpdateCampaign) => Promise<void>;
  move: (verb: "start" | "pause" | "end") => Promise<void>;
}

/** Changes a campaign, then refreshes it and its placement, where the order may have changed. */
export function useCampaignChanges(
  campaign: CampaignRecord,
  onChange: () => Promise<unknown>,
): CampaignChanges {
  const { mutate } = useSWRConfig();
  const path = `/campaigns/${campaign.id}`;
  const refresh = async (): Promise<void> => {
    await Promise.all([onChange(), mutate(placementPath(campaign))]);
  };
  return {
    update: (changes) => api("PATCH", path, changes).then(refresh),
    move: (verb) => api("POST", `${path}/${verb}`).then(refresh),
  };
}
