import type { FrequencyCap } from "../api/campaigns";
import type { History } from "../api/deliver";
import { own } from "../card/values";
import { armAt, bucketOf, type Range } from "./bucket";
import type { Facts, Test } from "./rule";

/** Who gets a campaign, and which variant. Instants are in milliseconds. */
export interface Targeting {
  id: string;
  startsAt: number;
  endsAt: number;
  inAudience: Test;
  frequencyCap: FrequencyCap | null;
  untilDismissed: boolean;
  seed: string;
  ranges: Range[];
  /** The index of each pinned user's variant. */
  pins: ReadonlyMap<string, number>;
}

export type Exclusion = "scheduled" | "ended" | "audience" | "dismissed" | "capped" | "anonymous" | "rollout";

export interface Admission {
  /** The variant's index. */
  arm: number;
  pinned: boolean;
}

/** The variant that a request is assigned, or the first thing that keeps it out. */
export function admit(campaign: Targeting, facts: Facts, history: History = {}): Admission | Exclusion {
  const { id: userId } = facts.user;
  if (facts.now < campaign.startsAt) return "scheduled";
  if (facts.now >= campaign.endsAt) return "ended";
  const pin = userId === undefined ? undefined : campaign.pins.get(userId);
  if (pin !== undefined) return { arm: pin, pinned: true };
  if (!campaign.inAudience(facts)) return "audience";

  const past = own(history, campaign.id);
  if (campaign.untilDismissed && past?.dismissed) return "dismissed";
  if (campaign.frequencyCap && isCapped(campaign.frequencyCap, past?.shown ?? [])) return "capped";

  const isForAll = campaign.ranges.length === 1 && campaign.ranges[0]?.[1] === 1;
  if (isForAll) return { arm: 0, pinned: false };
  if (userId === undefined) return "anonymous";
  const arm = armAt(bucketOf(campaign.seed, userId), campaign.ranges);
  return arm < 0 ? "rollout" : { arm, pinned: false };
}

export function isCapped({ count, hours = Infinity }: FrequencyCap, secondsAgo: number[]): boolean {
  return secondsAgo.filter((seconds) => seconds < hours * 3600).length >= count;
}
