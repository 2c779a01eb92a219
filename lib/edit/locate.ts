import type { CardNode } from "../card/card";
import { isContainer } from "../card/nodes";
import type { Path } from "../card/problem";
import { nodeIn, SLOT_NAMES, SLOTS, type Slot } from "../card/slots";
import { isRecord, valueAt } from "../card/values";

/** A node and where it is. */
export interface Place {
  node: CardNode;
  parent?: Place;
  /** Its position among its parent's children. The root has none, nor has a node in a slot. */
  index?: number;
  slot?: Slot;
}

/** A gap between a container's children. */
export interface Position {
  parent: string;
  index: number;
}

// Only the latest trees are kept: an index for every step of the undo history would outweigh the history.
const recent: { root: CardNode; places: Map<string, Place> }[] = [];

/** Every node's place by its id, in document order. */
export function placesIn(root: CardNode): ReadonlyMap<string, Place> {
  const known = recent.find((entry) => entry.root === root);
  if (known) return known.places;
  const places = new Map<string, Place>();
  const enter = (place: Place): void => {
    places.set(place.node.id, place);
    place.node.children?.forEach((node, index) => enter({ node, parent: place, index }));
    for (const slot of SLOT_NAMES) {
      const node = nodeIn(place.node, slot);
      if (node) enter({ node, parent: place, slot });
    }
  };
  enter({ node: root });
  recent.unshift({ root, places });
  recent.length = Math.min(recent.length, 3);
  return places;
}

export function placeOf(root: CardNode, id: string | undefined): Place | undefined {
  return id === undefined ? undefined : placesIn(root).get(id);
}

/** The place itself, then each ancestor up to the root. */
export function lineage(place: Place | undefined): Place[] {
  const line: Place[] = [];
  for (let step = place; step; step = step.parent) line.push(step);
  return line;
}

export function isFallback(place: Place): boolean {
  return place.slot === "fallback";
}

export function pathOf(place: Place): Path {
  return lineage(place)
    .reverse()
    .flatMap(({ slot, index }): Path =>
      slot ? SLOTS[slot] : index === undefined ? ["root"] : ["children", index],
    );
}

/** The innermost node that a path into a card passes through. */
export function nodeAtPath(root: CardNode, path: Path): CardNode | undefined {
  if (path[0] !== "root") return undefined;
  let node = root;
  for (let at = 1; ;) {
    const length =
      path[at] === "children" || (path[at] === "repeat" && path[at + 1] === "empty")
        ? 2
        : path[at] === "fallback"
          ? 1
          : 0;
    const next = length > 0 && at + length <= path.length && valueAt(node, path.slice(at, at + length));
    if (!isRecord(next)) return node;
    node = next as unknown as CardNode;
    at += length;
  }
}

/** The given nodes in document order, without those that are inside another of them. */
export function outermost(root: CardNode, ids: readonly string[]): Place[] {
  const wanted = new Set(ids);
  const places = ids.length === 1 ? [placeOf(root, ids[0])] : [...placesIn(root).values()];
  return places.filter(
    (place): place is Place =>
      place !== undefined &&
      wanted.has(place.node.id) &&
      !lineage(place.parent).some(({ node }) => wanted.has(node.id)),
  );
}

export function positionAfter({ parent, index }: Place): Position | undefined {
  return parent && index !== undefined ? { parent: parent.node.id, index: index + 1 } : undefined;
}

export function positionAtEnd(container: CardNode): Position {
  return { parent: container.id, index: container.children?.length ?? 0 };
}

/** Where a new node goes for someone who has this node selected: inside a container, else after it. */
export function insertionPoint(root: CardNode, selected: string | undefined): Position | undefined {
  for (const place of lineage(placeOf(root, selected) ?? { node: root })) {
    const position = isContainer(place.node) ? positionAtEnd(place.node) : positionAfter(place);
    if (position) return position;
  }
  return undefined;
}
