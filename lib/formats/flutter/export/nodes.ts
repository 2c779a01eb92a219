import { writtenSize } from "../../../card/sizing";
import type { DeliveredStyle } from "../../../card/style";
import type { DeliveredNode, DeliveredOf } from "../../../resolve/delivered";
import { byNodeType, type ByNodeType } from "../../exporter";
import { FLOW_NODES_REFUSED, forEachField, refused } from "../../flows";
import { iconUrl } from "../../icon-url";
import { box, picture } from "./box";
import { copyOf, overCopy } from "./copies";
import { ICON_SIDE, textWidth, UNKNOWN_PICTURE } from "./estimate";
import { field } from "./fields";
import { line } from "./line";
import { colorOf, insetsOf, note, rounded, spaceAlong, type Extents, type Scene } from "./scene";
import { stack } from "./stack";
import { text, textStyleOf } from "./text";
import { BLANK, layered, type Widget } from "./widget";

const TAB_BAR = 44;

/** A container that the card does not have. Notes about it go to `owner`. */
export function group(
  type: "row" | "column",
  owner: { id: string },
  style: DeliveredStyle,
  children: DeliveredNode[],
): DeliveredNode {
  return { id: owner.id, type, style, children };
}

function glyph(name: string | undefined, side: number, label: string | undefined, scene: Scene): Widget {
  const argb = colorOf(scene.inherited.color ?? "#000", scene);
  const src = iconUrl(scene.context.baseUrl, name ?? "", `#${argb.slice(3)}${argb.slice(1, 3)}`, side);
  return { kind: "sized", width: side, height: side, child: { kind: "image", src, fit: "contain", label } };
}

function icon(node: DeliveredOf<"icon">, extents: Extents, scene: Scene): Widget {
  return box(node, extents, scene, (_, inside) => {
    const fixed = (["width", "height"] as const).filter((axis) => typeof extents[axis] === "number");
    const side = fixed.length > 0 ? Math.min(...fixed.map((axis) => inside.room[axis])) : ICON_SIDE;
    return { kind: "align", alignment: { x: 0, y: 0 }, child: glyph(node.icon, side, node.label, inside) };
  });
}

function button(node: DeliveredOf<"button">, extents: Extents, scene: Scene): Widget {
  const { textAlign: main = "center", gap: spacing = 8 } = node.style ?? {};
  return box(node, extents, scene, (_, inside) => {
    const children: Widget[] = [];
    if (node.icon) children.push(glyph(node.icon, ICON_SIDE, undefined, inside));
    if (node.text) children.push({ kind: "flexible", flex: 1, child: text(node, node.text, inside) });
    return { kind: "flex", direction: "horizontal", main, cross: "center", size: "min", spacing, children };
  });
}

function image(node: DeliveredOf<"image">, given: Extents, scene: Scene): Widget {
  const { width, height } = node.size ?? UNKNOWN_PICTURE;
  const ratio = node.style?.aspectRatio ?? width / height;
  const natural = typeof given.height === "number" ? given.height * ratio : Math.min(width, scene.room.width);
  const extents = given.width === "hug" ? { ...given, width: rounded(natural) } : given;
  return box(node, extents, scene, (inner, inside) => {
    if (inner.height === "hug" && !node.size) return picture(node, node, inside);
    const child = inside.measuring ? BLANK : picture(node, node, inside);
    return inner.height === "hug" ? { kind: "aspectRatio", ratio: rounded(ratio), child } : child;
  });
}

/** Rows of equal shares. A short last row is made up with spacers. */
function grid(node: DeliveredOf<"grid">, extents: Extents, scene: Scene): Widget {
  const { columns = 2, children = [], style: { gap, align, justify } = {} } = node;
  const cell = (child: DeliveredNode | undefined): DeliveredNode => {
    if (!child) return { id: node.id, type: "spacer", style: { width: "fill", height: 0 } };
    const [width, height] = [writtenSize(child, "width", "grid"), writtenSize(child, "height", "grid")];
    const style = { ...child.style, width, height, weight: 1 };
    const inset = spaceAlong(style.margin, "width") > 0 || style.maxWidth !== undefined;
    if (width === "fill" && !inset) return { ...child, style };
    return group("column", child, { width: "fill", ...(height === "fill" && { height }) }, [
      { ...child, style },
    ]);
  };
  const rows = Array.from({ length: Math.ceil(children.length / columns) }, (_, row) => {
    const cells = Array.from({ length: columns }, (_, column) => cell(children[row * columns + column]));
    return group("row", node, { gap, align }, cells);
  });
  const whole = group("column", node, { gap, justify }, rows);
  return box(node, extents, scene, (inner, inside) => line(whole, "column", inner, inside));
}

function progress(node: DeliveredOf<"progress">, extents: Extents, scene: Scene): Widget {
  const { value = 0, max = 100, style: { color: background, radius } = {} } = node;
  const percent = max > 0 ? rounded(Math.min(1, Math.max(0, value / max)) * 100) : 0;
  const bar = {
    id: node.id,
    type: "spacer",
    style: { width: `${percent}%`, height: "fill", background, radius },
  };
  const track = group("row", node, {}, percent > 0 ? [bar as DeliveredNode] : []);
  return box(node, extents, scene, (inner, inside) => line(track, "row", inner, inside));
}

function scroller(node: DeliveredOf<"scroller">, extents: Extents, scene: Scene): Widget {
  if (node.snap) note(scene, node, "does not snap a scroller to its children.");
  return box(node, extents, scene, (inner, inside) => ({
    kind: "scroll",
    direction: node.vertical ? "vertical" : "horizontal",
    padding: insetsOf(node.style?.padding, scene),
    child: line(node, node.vertical ? "column" : "row", inner, inside),
  }));
}

/** Flutter's pages need a size from outside. Where the node has none, it is that of the largest page. */
function pages(kind: "pages" | "tabPages", node: DeliveredNode, extents: Extents, scene: Scene): Widget {
  const { align, justify } = node.style ?? {};
  const drawn = (given: Extents, within: Scene): Widget[] =>
    (node.children ?? []).map((page) =>
      line(group("column", node, { align, justify }, [page]), "column", given, within),
    );
  const shown = (): Widget => ({ kind, children: drawn({ width: "fill", height: "fill" }, scene) });
  if (!node.children?.length) return BLANK;
  if (extents.width === "fill" && extents.height === "fill") return scene.measuring ? BLANK : shown();
  return overCopy(
    copyOf(node, scene, (within) => layered(...drawn(extents, within))),
    scene,
    shown,
  );
}

function carousel(node: DeliveredOf<"carousel">, extents: Extents, scene: Scene): Widget {
  if (!node.hideDots) note(scene, node, "draws no dots under a carousel.");
  if (node.autoplay) note(scene, node, "does not turn a carousel's pages by itself.");
  if (node.style?.gap) note(scene, node, "leaves no gap between a carousel's pages.");
  return box(node, extents, scene, (inner, inside) => pages("pages", node, inner, inside));
}

function tabs(node: DeliveredOf<"tabs">, extents: Extents, scene: Scene): Widget {
  const titles = (node.children ?? []).map((page, at) => page.tab || String(at + 1));
  return box(node, extents, scene, ({ width, height }, inside) => {
    if (titles.length === 0) return BLANK;
    if (height === "hug") note(scene, node, "makes tabs as high as their highest page.");
    if (width === "hug") note(scene, node, "makes tabs as wide as their room.");
    const style = textStyleOf(node, { fontWeight: 600 }, inside);
    const longest = Math.max(...titles.map((title) => textWidth(title, style.fontSize ?? 0) + 24));
    const scrolls = longest * titles.length > inside.room.width;
    const bar: Widget = {
      kind: "tabBar",
      titles,
      style,
      tint: node.tint && colorOf(node.tint, scene),
      scrolls,
    };
    const body = pages("tabPages", node, { width: "fill", height }, inside);
    const children: Widget[] = [
      { kind: "sized", height: TAB_BAR, child: scene.measuring ? undefined : bar },
      height === "fill" ? { kind: "expanded", flex: 1, child: body } : body,
    ];
    const spacing = node.style?.gap ?? 0;
    const child: Widget = {
      kind: "flex",
      direction: "vertical",
      main: "start",
      cross: "stretch",
      size: "min",
      spacing,
      children,
    };
    return scene.measuring ? child : { kind: "tabs", length: titles.length, child };
  });
}

function divider(node: DeliveredOf<"divider">, extents: Extents, scene: Scene): Widget {
  return box(node, extents, scene, (_, inside) => {
    const color = colorOf(inside.inherited.color ?? "#000", inside);
    return node.style?.background ? BLANK : { kind: "decorated", decoration: { color }, child: BLANK };
  });
}

const NODES: ByNodeType<Widget, [Extents, Scene]> = {
  ...FLOW_NODES_REFUSED,
  ...forEachField(field),
  form(node, extents, scene) {
    if (node.onCancel?.length)
      note(scene, node, "has no Escape key, so this form cannot be cancelled with it.");
    return box(node, extents, scene, (...inner) => line(node, "column", ...inner));
  },
  column: (node, extents, scene) => box(node, extents, scene, (...inner) => line(node, "column", ...inner)),
  row: (node, extents, scene) => box(node, extents, scene, (...inner) => line(node, "row", ...inner)),
  stack: (node, extents, scene) => box(node, extents, scene, (...inner) => stack(node, ...inner)),
  text: (node, extents, scene) =>
    box(node, extents, scene, (_, inside) => text(node, node.text ?? "", inside)),
  spacer: (node, extents, scene) => box(node, extents, scene, () => BLANK),
  custom: (node, extents, scene) =>
    box(node, extents, scene, () => ({
      kind: "custom",
      component: node.component ?? "",
      props: node.props ?? {},
    })),
  ...{ grid, image, icon, button, divider, progress, scroller, carousel, tabs },
  countdown: refused,
  video: refused,
};

export const draw: Scene["draw"] = (node, extents, scene) => byNodeType(NODES, node, extents, scene);
