import { brandKey, type Brand } from "../card/brand";
import type { CardNode } from "../card/card";
import type { Color, DeliveredColor, Theme } from "../card/color";
import type { Library } from "../card/library";
import { definitionOf } from "../card/nodes";
import type { DeliveredStyle, Style } from "../card/style";
import { isLocalPath } from "../card/url";
import { isRecord, own, withoutUndefined } from "../card/values";

export interface Surroundings {
  library: Library;
  /** The server's public address, for the files that it holds. */
  baseUrl: string;
}

/** Only a draft can name a colour that the brand lacks; its problems say so. */
const UNKNOWN_COLOR = "#A1A1AA";

export function colorIn(color: Color, theme: Theme, brand: Brand): string {
  const single = typeof color === "string" ? color : color[theme];
  return single.startsWith("$") ? (own(brand.colors, brandKey(single))?.[theme] ?? UNKNOWN_COLOR) : single;
}

export function resolveColor(color: Color, brand: Brand): DeliveredColor {
  const [light, dark] = [colorIn(color, "light", brand), colorIn(color, "dark", brand)];
  return light === dark ? light : { light, dark };
}

export function absoluteUrl(src: string, baseUrl: string): string {
  return isLocalPath(src) ? baseUrl.replace(/\/$/, "") + src : src;
}

interface ImageFacts {
  size?: { width: number; height: number };
  sizes?: { width: number; src: string }[];
}

export function imageFacts(src: string, { library, baseUrl }: Surroundings): ImageFacts {
  const info = own(library.images, src);
  if (!info) return {};
  const sizes = info.sizes.map((copy) => ({ width: copy.width, src: absoluteUrl(copy.src, baseUrl) }));
  return { size: { width: info.width, height: info.height }, ...(sizes.length > 0 && { sizes }) };
}

/** A node's style over its brand text style, over its type's defaults. */
export function effectiveStyle(node: CardNode, brand: Brand): Style {
  const { textStyle, ...written } = node.style ?? {};
  const { minHeight, ...defaults } = definitionOf(node.type).defaultStyle ?? {};
  const sized = typeof written.height === "number" || written.maxHeight !== undefined;
  const style: Style = {
    ...defaults,
    ...(minHeight !== undefined && !sized && { minHeight }),
    ...(textStyle && own(brand.textStyles, brandKey(textStyle))),
    ...written,
  };
  if (isRecord(defaults.padding) && isRecord(written.padding))
    style.padding = { ...defaults.padding, ...written.padding };
  return style;
}

export function resolveStyle(style: Style, surroundings: Surroundings): DeliveredStyle {
  const { color, background, border, shadow } = style;
  const paint = (value: Color): DeliveredColor => resolveColor(value, surroundings.library.brand);
  return withoutUndefined({
    ...style,
    color: color && paint(color),
    background: background && resolveBackground(background, surroundings),
    border: border && { width: border.width ?? 1, color: paint(border.color ?? "$border") },
    shadow: shadow && { x: 0, y: 0, blur: 0, ...shadow, color: paint(shadow.color ?? "#00000033") },
  });
}

function resolveBackground(
  background: NonNullable<Style["background"]>,
  surroundings: Surroundings,
): DeliveredStyle["background"] {
  const { brand } = surroundings.library;
  if (typeof background === "string" || "light" in background) return resolveColor(background, brand);
  if ("gradient" in background) {
    return {
      gradient: background.gradient.map((stop) => resolveColor(stop, brand)),
      angle: background.angle ?? 180,
    };
  }
  const image = absoluteUrl(background.image, surroundings.baseUrl);
  return { ...background, image, ...imageFacts(background.image, surroundings) };
}
