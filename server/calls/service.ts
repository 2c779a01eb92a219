import type { IncomingMessage } from "node:http";
import type { CheckedCall, Reply } from "@/lib/api/calls";
import type { Plan } from "@/lib/connect/plan";
import type { Caller } from "../connectors/client";
import { isStillAccepted } from "../connectors/signing";
import { readToken } from "../delivery/token";
import { ApiError } from "../http/errors";
import { publicOrigin } from "../http/origin";
import { storeResponse, type Origin } from "../responses/store";
import type { Services } from "../services";
import { drive } from "./drive";
import { replyOf } from "./paging";
import { prepare } from "./prepare";
import { sealFor, unseal, type Grant, type Seal } from "./seal";

export type Calling = Services & { request: IncomingMessage };

/** A request that may be made, and all that is known of who makes it. */
export interface Permit {
  plan: Plan;
  client: unknown;
  caller: Caller;
  /** For the requests in nodes that its backend sends. */
  seal: Seal;
  /** The delivery. A preview has none, so its submissions are not stored. */
  origin?: Origin;
}

/** Opens a request of a delivered card, or says why it cannot be made. It makes no query. */
export function permitOf(services: Services, token: string, sealed: string): Permit & { grant: Grant } {
  const { secrets, catalogue } = services;
  const [campaignId = "", , variant = "", version, userId = null] = readToken(token, secrets.tokens) ?? [];
  if (!version) throw new ApiError("forbidden", "This is not the token of a delivered card.");
  const { grant, plan } = unseal(secrets.seals, token, sealed);
  if (!catalogue.takesCalls(campaignId)) throw new ApiError("gone", "This card's campaign has stopped.");
  const verified = grant.signer !== undefined && isStillAccepted(services, grant.signer);
  return {
    ...{ plan, grant, client: grant.client, seal: sealFor(secrets.seals, token, grant) },
    caller: { userId: (verified && userId) || undefined },
    origin: { cardId: grant.card, version, campaignId, variant, userId, verified },
  };
}

/** Makes a request with an app's values: to its connector, or for a submit that has none into Responses. */
export async function makeCall(services: Calling, permit: Permit, call: CheckedCall): Promise<Reply> {
  const { plan, client, caller, origin } = permit;
  const { db, connectors, request, settings } = services;
  const prepared = prepare(plan, call, client);
  if (plan.nodes) return drive(services, permit, call, prepared, publicOrigin(request, settings));
  const { ask, answers } = prepared;
  if (plan.kind === "submit" && !plan.connector) {
    if (origin) await storeResponse(db, origin, { id: call.id, form: plan.form ?? "", answers });
    return { result: null };
  }
  const idempotencyKey = plan.kind === "submit" ? call.id : undefined;
  const { json } = await connectors.ask(ask, { ...caller, idempotencyKey });
  return replyOf(plan, call, json);
}
