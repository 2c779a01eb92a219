import useSWR from "swr";
import type { CampaignRecord } from "@/lib/api/campaigns";
import type { PlacementRecord } from "@/lib/api/placements";

export interface Standing {
  /** Undefined while it loads. */
  placement?: PlacementRecord;
  /** The running campaigns that come before this one, the winner first. Empty unless this one is running. */
  ahead: CampaignRecord[];
}

export function placementPath({ placement }: CampaignRecord): string {
  return `/placements/${placement}`;
}

/** Where a campaign stands in its placement. */
export function useStanding(campaign: CampaignRecord): Standing {
  const { data: placement } = useSWR<PlacementRecord>(placementPath(campaign));
  const live = campaign.status === "running" && placement ? placement.live : [];
  const position = live.findIndex(({ id }) => id === campaign.id);
  return { placement, ahead: live.slice(0, Math.max(position, 0)) };
}
