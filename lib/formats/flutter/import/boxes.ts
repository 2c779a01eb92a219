import { SIDES, type Side } from "../../../card/sides";
import type { Axis } from "../../../card/sizing";
import { isRecord } from "../../../card/values";
import type { LooseNode, LooseStyle } from "../../import/importer";
import { AXES } from "../../import/room";
import type { Source } from "../../import/source";
import { aligned, withKeys, withLimits, withPadding, withPaint, wrapped } from "./around";
import { colorOf } from "./colors";
import { asButton } from "./buttons";
import {
  alike,
  blank,
  childOf,
  expanding,
  loosened,
  restyled,
  within,
  type Place,
  type Reader,
  type Readers,
  type Widget,
} from "./reader";
import {
  alignmentOf,
  CENTER,
  decorationOf,
  elevated,
  insetsOf,
  lengthOf,
  radiusOf,
  ROUND,
  shapeOf,
} from "./values";

const LIMIT_KEYS = { width: ["minWidth", "maxWidth"], height: ["minHeight", "maxHeight"] } as const;

type Build = (place: Place) => LooseNode;

const content =
  (widget: Widget): Build =>
  (place) =>
    childOf(widget, within(place)) ?? blank(widget.source, place);

/** Sizes and limits. Flutter ignores them on an axis whose size is dictated, but a least size may be what gives that one. */
export function sized(
  source: Source,
  place: Place,
  build: Build,
  size: Source,
  limits = size.at("constraints"),
): LooseNode {
  const inner = within(place);
  const [sizes, kept]: [LooseStyle, LooseStyle] = [{}, {}];
  for (const axis of AXES) {
    const [least, most] = LIMIT_KEYS[axis].map((key) => lengthOf(limits.at(key)));
    const length = lengthOf(size.at(axis)) ?? (least === most || least === Infinity ? least : undefined);
    if (least && least !== length) kept[LIMIT_KEYS[axis][0]] = least;
    if (place[axis] === "tight") continue;
    if (most !== undefined && most < Infinity) {
      inner[axis] = "loose";
      if (most !== length) kept[LIMIT_KEYS[axis][1]] = most;
    }
    if (length !== undefined && (length < Infinity || inner[axis] === "loose")) {
      inner[axis] = "tight";
      sizes[axis] = length < Infinity ? length : "fill";
    }
  }
  const node = withLimits(source, restyled(build(inner), sizes), kept);
  // Where nothing bounds it but its own limit, what expands is as large as that limit.
  for (const axis of AXES)
    if (place[axis] === "unbounded" && node.style?.[axis] === "fill")
      node.style[axis] = kept[LIMIT_KEYS[axis][1]];
  return node;
}

function container(widget: Widget, place: Place): LooseNode {
  const { source, keys } = widget;
  const decoration = decorationOf(keys.at("decoration"));
  const paint = { background: colorOf(keys.at("color")), ...decoration };
  const { border, background: veil } = decorationOf(keys.at("foregroundDecoration"));
  if (veil) keys.at("foregroundDecoration").leftOut("A card has no fill over a node's content.");
  const alignment = alignmentOf(keys.at("alignment"));
  // A decoration's border adds to the padding, where a card's takes no space.
  const extra =
    isRecord(decoration.border) && widget.name !== "decoratedBox" ? Number(decoration.border.width) : 0;
  const given = insetsOf(keys.at("padding"));
  const padding = Object.fromEntries(SIDES.map((side) => [side, (given?.[side] ?? 0) + extra])) as Record<
    Side,
    number
  >;
  const build: Build = (inner) => {
    const child = childOf(widget, alignment ? loosened(inner) : inner);
    const expanded = { width: expanding(inner.width), height: expanding(inner.height) };
    const filled = !child
      ? source.node("spacer", { style: expanded })
      : alignment
        ? aligned(source, child, inner, alignment)
        : child;
    return withPaint(source, withPadding(source, filled, padding), {
      ...paint,
      ...(border ? { border } : {}),
    });
  };
  return withPadding(source, sized(source, place, build, keys), insetsOf(keys.at("margin")));
}

function align(widget: Widget, place: Place): LooseNode {
  const { source, keys } = widget;
  const [width, height] = AXES.map((axis) => {
    const factor = keys.at(`${axis}Factor`);
    if ((factor.number() ?? 1) !== 1)
      factor.leftOut("A card's node cannot be a multiple of its child's size.");
    return factor.exists;
  }) as [boolean, boolean];
  const child = content(widget)(loosened(place));
  return aligned(source, child, place, alignmentOf(keys.at("alignment")) ?? CENTER, { width, height });
}

function fraction(widget: Widget, place: Place): LooseNode {
  const inner = within(place);
  const shares: LooseStyle = {};
  for (const axis of AXES) {
    const source = widget.keys.at(`${axis}Factor`);
    const factor = source.number();
    if (factor === undefined) continue;
    if (place[axis] === "unbounded") source.leftOut("A card has no screen to take a share of.");
    else
      [inner[axis], shares[axis]] = [
        "tight",
        factor >= 1 ? "fill" : `${+(Math.max(0, factor) * 100).toFixed(2)}%`,
      ];
  }
  const node = restyled(content(widget)(inner), shares);
  const alignment = alignmentOf(widget.keys.at("alignment")) ?? CENTER;
  const floats = AXES.some((axis) => place[axis] === "tight" && String(shares[axis]).endsWith("%"));
  return floats ? aligned(widget.source, node, place, alignment, { width: true, height: true }) : node;
}

function aspectRatio(widget: Widget, place: Place): LooseNode {
  const ratio = widget.keys.at("aspectRatio").number();
  const node = content(widget)(within(place, { width: "tight", height: "tight" }));
  if (place.width === "tight" && place.height === "tight") return node;
  const byHeight = place.height === "tight" || place.width === "unbounded";
  return restyled(node, {
    aspectRatio: ratio,
    width: byHeight ? "hug" : "fill",
    height: byHeight ? "fill" : "hug",
  });
}

/** The child is as large as it needs to be, and what is in it can stretch to that. */
export function shrunk(node: LooseNode, place: Place, axes: readonly Axis[]): LooseNode {
  return restyled(
    node,
    Object.fromEntries(axes.filter((axis) => place[axis] !== "tight").map((axis) => [axis, "hug"])),
  );
}

const intrinsic =
  (axis: Axis): Reader =>
  (widget, place) =>
    shrunk(content(widget)(within(place, { [axis]: "tight" })), place, [axis]);

const painting =
  (paintOf: (keys: Source) => LooseStyle): Reader =>
  (widget, place) =>
    withPaint(widget.source, content(widget)(place), paintOf(widget.keys));

function card(widget: Widget, place: Place): LooseNode {
  const painted = painting((keys) => ({
    background: colorOf(keys.at("color")) ?? "$surface",
    ...{ radius: 12, ...shapeOf(keys.at("shape")), ...elevated(keys.at("elevation").number() ?? 1) },
  }))(widget, place) as LooseNode;
  return withPadding(
    widget.source,
    painted,
    insetsOf(widget.keys.at("margin")) ?? { top: 4, end: 4, bottom: 4, start: 4 },
  );
}

function tappable(widget: Widget, place: Place): LooseNode {
  const [onTap, onLongPress] = ["onTap", "onLongPress"].map((key) => {
    const actions = widget.dialect.actions(widget.keys.at(key));
    return actions.length > 0 ? actions : undefined;
  });
  return withKeys(widget.source, asButton(content(widget)(place)), { onTap, onLongPress });
}

function labelled(widget: Widget, place: Place): LooseNode {
  const { keys, name, source, dialect } = widget;
  const label = dialect.words(keys.at("label", "message")) || undefined;
  if (name === "tooltip" && label && keys.at("triggerMode").value !== "manual")
    source.approximated("The tooltip becomes a label for screen readers.");
  const child = content(widget)(place);
  const says = Array.isArray(child.text) && child.text.map((span) => span.text).join("");
  return withKeys(source, child, { label: says === label ? undefined : label });
}

function shown(widget: Widget, place: Place): LooseNode | undefined {
  const { keys } = widget;
  const visible =
    (keys.at("visible").flag() ?? true) && !(keys.at("offstage").flag() ?? /offstage/i.test(widget.name));
  return either(widget, place, visible, ["child", "replacement"]);
}

/** One of two widgets. The other is kept, hidden, so that it can be brought back in the editor. */
export function either(
  widget: Widget,
  place: Place,
  first: boolean,
  keys: [string, string],
): LooseNode | undefined {
  const [chosen, other] = first ? keys : [keys[1], keys[0]];
  if (widget.slot(other).length === 0) return childOf(widget, place, chosen);
  const [seen, unseen] = [childOf(widget, within(place), chosen), childOf(widget, within(place), other)];
  widget.slot(other)[0]?.approximated("This is not showing, so it is kept as a hidden node.");
  const hidden = unseen && { ...unseen, visible: false };
  return seen && hidden ? { ...wrapped(widget.source, seen), children: [seen, hidden] } : (seen ?? hidden);
}

const without =
  (what: string): Reader =>
  (widget, place) => {
    widget.source.approximated(`A card has no ${what}, so the content is shown without it.`);
    widget.keys.entries();
    return childOf(widget, within(place));
  };

export const BOXES: Readers = {
  ...alike("container animatedContainer decoratedBox", container),
  ...alike("sizedBox constrainedBox", (widget, place) =>
    sized(widget.source, place, content(widget), widget.keys),
  ),
  limitedBox: (widget, place) => sized(widget.source, place, content(widget), widget.keys, widget.keys),
  ...alike("padding animatedPadding sliverPadding", (widget, place) =>
    withPadding(widget.source, content(widget)(place), insetsOf(widget.keys.at("padding"))),
  ),
  ...alike("align animatedAlign center", align),
  fractionallySizedBox: fraction,
  aspectRatio,
  intrinsicWidth: intrinsic("width"),
  intrinsicHeight: intrinsic("height"),
  coloredBox: painting((keys) => ({ background: colorOf(keys.at("color")) })),
  ...alike(
    "opacity animatedOpacity sliverOpacity sliverAnimatedOpacity",
    painting((keys) => ({ opacity: keys.at("opacity").number() })),
  ),
  clipRRect: painting((keys) => ({ radius: radiusOf(keys.at("borderRadius")) })),
  clipOval: painting(() => ({ radius: ROUND })),
  ...alike(
    "physicalModel animatedPhysicalModel",
    painting((keys) => ({
      background: colorOf(keys.at("color")),
      radius: keys.at("boxShape", "shape").value === "circle" ? ROUND : radiusOf(keys.at("borderRadius")),
      ...elevated(keys.at("elevation").number()),
    })),
  ),
  card,
  ...alike("gestureDetector inkWell", tappable),
  ...alike("semantics tooltip", labelled),
  ...alike("visibility sliverVisibility offstage sliverOffstage", shown),
  animatedCrossFade: (widget, place) =>
    either(widget, place, !/^1$|second/i.test(widget.keys.at("crossFadeState").text() ?? ""), [
      "child",
      "replacement",
    ]),
  ...alike(
    "transform rotatedBox animatedRotation animatedScale animatedSlide fractionalTranslation",
    without("turning, scaling or shifting"),
  ),
  ...alike("fittedBox interactiveViewer", without("scaling")),
  ...alike("overflowBox sizedOverflowBox unconstrainedBox baseline", without("such placing")),
  backdropFilter: without("blur of what lies behind"),
  ...alike("dismissible refreshIndicator", without("such gesture")),
  ...alike("animatedBuilder animatedSize hero", without("such animation")),
  ...alike(
    `safeArea sliverSafeArea sliverToBoxAdapter sliverFillRemaining sliverIgnorePointer ignorePointer absorbPointer
     clipRect repaintBoundary mergeSemantics excludeSemantics subtree meta lifecycleStateListener tableCell drawer observer`,
    (widget, place) => {
      widget.keys.ignore("top", "right", "bottom", "left", "ignoring", "absorbing", "excluding", "width");
      return childOf(widget, place);
    },
  ),
};
