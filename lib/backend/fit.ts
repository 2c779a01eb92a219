import type { Patch, WrittenPatch } from "../api/backend";
import { sizeOf } from "../card/check-node";
import { expandCard } from "../card/expand";
import { gapsInNode } from "../card/gaps";
import { LATEST_SCHEMA_VERSION, LIMITS } from "../card/limits";
import { parseCard } from "../card/parse";
import { formatPath, type Problem } from "../card/problem";
import type { Request } from "../card/request";
import { walk } from "../card/tree";
import type { DeliveredCard } from "../resolve/delivered";
import { resolveCard, type ResolveContext } from "../resolve/resolve";

/** A backend's nodes are not a sound part of a card, or this app cannot draw them. */
export class Unfit extends Error {
  constructor(readonly problems: Problem[]) {
    super(problems.map(({ path, message }) => `${path}: ${message}`)[0]);
  }
}

/** Checks and resolves a list of nodes as the children of a card's root. `at` names the list in problems. */
export function fitNodes(
  nodes: unknown[],
  at: string,
  context: ResolveContext,
  request: Request,
): DeliveredCard {
  const refuse = (problems: Problem[]): never => {
    throw new Unfit(
      problems.map((each) => ({ ...each, path: each.path.replace(/^root(?:\.children)?/, at) })),
    );
  };
  const parsed = parseCard({
    schemaVersion: LATEST_SCHEMA_VERSION,
    root: { type: "column", children: nodes },
  });
  if (!parsed.ok) return refuse(parsed.problems);
  const resolution = resolveCard(parsed.card, context, request);
  if (!resolution.served)
    return refuse([{ path: "root", node: resolution.node, message: resolution.reason }]);

  // Its actions may name nodes and screens of the card around it, so only each node's own gaps are looked for.
  const gaps: Problem[] = [];
  walk(expandCard(parsed.card, context.library.blocks, request).root, (node, path) => {
    for (const gap of gapsInNode(node, context.library))
      gaps.push({ path: formatPath([...path, ...gap.path]), node: node.id, message: gap.message });
  });
  return gaps.length > 0 ? refuse(gaps) : resolution.card;
}

/** The patches with `fit` applied to each one's nodes. */
export function fitPatches(
  patches: WrittenPatch[],
  fit: (nodes: unknown[], at: string) => DeliveredCard,
): Patch[] {
  let room = LIMITS.bytes;
  return patches.map(({ id, replace, append = [] }, index) => {
    const key = replace ? "replace" : "append";
    const path = `patches[${index}].${key}`;
    const { root } = fit(replace ?? append, path);
    // Each is within a card's limits, and with their repeats filled in, all of them together have to be too.
    if ((room -= sizeOf(root)) < 0)
      throw new Unfit([
        { path, message: "With their lists filled in, patches can be at most 5 MB together." },
      ]);
    return { id, [key]: root.children };
  });
}
