export const ICON_PATH = "/icons/";

/** The side of a served icon, in pixels. */
export const ICON_PIXELS = { min: 8, max: 512, default: 72 } as const;

/** Sharp on any phone. */
const DENSITY = 3;

/** `#RGB`, `#RRGGBB` or `#RRGGBBAA` as RRGGBBAA. */
export function rgbaDigits(color: string): string {
  const digits = color.length === 4 ? color.slice(1).replace(/./g, "$&$&") : color.slice(1);
  return digits.padEnd(8, "F").toUpperCase();
}

/** The address of an icon as a PNG, for formats that cannot draw paths. `side` is the size it is shown at. */
export function iconUrl(baseUrl: string, name: string, color: string, side: number): string {
  const size = Math.min(ICON_PIXELS.max, Math.max(ICON_PIXELS.min, Math.ceil(side * DENSITY)));
  const file = `${encodeURIComponent(name)}.png`;
  return `${baseUrl.replace(/\/$/, "")}${ICON_PATH}${file}?color=${rgbaDigits(color)}&size=${size}`;
}

/** The address of one of the templates' SVG drawings as a PNG. Any other address stays as it is. */
export function bitmapUrl(baseUrl: string, src: string): string {
  const base = baseUrl.replace(/\/$/, "");
  const art = src.startsWith(base) && /^\/art\/([\w-]+)\.svg$/.exec(src.slice(base.length))?.[1];
  return art ? `${base}${ICON_PATH}art/${art}.png` : src;
}
