import { ICON_SET } from "../../card/icon-set";
import type { LooseNode, LooseStyle } from "../import/importer";
import type { Source } from "../import/source";
import { amount, shownChildren, type Rect } from "./geometry";
import { shown, solidOf } from "./paint";

const VECTORS: unknown[] = [
  "VECTOR",
  "STAR",
  "REGULAR_POLYGON",
  "POLYGON",
  "BOOLEAN_OPERATION",
  "BOOLEAN",
  "LINE",
];
const LARGEST_ICON = 96;

const isVector = (layer: Source): boolean => VECTORS.includes(layer.at("type").value);

/** The first vector of a layer that paints nothing else. */
export function vectorIn(layer: Source, depth = 0): Source | undefined {
  if (isVector(layer)) return layer;
  if (depth > 4 || shown(layer.at("fills")).length > 0 || shown(layer.at("strokes")).length > 0)
    return undefined;
  // A row of icons is not one drawing.
  const children = shownChildren(layer);
  if (children.length > 1 && layer.at("layoutMode").exists && layer.at("layoutMode").value !== "NONE")
    return undefined;
  const vectors = children.map((child) => vectorIn(child, depth + 1));
  return vectors.every(Boolean) ? vectors[0] : undefined;
}

/** "Icon / Arrow Right", "lucide:arrow-right" and "ic_arrow_right_24" all name arrow-right. */
function iconCalled(layer: Source): string | undefined {
  const words = (layer.at("name").text() ?? "")
    .slice(0, 100)
    .replace(/([a-z])([A-Z])/g, "$1-$2")
    .toLowerCase();
  const name = words
    .split(/[/:=]/)
    .at(-1)
    ?.match(/[a-z]+|\d+/g)
    ?.filter((word) => !/^(?:ic|icons?|\d\d+|px)$/.test(word))
    .join("-");
  // These are what Figma calls a new layer.
  const isChosen = name && !/^(?:group|frame|component|ellipse|image|union|subtract)(?:-\d+)?$/.test(name);
  if (isChosen && Object.hasOwn(ICON_SET, name)) return name;
  const [only, other] = shownChildren(layer);
  return only && !other ? iconCalled(only) : undefined;
}

/** A card has no paths: a drawing is a line, an icon that its name gives away, or else the room that it took. */
export function drawingNode(
  layer: Source,
  vector: Source,
  size: LooseStyle,
  { width, height }: Rect,
): LooseNode {
  const color = solidOf(vector.at("strokes")) ?? solidOf(vector.at("fills"));
  if (isVector(layer) && Math.min(width, height) < 1) {
    const thickness = height < 1 ? "height" : "width";
    const weight = amount(layer.at("strokeWeight")) ?? 1;
    return layer.node("divider", { style: { ...size, [thickness]: weight, color } });
  }
  const icon = Math.max(width, height) <= LARGEST_ICON ? iconCalled(layer) : undefined;
  const style = {
    width: size.width === "hug" ? width : size.width,
    height: size.height === "hug" ? height : size.height,
  };
  if (icon) {
    layer.approximated(`The drawing is replaced by the icon of its name, ${icon}.`);
    return layer.node("icon", { icon, style: { ...style, color } });
  }
  layer.leftOut("A card cannot hold a vector drawing. Export it as an image, and put that here.");
  return layer.node("spacer", { style });
}
