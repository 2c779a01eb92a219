import type { CardNode, NodeOf } from "../../card/card";
import type { IdMaker } from "../../card/ids";
import { definitionOf, type NodeType } from "../../card/nodes";
import { withoutUndefined } from "../../card/values";
import { evaluate } from "../../expression/evaluate";
import { printTemplate } from "../../expression/print";
import { pathsIn, type Expression } from "../../expression/tree";
import { operandOf } from "./freeze";

const call = (name: string, ...args: Expression[]): Expression => ({ op: "call", name, args });

/** The keys that every node has, on a node of another type. */
function retyped(node: CardNode, type: NodeType, keys: object): CardNode {
  const ownKeys = Object.keys(definitionOf(node.type).keys);
  const common = Object.entries(node).filter(([key]) => !ownKeys.includes(key));
  return withoutUndefined({ ...Object.fromEntries(common), type, ...keys }) as CardNode;
}

function firstPage(node: CardNode): CardNode {
  const pages = (node.children ?? []).slice(0, 1);
  const children = pages.map((page) =>
    page.repeat ? { ...page, repeat: { ...page.repeat, limit: 1 } } : page,
  );
  return retyped(node, "column", { children });
}

/** What could be scrolled to is laid out in full. */
function unrolled(node: NodeOf<"scroller">): CardNode {
  const { height: _height, maxHeight: _maxHeight, ...style } = node.style ?? {};
  return node.vertical
    ? retyped(node, "column", { style })
    : retyped(node, "row", { style: { ...style, wrap: true } });
}

function endDate(node: NodeOf<"countdown">): CardNode | undefined {
  if (!node.until) return undefined;
  const text = printTemplate([call("date", operandOf(node.until), operandOf("dateTime"))]);
  return retyped(node, "text", { text });
}

function staticBar(node: NodeOf<"progress">, makeId: IdMaker): CardNode {
  const { color, ...style } = { ...definitionOf("progress").defaultStyle, ...node.style };
  const share: Expression = { op: "/", args: [operandOf(node.value ?? 0), operandOf(node.max ?? 100)] };
  const percent = call("round", { op: "*", args: [share, operandOf(100)] });
  const clamped = call("max", operandOf(0), call("min", operandOf(100), percent));
  const width =
    pathsIn(clamped).length > 0 ? printTemplate([clamped, "%"]) : `${evaluate(clamped, {}) ?? 0}%`;
  const filled = { width, height: "fill", radius: style.radius, background: color };
  const children = [{ id: makeId("filled"), type: "spacer", name: "Filled part", style: filled }];
  return retyped(node, "row", { style, children });
}

function poster(node: NodeOf<"video">): CardNode | undefined {
  const shape = node.style?.height === undefined && { aspectRatio: 1.78 };
  return node.poster
    ? retyped(node, "image", { src: node.poster, fit: node.fit, style: { ...shape, ...node.style } })
    : undefined;
}

/** The nearest thing in schema version 1 to a node whose insides are in that version already. Nothing, where there is none. */
export function standInFor(node: CardNode, makeId: IdMaker): CardNode | undefined {
  switch (node.type) {
    case "carousel":
    case "tabs":
      return firstPage(node);
    case "scroller":
      return unrolled(node);
    case "countdown":
      return endDate(node);
    case "progress":
      return staticBar(node, makeId);
    case "video":
      return poster(node);
    default:
      return definitionOf(node.type).schemaVersion === 1 ? node : undefined;
  }
}
