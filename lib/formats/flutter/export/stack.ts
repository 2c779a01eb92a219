import type { Axis } from "../../../card/sizing";
import { plainText } from "../../../card/spans";
import type { DeliveredNode } from "../../../resolve/delivered";
import { AXES } from "../../import/room";
import { childrenOf, drawLoose, resized, type Child } from "./children";
import { copyOf } from "./copies";
import { estimate, hasContent, isRigid } from "./estimate";
import type { Extents, Scene } from "./scene";
import { BLANK, TOP_START, unseen, type Alignment, type Step, type Widget } from "./widget";

const KEY = { width: "x", height: "y" } as const;

function anchorOf({ style }: DeliveredNode): Alignment {
  const anchor = style?.anchor ?? "top-start";
  return {
    x: anchor.endsWith("start") ? -1 : anchor.endsWith("end") ? 1 : 0,
    y: anchor.startsWith("top") ? -1 : anchor.startsWith("bottom") ? 1 : 0,
  };
}

function wordsIn(node: DeliveredNode): number {
  const own = "text" in node ? plainText(node.text).length : 0;
  return (node.children ?? []).reduce((count, child) => count + wordsIn(child), own);
}

const isWhole = ({ extents, shares }: Child, axis: Axis): boolean =>
  extents[axis] === "fill" && shares[axis] === undefined;

/**
 * A card's stack is as large as its largest child, and each child has its own anchor. Flutter's measures only the
 * children that are not positioned, which share one alignment. So the wordiest child gives the alignment, those that
 * disagree are positioned, and where one of those could be the largest, an unseen copy takes its room.
 */
export function stack(node: DeliveredNode, extents: Extents, scene: Scene): Widget {
  const children = childrenOf(node, "stack", extents, scene);
  const hugged = AXES.filter((axis) => extents[axis] === "hug");
  const canRest = ({ node: { style }, extents: sizes }: Child): boolean =>
    !style?.offset?.x &&
    !style?.offset?.y &&
    hugged.every((axis) => sizes[axis] !== "fill") &&
    // Flutter would squeeze a fixed size into the stack.
    AXES.every((axis) => hugged.includes(axis) || !(Number(sizes[axis]) > scene.room[axis]));
  const [leader] = children.filter(canRest).sort((a, b) => wordsIn(b.node) - wordsIn(a.node));
  const alignment = leader ? anchorOf(leader.node) : TOP_START;
  const rests = (child: Child): boolean =>
    canRest(child) &&
    AXES.every((axis) => isWhole(child, axis) || anchorOf(child.node)[KEY[axis]] === alignment[KEY[axis]]);

  const lengthOf = (child: Child, axis: Axis): number => estimate(child.node, axis, scene.inherited.fontSize);
  const resting = children.filter(rests);
  const known = hugged.map((axis) => Math.max(0, ...resting.map((child) => lengthOf(child, axis))));
  const mayBeLargest = (child: Child): boolean =>
    hugged.some((axis, at) => {
      const margin = typeof child.extents[axis] === "number" ? 1 : 3;
      const proportional = child.node.style?.aspectRatio !== undefined;
      return (
        proportional || (hasContent(child.node, axis) && lengthOf(child, axis) * margin > (known[at] ?? 0))
      );
    });
  const copies = children
    .filter((child) => !rests(child) && mayBeLargest(child))
    .map((child) =>
      hugged.reduce((copy, axis) => (isWhole(copy, axis) ? resized(copy, axis, "hug") : copy), child),
    )
    .map((copy) => unseen(copyOf(copy.node, scene, (within) => drawLoose(copy, AXES, within))));
  const shown = children.flatMap((child) => {
    const within = { ...scene, rests: anchorOf(child.node) };
    if (rests(child)) return drawLoose(child, AXES, within);
    return scene.measuring ? [] : positioned(child, within);
  });
  // With nothing to measure, Flutter's stack would be as large as it may.
  const measures = copies.length + resting.length > 0 || hugged.length === 0 ? copies : [BLANK];
  return { kind: "stack", alignment, fit: "loose", children: [...measures, ...shown] };
}

function positioned(child: Child, scene: Scene): Widget {
  const anchor = anchorOf(child.node);
  const { x = 0, y = 0 } = child.node.style?.offset ?? {};
  /** Pinned by one edge a child is unbounded, and keeps its size. Between two it is aligned. */
  const pins = (axis: Axis, step: Step, shift: number): (number | undefined)[] => {
    const free = child.extents[axis] !== "fill" && (axis === "height" || isRigid(child.node));
    return [free && step === 1 ? undefined : shift, free && step === -1 ? undefined : 0 - shift];
  };
  const [start, end] = pins("width", anchor.x, x);
  const [top, bottom] = pins("height", anchor.y, y);
  const edges = scene.rtl
    ? { left: end, top, right: start, bottom }
    : { left: start, top, right: end, bottom };
  const spans = {
    width: start !== undefined && end !== undefined,
    height: top !== undefined && bottom !== undefined,
  };
  const aligned = AXES.some((axis) => spans[axis] && !isWhole(child, axis));
  const drawn = drawLoose(child, aligned ? AXES : [], scene);
  return {
    kind: "positioned",
    edges,
    child: aligned ? { kind: "align", alignment: anchor, child: drawn } : drawn,
  };
}
