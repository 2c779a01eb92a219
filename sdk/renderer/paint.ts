import type { CSSProperties } from "react";
import type { DeliveredColor, Theme } from "@/lib/card/color";
import { PHONE_PIXELS } from "@/lib/card/phone";
import { CORNERS, expand } from "@/lib/card/sides";
import type { DeliveredStyle } from "@/lib/card/style";

export function colorFor(color: DeliveredColor, theme: Theme): string {
  return typeof color === "string" ? color : color[theme];
}

/** A CSS string that no character of `text` can end. */
export function cssString(text: string): string {
  return `"${text.replace(/["<\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}

const GENERIC_FAMILIES = ["serif", "sans-serif", "monospace", "system-ui", "cursive"];

export function fontStack(family: string): string {
  return GENERIC_FAMILIES.includes(family) ? family : `${cssString(family)}, system-ui, sans-serif`;
}

function backgroundCss(background: NonNullable<DeliveredStyle["background"]>, theme: Theme): string {
  if (typeof background === "string" || "light" in background) return colorFor(background, theme);
  if ("gradient" in background) {
    const stops = background.gradient.map((stop) => colorFor(stop, theme));
    return `linear-gradient(${background.angle ?? 180}deg, ${stops.join(", ")})`;
  }
  if (!background.image) return "none";
  const size = background.fit === "fill" ? "100% 100%" : (background.fit ?? "cover");
  // CSS cannot choose by width, so a fill takes the copy that is sharp on any phone.
  const src = background.sizes?.find(({ width }) => width >= PHONE_PIXELS)?.src ?? background.image;
  return `url(${cssString(src)}) center / ${size} no-repeat`;
}

/** Adds a node's colours, corners and inherited type to `css`. */
export function addPaint(css: CSSProperties, style: DeliveredStyle, theme: Theme): CSSProperties {
  const { background, radius, shadow, color, opacity, fontSize, fontWeight, fontFamily } = style;
  if (background) css.background = backgroundCss(background, theme);
  if (color) css.color = colorFor(color, theme);
  if (opacity !== undefined) css.opacity = opacity;
  if (fontSize) css.fontSize = fontSize;
  if (fontWeight) css.fontWeight = fontWeight;
  if (fontFamily) css.fontFamily = fontStack(fontFamily);
  if (shadow?.color)
    css.boxShadow = `${shadow.x ?? 0}px ${shadow.y ?? 0}px ${shadow.blur ?? 0}px ${colorFor(shadow.color, theme)}`;
  if (radius) {
    const corners = expand(CORNERS, radius);
    css.borderStartStartRadius = corners.topStart;
    css.borderStartEndRadius = corners.topEnd;
    css.borderEndEndRadius = corners.bottomEnd;
    css.borderEndStartRadius = corners.bottomStart;
    css.overflow = "clip";
  }
  return css;
}

/** The settings that belong to one text and are not inherited. */
export function textCss(style: DeliveredStyle = {}): CSSProperties {
  const lines = [style.underline && "underline", style.strike && "line-through"].filter(Boolean).join(" ");
  return {
    lineHeight: style.lineHeight,
    letterSpacing: style.letterSpacing,
    textAlign: style.textAlign,
    fontStyle: style.italic === undefined ? undefined : style.italic ? "italic" : "normal",
    textDecorationLine: lines || undefined,
  };
}
