// Delivery and "Why this card?" both go through here, so that they cannot disagree.
import type { Deliver, History } from "@/lib/api/deliver";
import type { Withheld } from "@/lib/resolve/needs";
import { admit, type Exclusion } from "@/lib/targeting/admit";
import type { Facts } from "@/lib/targeting/rule";
import type { LiveCampaign, LiveVariant } from "./contents";
import type { Form, Recipient } from "./live-version";

/** One request, as targeting and as the cards read it. */
export interface Visitor {
  facts: Facts;
  history?: History;
  recipient: Recipient;
}

export function visitorOf(request: Omit<Deliver, "placements">, baseUrl: string, now: number): Visitor {
  const { client, data, history } = request;
  const user = { ...request.user?.attributes, id: request.user?.id || undefined };
  const schemaVersion = client?.schemaVersion ?? 1;
  return {
    facts: { user, data, client: { ...client, schemaVersion }, now },
    history,
    recipient: {
      baseUrl,
      schemaVersion,
      components: client?.components ?? [],
      format: request.format ?? "cardstock",
      colorScheme: client?.colorScheme ?? "light",
      request: { user, data, client, now: new Date(now).toISOString() },
    },
  };
}

/** A holdout has no form. */
export interface Offer {
  variant: LiveVariant;
  form?: Exclude<Form, { withheld: Withheld }>;
  pinned: boolean;
}

export type Decision = Offer | { excluded: Exclusion } | { variant: LiveVariant; withheld: Withheld };

/** What one campaign has for one request. */
export function decide(campaign: LiveCampaign, { facts, history, recipient }: Visitor): Decision {
  const admission = admit(campaign, facts, history);
  if (typeof admission === "string") return { excluded: admission };
  const { arm, pinned } = admission;
  let offer: Offer | undefined;
  // Whoever cannot be shown every variant is outside the test, or its arms would hold different kinds of people.
  for (const [index, variant] of campaign.variants.entries()) {
    if (pinned && index !== arm) continue;
    const form = variant.version?.formFor(recipient);
    if (form && "withheld" in form) return { variant, withheld: form.withheld };
    if (index === arm) offer = { variant, form, pinned };
  }
  return offer ?? { excluded: "rollout" };
}

/** Walks a placement's campaigns in order until `limit` have something to offer, and tells `hear` of each. */
export function fill(
  campaigns: LiveCampaign[],
  visitor: Visitor,
  limit: number,
  hear: (campaign: LiveCampaign, decision: Decision) => void,
): void {
  let offers = 0;
  for (const campaign of campaigns) {
    const decision = decide(campaign, visitor);
    hear(campaign, decision);
    if ("pinned" in decision && ++offers === limit) return;
  }
}
