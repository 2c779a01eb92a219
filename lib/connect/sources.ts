import { bind, type BindFault } from "../card/bind";
import type { Card } from "../card/card";
import { checkAgainst, findUnstorable } from "../card/check-node";
import { sourceSchema, type Source } from "../card/connect";
import { scopeFor } from "../card/expand";
import type { Request } from "../card/request";
import type { Scope } from "../expression/evaluate";
import { Meter } from "../expression/meter";
import type { Ask } from "./plan";

/** A request whose values are all in `scope`. */
export function bindAsk(
  { sample: _sample, ...source }: Source,
  scope: Scope,
): { ask: Ask; faults: BindFault[] } {
  const binding = { scope, live: new Set<string>(), design: false };
  // It is bound as a call is, so that a value in its path is percent-encoded.
  const { value, faults } = bind({ type: "call", ...source }, binding, ({ type: _type, ...filled }) =>
    [findUnstorable(filled, []) ?? checkAgainst(sourceSchema, filled)].flat(),
  );
  const { type: _type, ...ask } = value;
  return { ask, faults };
}

/** What a card's sources ask for one request, by name. One that needs a missing value asks nothing. */
export function asksOf(card: Card, request: Request): Map<string, Ask> {
  const scope = scopeFor(card, request, new Meter());
  const asks = new Map<string, Ask>();
  for (const [name, source] of Object.entries(card.sources ?? {})) {
    const { ask, faults } = bindAsk(source, scope);
    if (faults.length === 0) asks.set(name, ask);
  }
  return asks;
}
