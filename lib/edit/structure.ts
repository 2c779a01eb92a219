import type { CardNode } from "../card/card";
import { type IdMaker } from "../card/ids";
import { isContainer } from "../card/nodes";
import type { Flow } from "../card/nodes/define";
import { withSlot, type Slot } from "../card/slots";
import { copyNodes, createNode } from "./create";
import { lineage, outermost, placeOf, type Position } from "./locate";
import { retarget, type Renames } from "./references";
import { Refusal, rewrite } from "./rewrite";
import { setValue } from "../card/set-value";

/** A changed tree, and what should be selected in it if that changes. */
export interface Edited {
  /** The ids that a swap gave to the nodes that it was given. */
  swapped?: ReadonlyMap<string, string>;
  root: CardNode;
  select?: string[];
  /** The ids of copies of the card's own nodes, by those of their originals. */
  copies?: Renames;
}

const idsOf = (nodes: CardNode[]): string[] => nodes.map((node) => node.id);

function containerAt(root: CardNode, { parent }: Position): CardNode {
  const node = placeOf(root, parent)?.node;
  if (!node || !isContainer(node))
    throw new Refusal("Only a column, row, stack or grid can hold other nodes.");
  return node;
}

function place(root: CardNode, nodes: CardNode[], { parent, index }: Position): Edited {
  const add = (container: CardNode): CardNode => ({
    ...container,
    children: (container.children ?? []).toSpliced(index, 0, ...nodes),
  });
  return { root: rewrite(root, [parent], add), select: idsOf(nodes) };
}

export function insert(root: CardNode, nodes: CardNode[], at: Position, makeId: IdMaker): Edited {
  containerAt(root, at);
  return place(root, copyNodes(nodes, makeId), at);
}

export function remove(root: CardNode, ids: readonly string[]): Edited {
  const places = outermost(root, ids);
  const first = places[0];
  if (!first) return { root };
  if (!first.parent) throw new Refusal("The card itself cannot be deleted.");
  const removed = rewrite(root, idsOf(places.map(({ node }) => node)), () => []);
  // The selection passes to a neighbour, so that the keyboard keeps its place.
  const siblings =
    first.index === undefined ? [] : (placeOf(removed, first.parent.node.id)?.node.children ?? []);
  return { root: removed, select: [(siblings[first.index ?? 0] ?? siblings.at(-1) ?? first.parent.node).id] };
}

/** `to` counts the container's children as they are before the move. */
export function move(root: CardNode, ids: readonly string[], to: Position): Edited {
  const nodes = outermost(root, ids).map(({ node }) => node);
  const moving = new Set(idsOf(nodes));
  const siblings = containerAt(root, to).children ?? [];
  if (lineage(placeOf(root, to.parent)).some(({ node }) => moving.has(node.id))) {
    throw new Refusal("A node cannot be moved into itself.");
  }
  const index = siblings.slice(0, to.index).filter((node) => !moving.has(node.id)).length;
  if (nodes.every((node, offset) => siblings[index + offset] === node)) return { root, select: idsOf(nodes) };
  const leavesStack = (node: CardNode): boolean =>
    placeOf(root, node.id)?.parent?.node.type === "stack" && !siblings.includes(node);
  const moved = nodes.map((node) => (leavesStack(node) ? withoutPosition(node) : node));
  return place(
    rewrite(root, [...moving], () => []),
    moved,
    { parent: to.parent, index },
  );
}

function withoutPosition(node: CardNode): CardNode {
  return setValue(setValue(node, ["style", "anchor"], undefined), ["style", "offset"], undefined) as CardNode;
}

export function duplicate(root: CardNode, ids: readonly string[], makeId: IdMaker): Edited {
  const places = outermost(root, ids);
  if (places.some(({ parent }) => !parent))
    throw new Refusal("To copy the whole card, duplicate it on the Cards page.");
  const originals = places.map(({ node }) => node);
  const copies = new Map<string, string>();
  const made = copyNodes(originals, makeId, copies);
  const byOriginal = new Map(made.map((copy, index) => [originals[index]?.id, copy]));
  return {
    root: rewrite(root, idsOf(originals), (node) => [node, byOriginal.get(node.id) ?? []].flat()),
    select: idsOf(made),
    copies,
  };
}

/** Gathers the nodes in a new container where the first of them was. */
export function wrap(root: CardNode, ids: readonly string[], flow: Flow, makeId: IdMaker): Edited {
  const places = outermost(root, ids);
  const first = places[0]?.node;
  if (!first) return { root };
  const nodes = places.map(({ node }) => node);
  const { anchor, offset } = first.style ?? {};
  const empty = createNode(flow);
  const container: CardNode = {
    ...empty,
    id: makeId(flow),
    // The container takes over the first node's state in a remote node, its spot in a stack, and its share of a row.
    ...(first.during && { during: first.during }),
    style: {
      ...empty.style,
      ...(anchor && { anchor }),
      ...(offset && { offset }),
      ...(first.style?.width === "fill" && { width: "fill" }),
    },
    children: nodes.map(withoutPosition),
  };
  return {
    root: rewrite(root, idsOf(nodes), (node) => (node.id === first.id ? container : [])),
    select: [container.id],
  };
}

export function unwrap(root: CardNode, id: string): Edited {
  const node = placeOf(root, id)?.node;
  if (!node || !isContainer(node)) throw new Refusal("Only a column, row, stack or grid can be unwrapped.");
  const children = (node.children ?? []).map((child) =>
    node.type === "stack" ? withoutPosition(child) : child,
  );
  const placed = node.during ? children.map((child) => ({ ...child, during: node.during })) : children;
  return { root: rewrite(root, [id], () => placed), select: idsOf(children) };
}

/** Puts a copy of `node` where another node is. The copy keeps that node's id. */
export function swap(root: CardNode, id: string, node: CardNode, makeId: IdMaker): Edited {
  const ids = new Map<string, string>();
  const [fresh = node] = copyNodes([node], makeId, ids);
  const copy = { ...retarget(fresh, new Map([[fresh.id, id]])), id };
  return { root: rewrite(root, [id], () => copy), select: [id], swapped: ids.set(node.id, id) };
}

/** Puts a copy of `node` into one of another node's slots. */
export function fillSlot(root: CardNode, id: string, slot: Slot, node: CardNode, makeId: IdMaker): Edited {
  const copies = new Map<string, string>();
  const [held = node] = copyNodes([node], makeId, copies);
  return { root: rewrite(root, [id], (owner) => withSlot(owner, slot, held)), select: [held.id], copies };
}
