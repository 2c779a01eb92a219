import { actionsIn } from "../card/action-lists";
import { blocksReachedFrom } from "../card/blocks";
import type { Card } from "../card/card";
import { makesRequest, type Source } from "../card/connect";
import type { Blocks } from "../card/expand";
import type { Path } from "../card/problem";
import { walkCard } from "../card/screens";
import { own } from "../card/values";

/** A source, or a node or an action that can make a request, as its card has it. */
export interface WrittenRequest {
  request: Source & { type?: string };
  path: Path;
  node?: string;
}

/** Those of a card itself, on every screen and in every fallback. */
export function requestsIn(card: Card): WrittenRequest[] {
  const found: WrittenRequest[] = Object.entries(card.sources ?? {}).map(([name, request]) => ({
    request,
    path: ["sources", name],
  }));
  function add(holder: object, base: Path, node?: string): void {
    for (const [request, path] of [[holder, []] as const, ...actionsIn(holder)])
      if (makesRequest(request)) found.push({ request: request as Source, path: [...base, ...path], node });
  }
  add({ watch: card.watch, timers: card.timers }, []);
  walkCard(card, (node, path) => add(node, path, node.id));
  return found;
}

/** Those of the blocks that a card uses. */
export function requestsInBlocks(card: Card, blocks: Blocks): WrittenRequest[] {
  return [...blocksReachedFrom(card, blocks)].flatMap((id) => {
    const block = own(blocks, id);
    return block ? requestsIn(block.card) : [];
  });
}
