import type { LooseNode, LooseStyle } from "../../import/importer";
import type { Source } from "../../import/source";
import { FITS, isClear } from "./box";
import type { Context } from "./context";

/** Makes the node for one type of div. `size` holds its sizes and padding, and the rest of its box is added later. */
export type Reader = (div: Source, size: LooseStyle, context: Context) => LooseNode | undefined;

export function ratioOf(div: Source, { scope }: Context): LooseStyle {
  const aspectRatio = scope.fixed(div.at("aspect").at("ratio")).number();
  return aspectRatio ? { aspectRatio, height: "hug" } : {};
}

export const image: Reader = (div, size, context) => {
  const scale = context.scope.fixed(div.at("scale"));
  if (scale.value === "no_scale") scale.approximated("The picture is scaled to fit.");
  div.ignore("placeholder_color", "preview", "preview_url", "preload_required", "high_priority_preview_show");
  const src = context.scope.text(div.at("image_url", "gif_url"));
  const fit = scale.pick(FITS);
  return div.node("image", {
    src,
    fit: fit === "cover" ? undefined : fit,
    style: { ...size, ...ratioOf(div, context) },
  });
};

export const video: Reader = (div, size, context) => {
  const { scope } = context;
  const [first] = div.at("video_sources").items();
  div.ignore("preview", "preload_required");
  return div.node("video", {
    src: first && scope.text(first.at("url")),
    fit: scope.fixed(div.at("scale")).pick(FITS) ?? "contain",
    autoplay: scope.flag(div.at("autostart")),
    loop: scope.flag(div.at("repeatable")),
    muted: scope.flag(div.at("muted")),
    hideControls: true,
    style: { ...size, ...ratioOf(div, context) },
  });
};

/** DivKit draws a line 1 thick through the middle of the box. A clear one is how it writes a spacer. */
export const separator: Reader = (div, size, { scope }) => {
  const look = div.at("delimiter_style");
  const color = scope.color(look.at("color")) ?? "#00000014";
  const upright = scope.fixed(look.at("orientation")).value === "vertical";
  const [thickness, length] = upright ? (["width", "height"] as const) : (["height", "width"] as const);
  const padded = Object.values(size.padding ?? {}).some(Boolean);
  const style = { ...size, [thickness]: size[thickness] === "hug" && !padded ? 1 : size[thickness] };
  if (isClear(color)) return div.node("spacer", { style });
  if (style[thickness] === 1 && !padded && !div.at("background").exists)
    return div.node("divider", { style: { ...style, color } });
  const line = div.node("divider", { style: { color, [thickness]: 1, [length]: "fill" } });
  return div.node(upright ? "row" : "column", { style: { ...style, justify: "center" }, children: [line] });
};

export const custom: Reader = (div, style) => {
  div.approximated("The app has to register this component. Apps without it show nothing here.");
  const [component, props] = [div.at("custom_type").text() ?? "Custom", div.at("custom_props").data()];
  return div.node("custom", { component, props, fallback: "hide", style });
};
