import { ICON_SET } from "../../../card/icon-set";
import { own } from "../../../card/values";
import type { LooseNode } from "../../import/importer";
import type { Source } from "../../import/source";
import { aligned, withPadding, withPaint } from "./around";
import { sized } from "./boxes";
import { colorOf } from "./colors";
import { iconNamed } from "./icons";
import {
  alike,
  childOf,
  loosened,
  restyled,
  sizeOf,
  sizesOf,
  within,
  type Place,
  type Readers,
  type Widget,
} from "./reader";
import { CENTER, fitOf, ROUND } from "./values";

/** The address under which a Cardstock server gives an icon as an image. */
const SERVED_ICON = /\/icons\/([\w-]+)\.png\?color=([\dA-F]{6})([\dA-F]{2})&/;

export function iconNode(source: Source, icon: string, { color, size }: Place["icon"]): LooseNode {
  return source.node("icon", { icon, style: { width: size, height: size, color } });
}

function icon({ source, keys, dialect }: Widget, place: Place): LooseNode {
  const look = {
    color: colorOf(keys.at("color")) ?? place.icon.color,
    size: keys.at("size", "iconSize").number() ?? place.icon.size,
  };
  const node = {
    ...iconNode(source, iconNamed(keys.at("icon")), look),
    label: dialect.words(keys.at("semanticLabel")),
  };
  keys.ignore("iconType");
  // A card's icon would grow with its box.
  return place.width === "tight" || place.height === "tight"
    ? aligned(source, node, place, CENTER, { width: true, height: true })
    : node;
}

function image({ source, keys, dialect }: Widget, place: Place): LooseNode {
  const src = dialect.words(keys.at("src", "url")) ?? "";
  const label = dialect.words(keys.at("semanticLabel"));
  const [, name = "", rgb, alpha] = SERVED_ICON.exec(src) ?? [];
  const fit = fitOf(keys.at("fit")) ?? "contain";
  const local = /^(?:asset|file|memory)$/.test(
    keys.at("imageType", ...(keys === source ? [] : ["type"])).text() ?? "",
  );
  const build = (inner: Place): LooseNode =>
    own(ICON_SET, name)
      ? source.node("icon", {
          icon: name,
          label,
          style: { ...sizesOf(inner), color: `#${rgb}${alpha === "FF" ? "" : alpha}` },
        })
      : source.node("image", {
          src: local || src.includes("{{") ? "" : src,
          fit: fit === "cover" ? undefined : fit,
          label,
          style: sizesOf(inner),
        });
  return sized(source, place, build, keys);
}

function circleAvatar(widget: Widget, place: Place): LooseNode {
  const { source, keys, dialect } = widget;
  const side = 2 * (keys.at("radius", "minRadius", "maxRadius").number() ?? 20);
  const color = colorOf(keys.at("foregroundColor"));
  const inner = within(place, {
    width: "tight",
    height: "tight",
    text: { fontSize: 16, color },
    icon: { size: 24, color },
  });
  const child = childOf(widget, loosened(inner));
  const [picture, tint] = [
    dialect.words(keys.at("foregroundImage", "backgroundImage")),
    colorOf(keys.at("backgroundColor")),
  ];
  const background = picture ? { image: picture.includes("{{") ? "" : picture } : (tint ?? "$border");
  const disc = child ? aligned(source, child, inner, CENTER) : source.node("spacer");
  return restyled(disc, { width: side, height: side, radius: ROUND, background });
}

function divider({ source, keys, name }: Widget): LooseNode {
  const upright = name === "verticalDivider";
  const thickness = keys.at("thickness").number() || 1;
  const around = Math.max(0, ((keys.at(upright ? "width" : "height").number() ?? 16) - thickness) / 2);
  const [before = 0, after = 0] = ["indent", "endIndent"].map((key) => keys.at(key).number());
  const style = upright ? { width: thickness, height: "fill" } : { width: "fill", height: thickness };
  const line = source.node("divider", { style: { ...style, color: colorOf(keys.at("color")) } });
  const space = upright
    ? { start: around, end: around, top: before, bottom: after }
    : { top: around, bottom: around, start: before, end: after };
  return withPadding(source, line, space);
}

function placeholder(widget: Widget, place: Place): LooseNode {
  const { source, keys } = widget;
  source.approximated("The placeholder becomes a plain box.");
  const height =
    place.height === "unbounded"
      ? (keys.at("fallbackHeight", "height").number() ?? 100)
      : sizeOf(place, "height");
  const width = keys.at("width").number() ?? "fill";
  const box =
    childOf(widget, within(place)) ??
    source.node("spacer", { style: { width, height: height === "hug" ? "fill" : height } });
  return withPaint(source, box, { background: "$border" });
}

export const PICTURES: Readers = {
  ...{ icon, image, circleAvatar },
  ...alike("divider verticalDivider", divider),
  ...alike("placeholder skeletonBox", placeholder),
};
