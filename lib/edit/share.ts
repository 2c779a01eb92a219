import type { Card, CardNode } from "../card/card";
import { mapRoots } from "../card/screens";
import { branchesOf, mapBranches, ownKeysOf } from "../card/tree";
import { isEqual, valueAt } from "../card/values";
import { placesIn } from "./locate";

/** `next`, rebuilt from the nodes of `previous` wherever they are equal, so that only real changes render. */
export function shareStructure(previous: Card, next: Card): Card {
  const before = placesIn(previous);
  const share = (node: CardNode): CardNode => {
    const shared = mapBranches(node, share);
    const old = before.get(node.id)?.node;
    return old && isSameNode(old, shared) ? old : shared;
  };
  const unchanged = Object.entries(previous).filter(
    ([key, value]) => key !== "root" && isEqual(value, valueAt(next, [key])),
  );
  const card = mapRoots({ ...next, ...Object.fromEntries(unchanged) }, share);
  return card.root === previous.root && isEqual(card, previous) ? previous : card;
}

function isSameNode(a: CardNode, b: CardNode): boolean {
  const [left, right] = [branchesOf(a), branchesOf(b)];
  return (
    a.children?.length === b.children?.length &&
    left.length === right.length &&
    a.fallback === b.fallback &&
    left.every((branch, index) => branch === right[index]) &&
    isEqual(ownKeysOf(a), ownKeysOf(b))
  );
}
