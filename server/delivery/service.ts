import type { Deliver, Delivery } from "@/lib/api/deliver";
import { own } from "@/lib/card/values";
import type { Intake } from "../events/intake";
import type { Counter } from "../reach/counter";
import type { Catalogue } from "./catalogue";
import type { LiveCampaign } from "./contents";
import { fill, visitorOf } from "./decide";
import { signToken, type Claims } from "./token";

/** One card chosen for a placement. The card is JSON text already, and "null" for a holdout. */
export interface Choice {
  campaign: string;
  variant: string;
  token: string;
  rules?: Delivery["rules"];
  cardJson: string;
}

interface Source {
  catalogue: Catalogue;
  counter: Counter;
  intake: Intake;
  tokenSecret: Buffer;
  baseUrl: string;
}

/** What each placement shows to this request. A placement that does not exist shows nothing. */
export function choose(
  { catalogue, counter, intake, tokenSecret, baseUrl }: Source,
  request: Deliver,
): Map<string, Choice[]> {
  const { client, limit = 1, limits = {}, format = "cardstock" } = request;
  const visitor = visitorOf(request, baseUrl, Date.now());
  const userId = visitor.facts.user.id ?? null;

  function chooseFor(placement: string): Choice[] {
    if (catalogue.hasPlacement(placement)) counter.countRequest(placement, client);
    const choices: Choice[] = [];
    const most = own(limits, placement) ?? limit;
    fill(catalogue.campaignsIn(placement), visitor, most, (campaign, decision) => {
      const { id, phase } = campaign;
      if ("withheld" in decision) counter.countWithheld(id, decision.withheld);
      if (!("pinned" in decision)) return;
      const { variant, form } = decision;
      const claims: Claims = [
        id,
        phase,
        variant.key,
        variant.versionNumber ?? null,
        userId,
        client?.platform ?? null,
      ];
      const token = signToken(claims, tokenSecret);
      // A native SDK cannot report an empty slot, and every arm has to be counted by the same trigger.
      if (format !== "cardstock" && campaign.variants.some(({ card }) => !card))
        intake.countAtDelivery(token, claims);
      choices.push({
        campaign: id,
        variant: variant.key,
        token,
        rules: rulesOf(campaign),
        cardJson: form?.write(token) ?? "null",
      });
    });
    return choices;
  }

  return new Map([...new Set(request.placements)].map((placement) => [placement, chooseFor(placement)]));
}

function rulesOf({ endsAt, frequencyCap, untilDismissed }: LiveCampaign): Delivery["rules"] {
  if (endsAt === Infinity && !frequencyCap && !untilDismissed) return undefined;
  return {
    endsAt: endsAt === Infinity ? undefined : new Date(endsAt).toISOString(),
    frequencyCap: frequencyCap ?? undefined,
    untilDismissed: untilDismissed || undefined,
  };
}

/** Writes the answer around the cards' JSON, so that no card is serialised again. */
export function serialise(placements: Map<string, Choice[]>): string {
  const entries = [...placements].map(
    ([key, choices]) => `${JSON.stringify(key)}:[${choices.map(serialiseChoice).join()}]`,
  );
  return `{"placements":{${entries.join()}}}`;
}

function serialiseChoice({ campaign, variant, token, rules, cardJson }: Choice): string {
  const rulesJson = rules ? `"rules":${JSON.stringify(rules)},` : "";
  return `{"campaign":${JSON.stringify(campaign)},"variant":${JSON.stringify(variant)},"token":"${token}",${rulesJson}"card":${cardJson}}`;
}
