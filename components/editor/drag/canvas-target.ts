import type { CardNode } from "@/lib/card/card";
import { isContainer } from "@/lib/card/nodes";
import { isFallback, lineage, placeOf, type Place } from "@/lib/edit/locate";
import { canvasElement, childElements, contains, elementOf, frameAt, nodeIdAt, scaleOf } from "../canvas/dom";
import { contentRect, screenRect } from "./screen";
import { depthIn, nearestSlot, sizeOn, type Axis } from "./slot";
import { stackTarget } from "./stack-target";
import type { Pointer, Subject, Target } from "./subject";

/** Within this many screen pixels of a container's edge, a drop goes beside the container and not into it. */
const EDGE = 8;

interface Candidate {
  place: Place;
  element: HTMLElement;
}

function axisOf(node: CardNode): Axis {
  return node.type === "row" || (node.type === "grid" && node.columns !== 1) ? "x" : "y";
}

/** The drawn containers under the pointer that could take the subject, innermost first. */
function candidates(
  root: CardNode,
  frame: HTMLElement,
  under: Element,
  { nodes, fresh }: Subject,
): Candidate[] {
  // Anywhere else on a device counts as its card.
  const id = nodeIdAt(under) ?? nodeIdAt(frame.querySelector("[data-node-id]"));
  const line = lineage(placeOf(root, id));
  const outermostDragged = fresh
    ? -1
    : line.findLastIndex(({ node }) => nodes.some((dragged) => dragged.id === node.id));
  return line.slice(outermostDragged + 1).flatMap((place) => {
    const element = isContainer(place.node) && elementOf(frame, place.node.id);
    return element ? { place, element } : [];
  });
}

/** Where nested containers share an edge, each outer one gets a thinner band of it, so that all can be reached. */
function chooseContainer(found: Candidate[], pointer: Pointer): Candidate | undefined {
  let chosen = 0;
  let band = EDGE;
  for (const [level, { place, element }] of found.entries()) {
    const parent = found[level + 1]?.place.node;
    if (!parent || isFallback(place) || parent.type === "stack") break;
    const [box, axis] = [screenRect(element), axisOf(parent)];
    if (depthIn(box, pointer, axis) > Math.min(band, sizeOn(box, axis) / 4)) continue;
    chosen = level + 1;
    band /= 2;
  }
  return found[chosen];
}

/** Nodes that are moved inside their own stack stay in it, whatever lies beneath them. */
function ownStack(
  root: CardNode,
  frame: HTMLElement,
  subject: Subject,
  pointer: Pointer,
): Candidate | undefined {
  const place = subject.fresh || pointer.free ? undefined : placeOf(root, subject.nodes[0]?.id)?.parent;
  const element = place?.node.type === "stack" && elementOf(frame, place.node.id);
  return place && element && contains(screenRect(element), pointer) ? { place, element } : undefined;
}

/** Worked out from what is on screen at this instant, so zoom and scrolling cannot put it off. */
export function canvasTarget(
  root: CardNode,
  subject: Subject,
  pointer: Pointer,
  under: Element,
): Target | undefined {
  const frame = frameAt(under);
  const canvas = canvasElement();
  if (!frame || !canvas) return undefined;
  const chosen =
    ownStack(root, frame, subject, pointer) ??
    chooseContainer(candidates(root, frame, under, subject), pointer);
  if (!chosen) return undefined;
  const {
    element,
    place: { node },
  } = chosen;
  const panel = screenRect(canvas);
  if (node.type === "stack") return { panel, ...stackTarget(node, element, frame, subject, pointer) };
  const content = contentRect(node, element, scaleOf(frame));
  const wraps = node.type === "grid" || node.style?.wrap === true;
  const slot = nearestSlot(content, childElements(element).map(screenRect), pointer, axisOf(node), wraps);
  return {
    panel,
    position: { parent: node.id, index: slot?.index ?? 0 },
    container: screenRect(element),
    line: slot?.line,
  };
}
