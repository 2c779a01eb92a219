import { CORNERS, expand } from "../../../card/sides";
import type { Axis } from "../../../card/sizing";
import type { DeliveredStyle } from "../../../card/style";
import { withoutUndefined } from "../../../card/values";
import type { DeliveredNode } from "../../../resolve/delivered";
import { bitmapUrl } from "../../icon-url";
import { stepsOf } from "./actions";
import { colorOf, insetsOf, note, rounded, spaceAlong, type Extents, type Scene } from "./scene";
import { layered, padded, positionedFill, type Decoration, type Widget } from "./widget";

const DIMMED = 0.45;

export const LIMITS = { width: ["minWidth", "maxWidth"], height: ["minHeight", "maxHeight"] } as const;

/** Lays out what is inside a node's padding. Its extents are "fill" or "hug". */
type Content = (extents: Extents, scene: Scene) => Widget;

/** Gives tight constraints on the axes that fill, to a child of a parent that gives loose ones. */
export function filling(factors: Partial<Record<Axis, number>>, child: Widget): Widget {
  return factors.width === undefined && factors.height === undefined
    ? child
    : { kind: "fraction", ...factors, child };
}

function fullFactors({ width, height }: Extents): Partial<Record<Axis, number>> {
  return { width: width === "fill" ? 1 : undefined, height: height === "fill" ? 1 : undefined };
}

function settled(style: DeliveredStyle, given: Extents): Extents {
  const limited = (axis: Axis, size: number): number => {
    const [least = 0, most = Infinity] = LIMITS[axis].map((key) => style[key]);
    return rounded(Math.max(least, Math.min(most, size), spaceAlong(style.padding, axis)));
  };
  const { aspectRatio: ratio } = style;
  let { width, height } = given;
  if (typeof width === "number") width = limited("width", width);
  if (typeof height === "number") height = limited("height", height);
  if (ratio && typeof width === "number" && height === "hug") height = limited("height", width / ratio);
  if (ratio && typeof height === "number" && width === "hug") width = limited("width", height * ratio);
  return { width, height };
}

function inside(style: DeliveredStyle, extents: Extents, scene: Scene): Scene {
  const room = (axis: Axis): number => {
    const size = extents[axis];
    const offered = scene.room[axis] - spaceAlong(style.margin, axis);
    const outer = typeof size === "number" ? size : Math.min(offered, style[LIMITS[axis][1]] ?? Infinity);
    return Math.max(0, outer - spaceAlong(style.padding, axis));
  };
  const { color, fontSize, fontWeight, fontFamily } = style;
  return {
    ...scene,
    inherited: { ...scene.inherited, ...withoutUndefined({ color, fontSize, fontWeight, fontFamily }) },
    room: { width: room("width"), height: room("height") },
  };
}

/** The box that every node is: its margin, behaviour, size, paint and padding, around its own content. */
export function box(node: DeliveredNode, given: Extents, scene: Scene, content: Content): Widget {
  const { style = {} } = node;
  const extents = settled(style, given);
  const proportional = style.aspectRatio !== undefined && Object.values(extents).includes("hug");
  const tight = (axis: Axis): "fill" | "hug" => (proportional || extents[axis] !== "hug" ? "fill" : "hug");
  let widget = content({ width: tight("width"), height: tight("height") }, inside(style, extents, scene));
  // A scroller's padding scrolls with its children.
  if (node.type !== "scroller") widget = padded(insetsOf(style.padding, scene), widget);
  if (!scene.measuring) widget = behaving(node, painted(node, widget, scene), scene);
  if (proportional) widget = { kind: "aspectRatio", ratio: style.aspectRatio ?? 1, child: widget };
  if (proportional && extents.width === "hug" && extents.height === "hug")
    widget = { kind: "intrinsicWidth", child: widget };
  return padded(insetsOf(style.margin, scene), sized(node, extents, widget, scene));
}

function sized(node: DeliveredNode, extents: Extents, content: Widget, scene: Scene): Widget {
  const { style = {} } = node;
  const [width, height] = [extents.width, extents.height].map((size) =>
    typeof size === "number" ? size : undefined,
  );
  const child: Widget =
    (width ?? height) === undefined ? content : { kind: "sized", width, height, child: content };
  const limits = (["width", "height"] as const).flatMap((axis) => {
    const [least, most] = LIMITS[axis].map((key) => style[key]);
    if (typeof extents[axis] === "number") return [];
    if (least && least > scene.room[axis] && extents[axis] === "fill")
      note(scene, node, `cannot hold a node that fills to its least ${axis}, where there is less room.`);
    // Flutter refuses a least size above the greatest, where a card lets the least win.
    const greatest = most === undefined ? undefined : Math.max(most, least ?? 0);
    return LIMITS[axis].map((key, at) => [key, at === 0 ? least : greatest] as const);
  });
  const constraints = withoutUndefined(Object.fromEntries(limits));
  if (Object.keys(constraints).length === 0) return child;
  const capped = (axis: Axis): boolean => extents[axis] === "fill" && style[LIMITS[axis][1]] !== undefined;
  if (!capped("width") && !capped("height")) return { kind: "constrained", constraints, child };
  // Tight constraints win over a limit, so they are loosened first.
  const limited: Widget = { kind: "constrained", constraints, child: filling(fullFactors(extents), child) };
  return { kind: "align", alignment: scene.rests, child: limited };
}

export function picture(
  node: DeliveredNode,
  image: { src?: string; fit?: "cover" | "contain" | "fill"; label?: string },
  scene: Scene,
): Widget {
  const { fit = "cover", label } = image;
  const src = scene.dialect.svg ? (image.src ?? "") : bitmapUrl(scene.context.baseUrl, image.src ?? "");
  if (!scene.dialect.svg && /\.svg(?:$|[?#])/i.test(src))
    note(
      scene,
      node,
      "cannot draw an SVG picture, and leaves its place empty. Upload it to the image library.",
    );
  return { kind: "image", src, fit, label };
}

function painted(node: DeliveredNode, content: Widget, scene: Scene): Widget {
  const { background, radius, shadow, border } = node.style ?? {};
  const decoration: Decoration = {};
  let child = content;
  if (typeof background === "string" || (background && "light" in background)) {
    decoration.color = colorOf(background, scene);
  } else if (background && "gradient" in background) {
    const angle = background.angle ?? 180;
    if (angle % 45 !== 0 && !scene.dialect.anyAngle)
      note(scene, node, "turns the gradient to the nearest side or corner.");
    decoration.gradient = { colors: background.gradient.map((stop) => colorOf(stop, scene)), angle };
  } else if (background?.image) {
    child = layered(
      positionedFill(picture(node, { src: background.image, fit: background.fit }, scene)),
      child,
    );
  }
  const { topStart, topEnd, bottomEnd, bottomStart } = expand(CORNERS, radius);
  if (topStart || topEnd || bottomEnd || bottomStart)
    decoration.radius = scene.rtl
      ? [topEnd, topStart, bottomStart, bottomEnd]
      : [topStart, topEnd, bottomEnd, bottomStart];
  if (shadow?.color) {
    const { x: dx = 0, y: dy = 0, blur: blurRadius = 0 } = shadow;
    decoration.shadow = { color: colorOf(shadow.color, scene), offset: { dx, dy }, blurRadius };
    if (
      !decoration.color?.startsWith("#FF") &&
      !decoration.gradient &&
      child === content &&
      node.type !== "image"
    )
      note(scene, node, "also draws the shadow under the node, where it shows without an opaque background.");
  }
  // Flutter draws a border of no width as a hairline.
  if (border?.color && border.width)
    decoration.border = { color: colorOf(border.color, scene), width: border.width };
  return Object.keys(decoration).length > 0 ? { kind: "decorated", decoration, child } : child;
}

function behaving(node: DeliveredNode, content: Widget, scene: Scene): Widget {
  const { type, label, onTap = [], onLongPress = [], style = {} } = node;
  const disabled = type === "button" && node.disabled === true;
  const opacity = rounded((style.opacity ?? 1) * (disabled ? DIMMED : 1));
  let child: Widget = opacity < 1 ? { kind: "opacity", opacity, child: content } : content;
  if (style.transition) note(scene, node, "plays no transition.");
  const button = type === "button" || onTap.length > 0;
  // A disabled button still keeps its taps from the node around it.
  if (disabled) child = { kind: "gesture", onTap: [], child };
  else if (button || onLongPress.length > 0)
    child = {
      kind: "gesture",
      onTap: button ? stepsOf(onTap, node, scene) : undefined,
      onLongPress: onLongPress.length > 0 ? stepsOf(onLongPress, node, scene, false) : undefined,
      child,
    };
  const spoken = ["text", "image", "icon"].includes(type) ? undefined : label || undefined;
  return spoken || button ? { kind: "semantics", label: spoken, button: button || undefined, child } : child;
}
