import type { Scope } from "../expression/evaluate";
import { bindNode } from "./bind";
import type { Card, CardNode, NodeOf } from "./card";
import { checkNode } from "./check-node";
import { LIMIT_MESSAGES, LIMITS } from "./limits";
import { defaultsOf } from "./params";
import { quote, type Fault } from "./problem";
import { didYouMean } from "./suggest";
import { mapBranches } from "./tree";
import { own } from "./values";

/** A named card that other cards hold linked copies of. */
export interface Block {
  name: string;
  card: Card;
}

export type Blocks = Readonly<Record<string, Block>>;

/** A node of a card without blocks or expressions. Every string in it is literal. */
export type Expanded = CardNode & {
  /** Set on the nodes inside a block's copy, whose ids are not unique. */
  key?: string;
  /** Why this node cannot be delivered. */
  fault?: Fault;
};

interface Surround {
  scope: Scope;
  /** The ids of the blocks that are being expanded. */
  inside: readonly string[];
  /** The key of the instance that is being expanded. */
  prefix?: string;
}

interface Weighed {
  node: Expanded;
  nodes: number;
  bytes: number;
  depth: number;
}

class PastLimit extends Error {}

/**
 * Returns a function that fills in a card's expressions and replaces its blocks with their nodes.
 * It remembers each node, and a subtree with neither comes back as the same object.
 */
function createExpander(blocks: Blocks): (card: Card) => Expanded {
  let known = new WeakMap<CardNode, Weighed>();
  let params: Card["params"];
  let [nodes, bytes, deepest] = [0, 0, 0];
  let exhausted = false;

  const spend = (moreNodes: number, moreBytes: number, depth: number): void => {
    [nodes, bytes, deepest] = [nodes + moreNodes, bytes + moreBytes, Math.max(deepest, depth)];
    const limit =
      nodes > LIMITS.nodes
        ? "nodes"
        : bytes > LIMITS.bytes
          ? "bytes"
          : depth > LIMITS.depth
            ? "depth"
            : undefined;
    if (limit)
      throw new PastLimit(`${LIMIT_MESSAGES[limit]} With its blocks filled in, this card is past that.`);
  };

  const expandAnew = (source: CardNode, around: Surround, depth: number): Expanded => {
    const { node, fault } = bindNode(source, around.scope);
    const key = around.prefix && `${around.prefix}/${node.id}`;
    spend(node.type === "block" ? 0 : 1, checkNode(node).bytes, depth);
    const whole = mapBranches(node, (branch) => expand(branch, around, depth + 1));
    const expanded = whole.type === "block" ? instantiate(whole, key, around, depth) : whole;
    return key || fault ? { ...expanded, ...(key && { key }), ...(fault && { fault }) } : expanded;
  };

  const instantiate = (
    instance: NodeOf<"block">,
    key: string | undefined,
    { scope, inside }: Surround,
    depth: number,
  ): Expanded => {
    const { block: id = "", params: given, type: _type, ...overrides } = instance;
    const block = own(blocks, id);
    if (!block)
      return standIn(
        instance,
        `There is no block called ${quote(id)}.${didYouMean(id, Object.keys(blocks))}`,
      );
    if (inside.includes(id)) return standIn(instance, `The block ${quote(block.name)} contains itself.`);
    if (inside.length >= LIMITS.depth) throw new PastLimit(LIMIT_MESSAGES.depth);
    const inner = { ...scope, params: { ...defaultsOf(block.card.params), ...given } };
    const { key: _key, ...root } = expandAnew(
      block.card.root,
      { scope: inner, inside: [...inside, id], prefix: key ?? instance.id },
      depth,
    );
    return { ...root, ...overrides, style: { ...root.style, ...overrides.style } } as Expanded;
  };

  const expand = (source: CardNode, around: Surround, depth: number): Expanded => {
    if (around.prefix) return expandAnew(source, around, depth);
    const seen = known.get(source);
    if (seen && !exhausted && fits(seen, depth)) {
      spend(seen.nodes, seen.bytes, depth + seen.depth);
      return seen.node;
    }
    const before = { nodes, bytes, deepest };
    deepest = depth;
    const node = guarded(source, around, depth);
    if (!exhausted)
      known.set(source, {
        node,
        nodes: nodes - before.nodes,
        bytes: bytes - before.bytes,
        depth: deepest - depth,
      });
    deepest = Math.max(deepest, before.deepest);
    return node;
  };

  const fits = (seen: Weighed, depth: number): boolean =>
    nodes + seen.nodes <= LIMITS.nodes &&
    bytes + seen.bytes <= LIMITS.bytes &&
    depth + seen.depth <= LIMITS.depth;

  /** The node that breaks a limit carries the fault. After it nothing more is expanded, so that the refusal is quick. */
  const guarded = (source: CardNode, around: Surround, depth: number): Expanded => {
    if (exhausted) return standIn(source);
    try {
      return expandAnew(source, around, depth);
    } catch (error) {
      if (!(error instanceof PastLimit)) throw error;
      exhausted = true;
      return standIn(source, error.message);
    }
  };

  return (card) => {
    if (card.params !== params) [known, params] = [new WeakMap(), card.params];
    [nodes, bytes, deepest, exhausted] = [0, 0, 0, false];
    return expand(card.root, { scope: { params: defaultsOf(params) }, inside: [] }, 1);
  };
}

/** Holds a node's place on the canvas. */
function standIn({ id }: CardNode, message?: string): Expanded {
  return {
    id,
    type: "custom",
    component: "Cannot be shown",
    ...(message && { fault: { path: [], message } }),
  };
}

const expanders = new WeakMap<Blocks, (card: Card) => Expanded>();

/** Drawing, checking and freezing a card all start here, and share one memory for each set of blocks. */
export function expandCard(card: Card, blocks: Blocks): Expanded {
  const expand = expanders.get(blocks) ?? createExpander(blocks);
  expanders.set(blocks, expand);
  return expand(card);
}
