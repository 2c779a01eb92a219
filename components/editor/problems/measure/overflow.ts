import { overhang, type Box } from "@/lib/audit/geometry";
import { onDevices } from "@/lib/audit/warning";
import type { CardNode } from "@/lib/card/card";
import { quote } from "@/lib/card/problem";
import { setStyle, type Operation } from "@/lib/edit/operation";
import type { Finding, Suggestion } from "./finding";
import { lineageOf, type Layout, type Piece } from "./scene";

/** Rounding, and the empty room that a line has above and below its letters. */
const SLACK = { x: 1, y: 2 };

function reachesPast(fragments: Box[], outer: Box): boolean {
  return fragments.map((box) => overhang(box, outer)).some(({ x, y }) => x > SLACK.x || y > SLACK.y);
}

/** What is wrong with a text on one device, as the start of a sentence. */
function faultOf(piece: Piece, layout: Layout): string | undefined {
  const { runs, clamped, broken, content } = layout.shape(piece);
  const limit = piece.node.style?.maxLines;
  if (clamped) return `The text is cut off after ${limit} ${limit === 1 ? "line" : "lines"}`;
  const fragments = runs.flat();
  if (content.width < 1 && piece.elements.light.textContent.trim()) return "There is no room for the text";
  let spills = false;
  // A node that was moved past the edge of its stack is meant to hang there.
  let moved = false;
  let elsewhere = false;
  for (const holder of lineageOf(piece)) {
    const { radius, offset } = holder.node.style ?? {};
    const past = reachesPast(fragments, layout.shape(holder).box);
    if (past && radius) return "The text is cut off";
    spills ||= past && !moved;
    moved ||= holder.parent?.node.type === "stack" && Boolean(offset?.x || offset?.y);
    // What is scrolled out of view, or on another tab, does not lie where it will be seen.
    if (holder.parent?.node.type === "scroller" || holder.parent?.node.type === "tabs") {
      elsewhere = true;
      break;
    }
  }
  if (spills) return "The text spills out of its box";
  if (!elsewhere && fragments.some((box) => overhang(box, layout.placement).x > SLACK.x))
    return "The text runs past the side of the card";
  return broken && `The word ${quote(broken)} breaks in the middle`;
}

function growing({ id, style: { height, maxHeight, aspectRatio, minHeight } = {} }: CardNode): Operation[] {
  const fixed = typeof height === "number";
  return [
    ...(fixed ? [setStyle(id, "height", undefined), setStyle(id, "minHeight", minHeight ?? height)] : []),
    ...(maxHeight === undefined ? [] : [setStyle(id, "maxHeight", undefined)]),
    ...(aspectRatio === undefined ? [] : [setStyle(id, "aspectRatio", undefined)]),
  ];
}

function filling({ id, style: { width, minWidth } = {} }: CardNode): Operation[] {
  if (typeof width !== "number" && minWidth === undefined) return [];
  return [setStyle(id, "width", "fill"), setStyle(id, "minWidth", undefined)];
}

/** From the smallest change to the largest. */
function suggestions(lineage: [CardNode, ...CardNode[]], fontSize: number): Suggestion[] {
  const [{ id, style }] = lineage;
  const allLines = style?.maxLines ? [setStyle(id, "maxLines", undefined)] : [];
  const each = (label: string, change: (node: CardNode) => Operation[]): Suggestion[] => {
    const changes = lineage.map(change).filter((operations) => operations.length > 0);
    const steps = changes.length > 1 ? [changes[0] ?? [], changes.flat()] : changes;
    return steps.map((operations) => ({ label, operations: [...allLines, ...operations] }));
  };
  const sizes = [0.85, 0.7, 0.55].map((share) => Math.round(fontSize * share)).filter((size) => size >= 12);
  return [
    ...(allLines.length > 0 ? [{ label: "Show all lines", operations: allLines }] : []),
    ...each("Let the box grow", growing),
    ...each("Let the row wrap", (node) =>
      node.type === "row" && !node.style?.wrap ? [setStyle(node.id, "wrap", true)] : [],
    ),
    ...each("Fit the width", filling),
    { label: "Fit the box to the text", operations: [setStyle(id, "width", "hug")] },
    ...(style?.offset ? [{ label: "Move it back", operations: [setStyle(id, "offset", undefined)] }] : []),
    ...sizes.map((size) => ({
      label: `Set the size to ${size}`,
      operations: [setStyle(id, "fontSize", size)],
    })),
  ];
}

export function checkOverflow(piece: Piece, layouts: Layout[]): Finding | undefined {
  if (!("text" in piece.node)) return undefined;
  const faults = layouts.map((layout) => faultOf(piece, layout));
  const devices = layouts.filter((_, index) => faults[index]).map(({ device }) => device);
  if (devices.length === 0) return undefined;
  const fontSize = parseFloat(getComputedStyle(piece.elements.light).fontSize);
  return {
    kind: "overflow",
    node: piece.node.id,
    message: `${faults.find(Boolean)} ${onDevices(devices, layouts.length)}.`,
    fixes: [],
    graceful: layouts.every((layout, index) => !faults[index] || layout.shape(piece).clamped),
    suggest: (lineage) => suggestions(lineage, fontSize),
  };
}
