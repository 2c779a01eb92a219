import useSWR from "swr";
import type { CampaignRecord } from "@/lib/api/campaigns";
import type { PlacementRecord } from "@/lib/api/placements";
import { isEqual } from "@/lib/card/values";

export interface Standing {
  /** Undefined while it loads. */
  placement?: PlacementRecord;
  /** The running campaigns that come before this one, or would if it started now. The winner first. */
  ahead: CampaignRecord[];
  /** Those of them that leave none of its audience to it. */
  hiders: CampaignRecord[];
}

export function placementPath({ placement }: Pick<CampaignRecord, "placement">): string {
  return `/placements/${placement}`;
}

export function hasAudience({ audience }: CampaignRecord): boolean {
  return audience !== null && !isEqual(audience, { all: [] });
}

/** Whether `first` takes all of `second`'s people, for as long as both run. */
function hides(first: CampaignRecord, second: CampaignRecord): boolean {
  const isOver = first.endsAt !== null && second.startsAt !== null && first.endsAt <= second.startsAt;
  const letsSomePass = first.rollout < 1 || first.frequencyCap !== null || first.untilDismissed;
  return !isOver && !letsSomePass && (!hasAudience(first) || isEqual(first.audience, second.audience));
}

/** `running` is the placement's running campaigns, the winner first. */
export function standingAmong(campaign: CampaignRecord, running: CampaignRecord[]): Standing {
  const { id, status, priority, startedAt } = campaign;
  // Starting or resuming wins a tie, and a scheduled campaign has been started already.
  const winsTie = (other: CampaignRecord): boolean =>
    (status === "running" || status === "scheduled") && (other.startedAt ?? "") > (startedAt ?? "");
  const ahead = running.filter(
    (other) =>
      status !== "ended" &&
      other.id !== id &&
      (other.priority > priority || (other.priority === priority && winsTie(other))),
  );
  return { ahead, hiders: ahead.filter((other) => hides(other, campaign)) };
}

/** Where a campaign stands in its placement. */
export function useStanding(campaign: CampaignRecord): Standing {
  const { data: placement } = useSWR<PlacementRecord>(placementPath(campaign));
  return { placement, ...standingAmong(campaign, placement?.live ?? []) };
}
