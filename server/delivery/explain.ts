import type { CampaignRecord } from "@/lib/api/campaigns";
import type { Explain, ExplainedCampaign, Explanation } from "@/lib/api/explain";
import type { Exclusion } from "@/lib/targeting/admit";
import { whyOutside } from "@/lib/targeting/describe";
import type { Actor } from "../auth/permissions";
import { findCampaigns } from "../campaigns/records";
import { signerOf, vouchedFor } from "../connectors/signing";
import type { Queries } from "../db/client";
import type { Services } from "../services";
import type { Catalogue } from "./catalogue";
import type { LiveCampaign } from "./contents";
import { decide, fill, visitorOf, type Decision, type Offer, type Visitor } from "./decide";
import { Sources } from "./sources";

const MOST_OTHERS = 50;

interface Inquiry {
  catalogue: Catalogue;
  visitor: Visitor;
  limit: number;
}

/** What each placement would deliver to a request, and why each other campaign lost. It counts nothing. */
export async function explain(
  services: Services,
  actor: Actor,
  request: Explain,
  baseUrl: string,
): Promise<Explanation> {
  const { db, catalogue, connectors } = services;
  const sources = new Sources(connectors, { userId: verifiedIdOf(services, actor, request) });
  const visitor = visitorOf(request, baseUrl, request.at ? Date.parse(request.at) : Date.now(), sources);
  const inquiry = { catalogue, visitor, limit: request.limit ?? 1 };
  const names = new Map(
    (await db.placement.findMany({ orderBy: { key: "asc" } })).map(({ key, name }) => [key, name]),
  );
  const keys = [...new Set(request.placements ?? names.keys())];
  const placements = [];
  for (const [key, live] of await Promise.all(
    keys.map(async (key) => [key, await explainLive(key, inquiry)] as const),
  )) {
    const others = names.has(key) ? await explainOthers(db, key, live) : [];
    placements.push({ key, name: names.get(key) ?? null, campaigns: [...live, ...others] });
  }
  return { placements };
}

/** A signature is checked as in a delivery. The studio has none, so without one it is taken that the app would sign. */
function verifiedIdOf(
  services: Services,
  actor: Actor,
  { user, verified = true }: Explain,
): string | undefined {
  if (user?.signature !== undefined) return signerOf(services, user) && user.id;
  return verified ? vouchedFor(services.catalogue, actor, user?.id) : undefined;
}

async function explainLive(placement: string, inquiry: Inquiry): Promise<ExplainedCampaign[]> {
  const campaigns = inquiry.catalogue.campaignsIn(placement);
  const explained: ExplainedCampaign[] = [];
  await fill(campaigns, inquiry.visitor, inquiry.limit, (campaign, decision) =>
    explained.push(explainDecision(campaign, decision, inquiry)),
  );
  const winners = explained.filter(({ variant }) => variant);
  const above = winners.length === 1 ? `“${winners[0]?.name}” comes` : `${winners.length} campaigns come`;
  const rest = campaigns
    .slice(explained.length)
    .map((campaign) => [campaign, decide(campaign, inquiry.visitor)] as const);
  for (const [campaign, decision] of rest) {
    const { card: _card, ...loser } = explainDecision(campaign, await decision, inquiry);
    explained.push(
      loser.variant ? { ...loser, outcome: "outranked", reason: `It fits, but ${above} before it.` } : loser,
    );
  }
  return explained;
}

function explainDecision(campaign: LiveCampaign, decision: Decision, inquiry: Inquiry): ExplainedCampaign {
  const { id, name, variants } = campaign;
  if ("excluded" in decision)
    return {
      id,
      name,
      outcome: decision.excluded,
      reason: whyExcluded(campaign, decision.excluded, inquiry),
    };
  if ("withheld" in decision) {
    const reason = withFailures(decision.withheld.reason, decision);
    const outside = `The variant “${decision.variant.name}” cannot be shown to this request, which puts it outside the whole test.`;
    return { id, name, outcome: "withheld", reason: variants.length > 1 ? `${outside} ${reason}` : reason };
  }
  const { variant, form, pinned } = decision;
  return {
    id,
    name,
    outcome: form ? "delivered" : "holdout",
    reason: withFailures(whyOffered(campaign, decision), decision),
    variant: {
      key: variant.key,
      name: variant.name,
      card: variant.card,
      version: variant.versionNumber,
      pinned,
    },
    card: form?.card,
  };
}

function withFailures(reason: string, { failures = [] }: Decision): string {
  return [...new Set([reason, ...failures.map((failure) => failure.reason)])].join(" ");
}

function whyOffered({ variants }: LiveCampaign, { variant, form, pinned }: Offer): string {
  const why = pinned
    ? `This test user is pinned to “${variant.name}”.`
    : variants.length > 1
      ? `This user id is assigned to “${variant.name}”.`
      : "It fits this request.";
  if (!form) return `${why} A holdout keeps the place, and shows nothing.`;
  return form.fellBack ? `${why} This app gets a fallback for part of the card.` : why;
}

function whyExcluded(campaign: LiveCampaign, exclusion: Exclusion, { catalogue, visitor }: Inquiry): string {
  const { audience, frequencyCap: cap, variants, rollout } = campaign;
  switch (exclusion) {
    case "scheduled":
      return `It starts on ${inItsZone(campaign.startsAt, campaign)}.`;
    case "ended":
      return `It ends on ${inItsZone(campaign.endsAt, campaign)}, before this moment.`;
    case "audience":
      return whyOutside(audience, catalogue.directory, visitor.facts);
    case "dismissed":
      return "This person has dismissed it.";
    case "capped":
      return `This person has reached its cap of ${cap?.count}${cap?.hours ? ` in ${cap.hours} h` : ""}.`;
    case "anonymous":
      return `${variants.length > 1 ? "A test" : "A partial rollout"} needs a user id, and this request has none.`;
    case "rollout":
      return `This user id is not in the ${Number((rollout * 100).toFixed(2))}% that it is rolled out to.`;
  }
}

function inItsZone(instant: number, { timeZone }: LiveCampaign): string {
  const format = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short", timeZone });
  return `${format.format(instant)} (${timeZone})`;
}

const NOT_LIVE = {
  draft: "It is a draft, and has not been started.",
  paused: "It is paused.",
  ended: "It has ended.",
};

async function explainOthers(
  db: Queries,
  key: string,
  live: ExplainedCampaign[],
): Promise<ExplainedCampaign[]> {
  const others = await findCampaigns(db, {
    where: { placementKey: key, id: { notIn: live.map(({ id }) => id) } },
    orderBy: [{ createdAt: "desc" }],
    take: MOST_OTHERS,
  });
  return others.flatMap(({ id, name, status }: CampaignRecord) =>
    status === "running" || status === "scheduled"
      ? []
      : { id, name, outcome: status, reason: NOT_LIVE[status] },
  );
}
