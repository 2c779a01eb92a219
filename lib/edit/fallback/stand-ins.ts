import type { CardNode, NodeOf } from "../../card/card";
import type { IdMaker } from "../../card/ids";
import { definitionOf, type NodeType } from "../../card/nodes";
import type { Style } from "../../card/style";
import { withoutUndefined } from "../../card/values";
import { evaluate } from "../../expression/evaluate";
import { printTemplate } from "../../expression/print";
import { pathsIn, type Expression } from "../../expression/tree";
import { isField } from "../../form/rule";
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

/** Says that the words under one of a node's keys are now those of a text. */
type Carry = (key: string, text: CardNode) => void;

function textFrom(key: string, text: string, style: Style, makeId: IdMaker, carry: Carry): CardNode {
  const node: CardNode = { id: makeId("text"), type: "text", text, style };
  carry(key, node);
  return node;
}

/** Rows whose cells share the width as the headings say. */
function plainTable(node: NodeOf<"table">, makeId: IdMaker, carry: Carry): CardNode {
  const headings = node.headings ?? [];
  const cell = (inner: CardNode | undefined, index: number): CardNode => {
    const { weight, align } = headings[index] ?? {};
    const style = withoutUndefined({ width: "fill" as const, weight, align });
    const hugging = inner && { ...inner, style: { width: "hug" as const, ...inner.style } };
    return inner
      ? { id: makeId("cell"), type: "column", style, children: [hugging as CardNode] }
      : { id: makeId("cell"), type: "spacer", style: withoutUndefined({ ...style, align: undefined }) };
  };
  const style: Style = { gap: 12, align: "center", padding: { top: 8, end: 12, bottom: 8, start: 12 } };
  const look = { fontSize: 13, fontWeight: 600, color: "$muted" };
  const titles = headings.map(({ text }, index) =>
    cell(text ? textFrom(`headings[${index}].text`, text, look, makeId, carry) : undefined, index),
  );
  const rows = (node.children ?? []).map((row) =>
    row.children
      ? retyped(row, "row", { style: { ...style, ...row.style }, children: row.children.map(cell) })
      : row,
  );
  const head = headings.some(({ text }) => text)
    ? [{ id: makeId("headings"), type: "row", style, children: titles }]
    : [];
  return retyped(node, "column", { children: [...head, ...rows] });
}

/** The title, and the actions that still do something. */
function plainBar(node: NodeOf<"appBar">, makeId: IdMaker, carry: Carry): CardNode | undefined {
  const look = { width: "fill", fontSize: 17, fontWeight: 600 } as const;
  const title = node.text ? [textFrom("text", node.text, look, makeId, carry)] : [];
  const children = [...title, ...(node.children ?? [])];
  const room = { minHeight: 56, padding: { start: 16, end: 16 } };
  const style = { ...definitionOf("appBar").defaultStyle, ...room, ...node.style };
  return children.length > 0 ? retyped(node, "row", { style, children }) : undefined;
}

/** A page can still be opened in the browser. HTML has nowhere to go. */
function linkToPage(node: NodeOf<"web">): CardNode | undefined {
  const onTap = [{ type: "open", url: node.url }];
  return node.url
    ? retyped(node, "button", {
        text: node.label || "Open the page",
        label: undefined,
        style: undefined,
        onTap,
      })
    : undefined;
}

/** A form that cannot be sent, or a list that cannot load, would mislead. So would the words around their parts. */
export function hasStandIn(type: NodeType): boolean {
  return !isField({ type }) && type !== "form" && type !== "remote" && type !== "drawer";
}

/** The nearest thing in schema version 1 to a node whose insides are in that version already. Nothing, where there is none. */
export function standInFor(node: CardNode, makeId: IdMaker, carry: Carry): CardNode | undefined {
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
    case "table":
      return plainTable(node, makeId, carry);
    case "appBar":
      return plainBar(node, makeId, carry);
    case "web":
      return linkToPage(node);
    default:
      return definitionOf(node.type).schemaVersion === 1 ? node : undefined;
  }
}
