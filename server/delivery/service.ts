import type { Deliver } from "@/lib/api/deliver";
import type { Counter } from "../reach/counter";
import type { Catalogue } from "./catalogue";
import type { LiveCampaign } from "./contents";
import type { Recipient } from "./live-version";
import { signToken } from "./token";

/** One card chosen for a placement. The card is JSON text already. */
export interface Choice {
  campaign: string;
  variant: string;
  token: string;
  cardJson: string;
}

interface Source {
  catalogue: Catalogue;
  counter: Counter;
  tokenSecret: Buffer;
  baseUrl: string;
}

/** What each placement shows to this request. A placement that does not exist shows nothing. */
export function choose(
  { catalogue, counter, tokenSecret, baseUrl }: Source,
  request: Deliver,
): Map<string, Choice[]> {
  const { user, client, data, limit = 1 } = request;
  const recipient: Recipient = {
    baseUrl,
    schemaVersion: client?.schemaVersion ?? 1,
    components: client?.components ?? [],
    request: { user: { ...user?.attributes, id: user?.id }, data, client, now: new Date().toISOString() },
  };

  function offer({ id, phase, variants: [variant] }: LiveCampaign): Choice | undefined {
    const form = variant?.version.formFor(recipient);
    if (!variant || !form) return undefined;
    if ("withheld" in form) return void counter.countWithheld(id, form.withheld);
    const token = signToken(
      [id, phase, variant.key, variant.versionNumber, user?.id ?? null, client?.platform ?? null],
      tokenSecret,
    );
    return { campaign: id, variant: variant.key, token, cardJson: form.json };
  }

  function fill(placement: string): Choice[] {
    if (catalogue.hasPlacement(placement)) counter.countRequest(placement, client);
    const choices: Choice[] = [];
    for (const campaign of catalogue.campaignsIn(placement)) {
      const choice = offer(campaign);
      if (choice && choices.push(choice) === limit) break;
    }
    return choices;
  }

  return new Map([...new Set(request.placements)].map((placement) => [placement, fill(placement)]));
}

/** Writes the answer around the cards' JSON, so that no card is serialised again. */
export function serialise(placements: Map<string, Choice[]>): string {
  const entries = [...placements].map(
    ([key, choices]) => `${JSON.stringify(key)}:[${choices.map(serialiseChoice).join()}]`,
  );
  return `{"placements":{${entries.join()}}}`;
}

function serialiseChoice({ campaign, variant, token, cardJson }: Choice): string {
  return `{"campaign":${JSON.stringify(campaign)},"variant":${JSON.stringify(variant)},"token":"${token}","card":${cardJson}}`;
}
