import type { Expanded } from "../card/expand";
import { definitionOf } from "../card/nodes";
import type { Size } from "../card/style";
import type { DeliveredNode, Mark } from "./delivered";

/** Large enough to hit with a dragged node. */
const EMPTY_TARGET = 56;

function markOf(node: Expanded): Mark | undefined {
  const definition = definitionOf(node.type);
  if (node.hidden) return "hidden";
  if (node.type === "custom") return "custom";
  if (node.faults?.length || definition.unfinished?.(node as never)) return "unfinished";
  // A painted container with nothing in it is a shape, not a place waiting for children.
  const shape =
    typeof node.style?.height === "number" && (node.style.background ?? node.style.border) !== undefined;
  // An app bar needs no actions.
  const waits = definition.flow && node.type !== "appBar";
  return waits && !node.children?.length && !shape && !node.key ? "empty" : undefined;
}

/** Marks what an app would not show, and gives an empty container room to be seen and dropped into. */
export function markForDesign(
  node: Expanded,
  resolved: DeliveredNode,
  only?: readonly Mark[],
): DeliveredNode {
  const mark = markOf(node);
  if (mark && only && !only.includes(mark)) return resolved;
  if (node.type === "custom" && node.standIn)
    return { ...resolved, mark, standIn: node.standIn } as DeliveredNode;
  if (mark !== "empty") return mark ? { ...resolved, mark } : resolved;
  const { width, height } = resolved.style ?? {};
  const room = (key: string, size?: Size): object =>
    typeof size === "number" ? {} : { [key]: EMPTY_TARGET };
  return {
    ...resolved,
    mark,
    style: { ...room("minWidth", width), ...room("minHeight", height), ...resolved.style },
  };
}
