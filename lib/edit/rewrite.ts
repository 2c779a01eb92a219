import type { CardNode } from "../card/card";
import { fallbackOf } from "../card/tree";
import { lineage, placeOf } from "./locate";

/** Gives a node's replacement: one node, several, or none. */
export type Change = (node: CardNode) => CardNode | CardNode[];

/** Thrown by an operation that cannot be done. Its message is for the marketer. */
export class Refusal extends Error {}

/** Changes the named nodes, innermost first, and copies only the paths that lead to them. */
export function rewrite(root: CardNode, ids: readonly string[], change: Change): CardNode {
  const targets = new Set(ids);
  const onPath = new Set(ids.flatMap((id) => lineage(placeOf(root, id)).map(({ node }) => node.id)));

  const visit = (node: CardNode): CardNode[] => {
    if (!onPath.has(node.id)) return [node];
    let next = node;
    if (node.children?.some((child) => onPath.has(child.id)))
      next = { ...next, children: node.children.flatMap(visit) };
    const fallback = fallbackOf(node);
    if (fallback && onPath.has(fallback.id)) next = withFallback(next, visit(fallback));
    return targets.has(node.id) ? [change(next)].flat() : [next];
  };

  const [only, ...more] = visit(root);
  if (!only || more.length > 0) throw new Refusal("A card has exactly one outermost node.");
  return only;
}

function withFallback(node: CardNode, [fallback, ...more]: CardNode[]): CardNode {
  if (more.length > 0) throw new Refusal("A fallback is a single node. Wrap it in a column to add more.");
  if (fallback) return { ...node, fallback };
  const { fallback: _removed, ...rest } = node;
  return rest;
}
