import type { CampaignRecord } from "@/lib/api/campaigns";
import type { LiveUse } from "@/lib/api/cards";
import { usesIn } from "@/lib/targeting/uses";

/** A variant that a new version can go to. */
export interface Target extends LiveUse {
  id: string;
  draft: boolean;
  ticked: boolean;
}

/**
 * `choices` is what was ticked or unticked, by id. Otherwise a started test is left alone,
 * and so is a draft that compares versions of this card.
 */
export function targetsOf(
  card: string,
  live: LiveUse[],
  drafts: CampaignRecord[],
  choices: Record<string, boolean>,
): Target[] {
  const target = (use: LiveUse, draft: boolean, usual: boolean): Target => {
    const id = `${use.campaign} ${use.variant}`;
    return { ...use, id, draft, ticked: choices[id] ?? usual };
  };
  const planned = drafts.map((draft) => usesIn(draft).filter((each) => each.card === card));
  return [
    ...live.map((use) => target(use, false, !use.test)),
    ...planned.flatMap((uses) => uses.map(({ use }) => target(use, true, uses.length === 1))),
  ];
}

export function isLiveNow({ draft, scheduled }: Target): boolean {
  return !draft && !scheduled;
}
