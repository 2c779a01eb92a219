import type { Card, CardNode } from "../../card/card";
import type { Blocks } from "../../card/expanded";
import { cardNeeds } from "../../card/schema-version";
import { nodeIn } from "../../card/slots";
import { fallbackOf } from "../../card/tree";
import { placeOf } from "../locate";
import type { Operation } from "../operation";
import type { Initials } from "./freeze";
import { initialsAt, repeatsLive, withItemOf, withStateOf } from "./initials";
import { Simplifier } from "./simplify";

function setFallback(node: CardNode, initials: Initials, simplifier: Simplifier): Operation {
  return {
    type: "set",
    id: node.id,
    path: ["fallback"],
    value: simplifier.fallbackFor(node, initials) ?? "hide",
  };
}

/** Gives a node a fallback that needs only schema version 1, in place of any that it has. */
export function writeFallback(card: Card, id: string, blocks: Blocks): Operation[] {
  const place = placeOf(card, id);
  if (!place) return [];
  const simplifier = new Simplifier(card, blocks);
  return [setFallback(place.node, initialsAt(card, place), simplifier), ...simplifier.translations];
}

/**
 * Writes the fallbacks that schema version 1 still lacks. Each is as small as it can be, so that
 * the rest of the card stays one design. Those that are there already are kept.
 */
export function coverCard(card: Card, blocks: Blocks): Operation[] {
  const simplifier = new Simplifier(card, blocks);
  const operations: Operation[] = [];
  const cover = (node: CardNode | undefined, around: Initials, forced = false): void => {
    if (!node) return;
    const initials = withItemOf(node, around);
    if (node.fallback) cover(fallbackOf(node), initials);
    else if (forced || simplifier.isNewer(node, around))
      operations.push(setFallback(node, around, simplifier));
    else for (const child of node.children ?? []) cover(child, withStateOf(node, initials));
    // An empty state takes its node's place, fallback and all.
    if (!repeatsLive(node, around)) cover(nodeIn(node, "empty"), around, forced);
  };
  cover(card.root, initialsAt(card, undefined), cardNeeds(card).length > 0);
  return [...operations, ...simplifier.translations];
}
