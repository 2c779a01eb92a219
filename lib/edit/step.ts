import { isContainer } from "../card/nodes";
import { positionAfter, positionAtEnd, type Place, type Position } from "./locate";

export type Direction = "earlier" | "later" | "out" | "in";

/** Where one key press moves these nodes, which are in document order. Nothing, if they cannot go that way. */
export function stepTarget(places: Place[], direction: Direction): Position | undefined {
  const parent = places[0]?.parent;
  const indexes = places.flatMap((place) => (place.parent === parent ? (place.index ?? []) : []));
  const [first, last] = [indexes[0], indexes.at(-1)];
  if (!parent || first === undefined || last === undefined) return undefined;
  const siblings = parent.node.children ?? [];
  switch (direction) {
    case "earlier":
      return first > 0 ? { parent: parent.node.id, index: first - 1 } : undefined;
    case "later":
      return last < siblings.length - 1 ? { parent: parent.node.id, index: last + 2 } : undefined;
    case "out":
      return positionAfter(parent);
    case "in": {
      const [before, after] = [siblings[first - 1], siblings[last + 1]];
      if (before && isContainer(before)) return positionAtEnd(before);
      return after && isContainer(after) ? { parent: after.id, index: 0 } : undefined;
    }
  }
}
