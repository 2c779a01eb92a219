import type { Card, CardNode } from "../../card/card";
import { pathsReadBy } from "../../card/schema-version";
import { mapTemplates } from "../../card/templates";
import { isRecord } from "../../card/values";
import { initialForm } from "../fields";
import { lineage, type Place } from "../locate";
import { freeze, type Initials } from "./freeze";

export function readsLive(holder: object, initials: Initials): boolean {
  return pathsReadBy(holder).some(([root = ""]) => initials.has(root));
}

export function repeatsLive({ repeat }: CardNode, initials: Initials): boolean {
  return readsLive({ repeat: { each: repeat?.each } }, initials);
}

/** A node's own state lies over that of its ancestors. */
export function withStateOf({ state }: Pick<CardNode, "state">, initials: Initials): Initials {
  if (!state) return initials;
  const above = initials.get("state");
  // An initial value that reads a live one is a problem of the card's, and must not be carried over.
  const own = mapTemplates({ state }, (text) => (readsLive({ text }, initials) ? undefined : text)).state;
  return new Map(initials).set("state", { ...(isRecord(above) && above), ...own });
}

/** Inside a repeat whose list the server knows, so that its item is not live. */
export function withoutItemOf({ repeat }: CardNode, initials: Initials): Initials {
  return repeat
    ? new Map([...initials].filter(([name]) => name !== (repeat.as ?? "item") && name !== "index"))
    : initials;
}

/** Inside a repeat as it is written. The item of a live list is its first. */
export function withItemOf(node: CardNode, initials: Initials): Initials {
  if (!repeatsLive(node, initials)) return withoutItemOf(node, initials);
  const { each } = freeze({ repeat: { each: node.repeat?.each } }, initials).repeat;
  return new Map(initials)
    .set(node.repeat?.as ?? "item", Array.isArray(each) ? each[0] : undefined)
    .set("index", 0);
}

/** The live names that reach a place from outside it. */
export function initialsAt(card: Card, place: Place | undefined): Initials {
  let initials = withStateOf(
    card,
    new Map<string, unknown>([
      ["state", {}],
      ["host", {}],
      ["form", initialForm(card, place)],
      ["result", undefined],
    ]),
  );
  for (const { parent, slot } of lineage(place).reverse()) {
    if (!parent || slot === "empty") continue;
    initials = withItemOf(parent.node, initials);
    if (!slot) initials = withStateOf(parent.node, initials);
  }
  return initials;
}
