import type { CampaignRecord, FrequencyCap } from "@/lib/api/campaigns";
import { describeSchedule, formatInZone } from "@/lib/targeting/schedule";
import { countOf } from "../reach/use-request-counts";

/** A share from 0 to 1 as a percentage, without the sign. */
export function percentOf(share: number): string {
  return String(Number((share * 100).toFixed(2)));
}

function describeCap({ count, hours }: FrequencyCap): string {
  const views = `at most ${countOf(count, "view")}`;
  if (hours === undefined) return views;
  return `${views} in ${hours % 24 === 0 ? countOf(hours / 24, "day") : countOf(hours, "hour")}`;
}

/** What keeps a campaign from some of its audience. */
export function describeLimits({ rollout, frequencyCap, untilDismissed }: CampaignRecord): string[] {
  return [
    ...(rollout < 1 ? [`${percentOf(rollout)}% rollout`] : []),
    ...(frequencyCap ? [describeCap(frequencyCap)] : []),
    ...(untilDismissed ? ["until dismissed"] : []),
  ];
}

export function describeWhen(campaign: CampaignRecord): string {
  const { endedAt, timeZone } = campaign;
  const now = Date.now();
  return endedAt ? `ended ${formatInZone(endedAt, timeZone, now)}` : describeSchedule(campaign, now);
}
