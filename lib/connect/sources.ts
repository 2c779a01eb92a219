import { bind } from "../card/bind";
import type { Card } from "../card/card";
import { checkAgainst, findUnstorable } from "../card/check-node";
import { sourceSchema } from "../card/connect";
import { scopeFor } from "../card/expand";
import type { Request } from "../card/request";
import { Meter } from "../expression/meter";
import type { Ask } from "./plan";

/** What a card's sources ask for one request, by name. One that needs a missing value asks nothing. */
export function asksOf(card: Card, request: Request): Map<string, Ask> {
  const binding = { scope: scopeFor(card, request, new Meter()), live: new Set<string>(), design: false };
  const asks = new Map<string, Ask>();
  for (const [name, { sample: _sample, ...source }] of Object.entries(card.sources ?? {})) {
    // It is bound as a call is, so that a value in its path is percent-encoded.
    const { value, faults } = bind({ type: "call", ...source }, binding, ({ type: _type, ...filled }) =>
      [findUnstorable(filled, []) ?? checkAgainst(sourceSchema, filled)].flat(),
    );
    const { type: _type, ...ask } = value;
    if (faults.length === 0) asks.set(name, ask);
  }
  return asks;
}
