import { sidesOf } from "../../../card/sides";
import type { Axis } from "../../../card/sizing";
import type { DeliveredNode } from "../../../resolve/delivered";
import { LIMITS } from "./box";
import { bounded, childrenOf, drawLoose, resized, type Child } from "./children";
import { shrinkWrapped } from "./copies";
import { estimate, isRigid } from "./estimate";
import { note, rounded, withRoom, type Extents, type Scene } from "./scene";
import { BLANK, type CrossAlignment, type Direction, type MainAlignment, type Widget } from "./widget";
import { brokenIntoRows } from "./wrapping";

const STEPS = { start: -1, center: 0, end: 1 } as const;

/** A row or a column that is being laid out. */
interface Line {
  node: DeliveredNode;
  direction: Direction;
  along: Axis;
  across: Axis;
  main: MainAlignment;
  cross: CrossAlignment;
  spacing: number;
  /** Every child is given the whole breadth. */
  stretch: boolean;
  scene: Scene;
}

/** Lays out the children of a row or a column. In a scroller nothing shrinks or wraps. */
export function line(node: DeliveredNode, flow: "row" | "column", extents: Extents, scene: Scene): Widget {
  const { align: cross = "start", justify = "start", gap: spacing = 0, wrap } = node.style ?? {};
  const [along, across] = flow === "row" ? (["width", "height"] as const) : (["height", "width"] as const);
  const rests = { x: flow === "row" ? -1 : STEPS[cross], y: -1 } as const;
  const base: Line = {
    ...{ node, along, across, cross, spacing, stretch: false, scene: { ...scene, rests } },
    direction: flow === "row" ? "horizontal" : "vertical",
    main: justify === "between" ? "spaceBetween" : justify,
  };
  const children = childrenOf(node, flow, extents, scene);
  const limited = extents[along] === "fill" || flow === "row" || node.style?.maxHeight !== undefined;
  if (wrap && limited && node.type !== "scroller") {
    const fills = ({ extents: { width, height }, shares }: Child): boolean =>
      height === "fill" || (width === "fill" && !shares.width);
    if (flow === "column" || !children.some(fills)) return wrapped(base, children);
    note(scene, node, "breaks this row where a small phone would, whatever the room.");
    const rows = brokenIntoRows(node, children, scene);
    return line(
      { id: node.id, type: "column", style: { gap: spacing, justify: cross }, children: rows },
      "column",
      extents,
      scene,
    );
  }

  const place = (given: Extents, within: Scene): Widget => {
    const hugs = given[across] === "hug";
    const placed = children.map((child) =>
      hugs && child.extents[across] === "fill" ? resized(child, across, "hug") : child,
    );
    const stretch =
      placed.length > 0 && placed.every((child) => child.extents[across] === "fill" && !child.shares[across]);
    const current = { ...base, stretch, scene: { ...within, rests } };
    return node.type === "scroller"
      ? scrolling(current, placed)
      : flex(current, placed, given[along] === "fill");
  };
  const stretches = ({ node: child, extents: sizes }: Child): boolean =>
    sizes[across] === "fill" && !(flow === "column" && looksAlikeHugging(child, cross));
  return extents[across] === "hug" && children.some(stretches)
    ? shrinkWrapped(node, across, extents, scene, place)
    : place(extents, scene);
}

/** Whether a child of a column shows the same whether it fills the width or hugs. */
function looksAlikeHugging(node: DeliveredNode, align: CrossAlignment): boolean {
  const { background, border, shadow, aspectRatio, ...style } = node.style ?? {};
  if (background ?? border ?? shadow ?? aspectRatio ?? node.onTap ?? node.onLongPress) return false;
  if (node.type === "text") return (style.textAlign ?? "start") === align;
  const children = node.children ?? [];
  const isPlain = (child: DeliveredNode): boolean =>
    typeof child.style?.width !== "string" && child.type !== "spacer";
  if (node.type === "row") return (style.justify ?? "start") === align && children.every(isPlain);
  const follows = (child: DeliveredNode): boolean => isPlain(child) && looksAlikeHugging(child, align);
  return (
    node.type === "spacer" ||
    (node.type === "column" && (style.align ?? "start") === align && children.every(follows))
  );
}

function flexOf(line: Line, children: Widget[], size: "min" | "max", changes: Partial<Line> = {}): Widget {
  const { direction, main, cross, spacing, stretch } = { ...line, ...changes };
  return { kind: "flex", direction, main, cross: stretch ? "stretch" : cross, size, spacing, children };
}

function draw({ across, along, stretch, scene }: Line, child: Child, room = scene.room[along]): Widget {
  return drawLoose(child, stretch ? [] : [across], withRoom(scene, along, room));
}

const lengthOf = ({ along, scene }: Line, { node }: Child): number =>
  estimate(node, along, scene.inherited.fontSize);
const shrinks = ({ along }: Line, { node, extents }: Child): boolean =>
  along === "width" && extents.width === "hug" && !isRigid(node);
const sum = (numbers: number[]): number => numbers.reduce((total, next) => total + next, 0);

/** The room that is left along a line by its gaps and these children. */
function roomBeside(line: Line, children: Child[], count: number): number {
  const taken = sum(children.map((child) => lengthOf(line, child))) + line.spacing * (count - 1);
  return Math.max(0, line.scene.room[line.along] - taken);
}

function flex(line: Line, children: Child[], tight: boolean): Widget {
  const fillers = children.filter(({ extents }) => extents[line.along] === "fill");
  const [only, second] = fillers;
  if (!only) return shrinking(line, children, tight);
  const at = children.indexOf(only);
  const { width: _width, weight: _weight, ...style } = only.node.style ?? {};
  const isGap = only.node.type === "spacer" && !only.shares.width && Object.keys(style).length === 0;
  if (
    second ||
    !isGap ||
    only.node.onTap ||
    only.node.onLongPress ||
    only.node.label ||
    !children.some((child) => shrinks(line, child))
  )
    return sharing(line, children, fillers);
  // Flutter shares the room out among Flexible and Expanded alike, so a spacer beside text would not reach the end.
  const halves = [children.slice(0, at), children.slice(at + 1)].map((half) => {
    const group = half.length === 0 ? BLANK : shrinking({ ...line, main: "start" }, half, false);
    const flex = Math.ceil(sum(half.map((child) => lengthOf(line, child))) + line.spacing * half.length);
    return half.some((child) => shrinks(line, child)) ? flexible(flex, group) : group;
  });
  const inner = at > 0 && at < children.length - 1;
  return flexOf(line, halves, "max", { main: "spaceBetween", spacing: line.spacing * (inner ? 2 : 1) });
}

const flexible = (flex: number, child: Widget): Widget => ({
  kind: "flexible",
  flex: Math.max(1, flex),
  child,
});

/** Nothing fills. Where the room runs out, what can shrink does so in proportion to its length. */
function shrinking(line: Line, children: Child[], tight: boolean): Widget {
  const soft = children.filter((child) => shrinks(line, child));
  const room = roomBeside(
    line,
    children.filter((child) => !shrinks(line, child)),
    children.length,
  );
  const widgets = children.map((child) =>
    shrinks(line, child)
      ? flexible(soft.length > 1 ? Math.ceil(lengthOf(line, child)) : 1, draw(line, child, room))
      : draw(line, child),
  );
  return flexOf(line, widgets, tight ? "max" : "min");
}

/** Some children fill, or take a percentage. Those that hug keep their length, up to a bound. */
function sharing(line: Line, children: Child[], fillers: Child[]): Widget {
  const { along, scene, spacing } = line;
  const others = children.filter(({ extents }) => extents[along] !== "fill");
  const room = roomBeside(line, others, children.length);
  const most = roomBeside(
    line,
    others.filter((child) => !shrinks(line, child)),
    children.length,
  );
  const weightOf = ({ node, shares }: Child): number =>
    shares[along] === undefined ? (node.style?.weight ?? 1) : 0;
  const shareOf = ({ shares }: Child): number => (shares[along] ?? 0) * scene.room[along];
  const [weights, claimed] = [sum(fillers.map(weightOf)), sum(fillers.map(shareOf))];
  const rest = Math.max(0, room - claimed);
  const roomOf = (child: Child): number => shareOf(child) + (weights && (rest * weightOf(child)) / weights);
  const leastOf = ({ node }: Child): number => (along === "width" && node.style?.minWidth) || 0;
  const held = new Set(fillers.filter((child) => roomOf(child) < leastOf(child) - 0.5));
  if (held.size > 0) {
    for (const { node } of held)
      note(scene, node, "keeps this node at its least width, as on a small phone, whatever the room.");
    return flex(
      line,
      children.map((child) => (held.has(child) ? resized(child, along, leastOf(child)) : child)),
      true,
    );
  }
  const whole = fillers.every((child) => Number.isInteger(weightOf(child)));
  const expanded = (flex: number, child: Widget): Widget => ({
    kind: "expanded",
    flex: Math.max(1, Math.round(flex)),
    child,
  });

  const gaps: number[] = [0];
  const widgets = children.map((child, at) => {
    const { node } = child;
    if (at > 0) gaps[at] = (gaps[at] ?? 0) + spacing;
    if (child.extents[along] !== "fill") {
      if (!shrinks(line, child)) return draw(line, child);
      if (lengthOf(line, child) > most)
        note(scene, node, "wraps this beside a node that fills as on a small phone, whatever the room.");
      return bounded(draw(line, child, most), most);
    }
    if (child.shares[along] !== undefined && (others.length > 0 || (spacing > 0 && children.length > 1)))
      note(scene, node, `gives a ${along} in percent exactly on a small phone, and roughly on others.`);
    if (node.style?.[LIMITS[along][1]] !== undefined && (children.length > 1 || line.main !== "start"))
      note(scene, node, `leaves the room empty that this node's greatest ${along} gives up.`);
    // A margin lies outside a share, so it goes into the gaps.
    const margin = sidesOf(node.style?.margin);
    const [before, after] = along === "width" ? (["start", "end"] as const) : (["top", "bottom"] as const);
    gaps[at] = (gaps[at] ?? 0) + margin[before];
    gaps[at + 1] = margin[after];
    const bare = { ...node, style: { ...node.style, margin: { ...margin, [before]: 0, [after]: 0 } } };
    const share = claimed > 0 ? roomOf(child) * 10 : weightOf(child) * (whole ? 1 : 100);
    return expanded(share, draw(line, { ...child, node: bare }, roomOf(child)));
  });

  // Percentages alone leave the rest of the room empty, wherever the line is justified.
  const slack = weights === 0 && rest > 0 ? slackOf(line.main, children.length) : [];
  const spaced = widgets.flatMap((widget, at) => [...between(at), widget]).concat(between(children.length));
  function between(at: number): Widget[] {
    const [gap = 0, share = 0] = [gaps[at], slack[at]];
    return [
      ...(gap > 0 ? [{ kind: "sized", [along]: rounded(gap) } as const] : []),
      ...(share > 0 ? [expanded(rest * share * 10, BLANK)] : []),
    ];
  }
  const even =
    slack.length === 0 && gaps.every((gap, at) => gap === (at % children.length === 0 ? 0 : spacing));
  return even ? flexOf(line, widgets, "max") : flexOf(line, spaced, "max", { spacing: 0 });
}

/** The share of the empty room that lies before each child, and after the last. */
function slackOf(main: MainAlignment, count: number): number[] {
  const [first, last] = {
    start: [0, 1],
    center: [0.5, 0.5],
    end: [1, 0],
    spaceBetween: [0, count > 1 ? 0 : 1],
  }[main];
  const inner = main === "spaceBetween" ? 1 / (count - 1) : 0;
  return [first ?? 0, ...Array<number>(count - 1).fill(inner), last ?? 0];
}

function wrapped(line: Line, children: Child[]): Widget {
  const { along, across, direction, main, cross, spacing, scene } = line;
  const widgets = children.map((given) => {
    let child = given;
    for (const axis of [along, across]) {
      const keepsShare = axis === along && given.shares[axis] !== undefined;
      if (given.extents[axis] !== "fill" || keepsShare) continue;
      note(scene, given.node, `cannot let a node fill the ${axis} where its siblings wrap, so it hugs.`);
      child = resized(child, axis, "hug");
    }
    const widget = drawLoose(child, [along], scene);
    return along === "height" && !isRigid(child.node) ? bounded(widget, scene.room.width) : widget;
  });
  return { kind: "wrap", direction, main, cross, spacing, children: widgets };
}

function scrolling(line: Line, children: Child[]): Widget {
  const { along, scene } = line;
  if (line.main !== "start") note(scene, line.node, "keeps a scroller's children at its start.");
  const widgets = children.map((child) => {
    if (child.extents[along] !== "fill")
      return shrinks(line, child) ? bounded(draw(line, child), scene.room.width) : draw(line, child);
    note(scene, child.node, `fixes a ${along} that follows its scroller at what it is on a small phone.`);
    return draw(line, resized(child, along, rounded((child.shares[along] ?? 1) * scene.room[along])));
  });
  return flexOf(line, widgets, "min", { main: "start" });
}
