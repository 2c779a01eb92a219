import { mainAxisOf, writtenSize, type Axis } from "../../../../card/sizing";
import type { DeliveredNode } from "../../../../resolve/delivered";
import type { Item } from "../build";
import { container, fixed, MATCH, SHRINK, WRAP, type Div } from "../div";
import type { Box } from "./box";
import { layered, wrapper } from "./place";

// A node that stretches across a parent that hugs has two sizes: the one that its content asks for, and the one that it
// gets, which its children take their parts of. DivKit lays a div out once. So an unseen copy asks, and what is seen lies
// over it and asks for nothing.

const CONTAINERS = ["row", "column", "stack", "grid"] as const;
const PLAIN: string[] = [...CONTAINERS, "text", "button", "image", "icon", "divider", "spacer", "progress"];

/** A second drawing of it plays, keeps and reports nothing. */
function isCopyable(node: DeliveredNode): boolean {
  const plain = PLAIN.includes(node.type) && !node.state && !node.repeat && !node.onVisible;
  return plain && (node.children ?? []).every(isCopyable);
}

function needsCopy(item: Item, box: Box, axis: Axis): boolean {
  const { type, children = [] } = item.node;
  const flow = CONTAINERS.find((each) => each === type);
  // Heights do not matter to a copy that asks for a width, and a grid's nodes go by their row's height.
  if (!flow || item.asks === "width" || item.asks === axis || (flow === "grid" && axis === "height"))
    return false;
  if (!box.loose(axis) || box.hugs(axis)) return false;
  const wraps = flow === "row" && item.node.style?.wrap;
  const takesPart = (child: DeliveredNode): boolean => {
    const size = writtenSize(child, axis, flow);
    if (size !== "fill") return typeof size === "string" && size !== "hug";
    const { minWidth, maxWidth, minHeight, maxHeight } = child.style ?? {};
    const limit = axis === "width" ? (minWidth ?? maxWidth) : (minHeight ?? maxHeight);
    return axis === mainAxisOf(flow) && (limit !== undefined || wraps || box.extent[axis].type === "hug");
  };
  return children.some(takesPart) && children.every(isCopyable);
}

/** A node's content, with an unseen copy for each of `axes` that needs one. */
export function drawnTwice(item: Item, box: Box, content: (item: Item) => Div, axes: readonly Axis[]): Div {
  const [axis, ...others] = axes;
  if (!axis) return content(item);
  const inner = (of: Item): Div => drawnTwice(of, box, content, others);
  if (!needsCopy(item, box, axis)) return inner(item);
  // What is seen is drawn first, so that actions find its nodes.
  box.passes[axis] = "gets";
  const seen = inner(item);
  box.passes[axis] = "asks";
  const copy = inner({
    ...item,
    copy: `${item.copy}/${axis}-of/${item.node.key ?? item.node.id}`,
    asks: axis,
  });
  delete box.passes[axis];
  const both = layered(seen, box);
  seen[axis] = MATCH;
  const asker =
    axis === "width"
      ? container("overlap", [{ ...copy, width: MATCH, height: fixed(0) }], {
          width: SHRINK,
          height: seen.height?.type === "match_parent" ? MATCH : fixed(0),
        })
      : { ...wrapper({ ...copy, width: seen.width, height: MATCH }), height: WRAP };
  return { ...both, items: [{ ...asker, visibility: "invisible" }, seen] };
}
