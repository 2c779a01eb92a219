/** Red, green, blue and alpha from 0 to 1, with the colours multiplied by alpha, as browsers blend them. */
export type Pixel = readonly [number, number, number, number];

export const CLEAR: Pixel = [0, 0, 0, 0];
export const BLACK: Pixel = [0, 0, 0, 1];
export const WHITE: Pixel = [1, 1, 1, 1];
/** What cannot be read, such as another site's picture. It spreads to whatever lets it show through. */
export const UNKNOWN: Pixel = [NaN, NaN, NaN, 1];

export function fromBytes(red = 0, green = 0, blue = 0, alpha = 255): Pixel {
  return fade([red / 255, green / 255, blue / 255, 1], alpha / 255);
}

/** Reads a card's hex colour, or the rgb() and rgba() of a computed style. */
export function parseColor(text: string): Pixel {
  if (text.startsWith("#")) {
    const digits = text.length === 4 ? text.replace(/\w/g, "$&$&") : text;
    return fromBytes(...(digits.match(/\w\w/g) ?? []).map((pair) => parseInt(pair, 16)));
  }
  const [red, green, blue, alpha = 1] = (text.match(/[\d.]+/g) ?? []).map(Number);
  return fromBytes(red, green, blue, alpha * 255);
}

/** The colour without its alpha. */
export function opaque([red, green, blue, alpha]: Pixel): Pixel {
  return alpha === 0 ? BLACK : [red / alpha, green / alpha, blue / alpha, 1];
}

export function toHex(pixel: Pixel): string {
  const pair = (value: number): string =>
    Math.round(value * 255)
      .toString(16)
      .padStart(2, "0");
  return `#${opaque(pixel).slice(0, 3).map(pair).join("").toUpperCase()}`;
}

export function fade(pixel: Pixel, opacity: number): Pixel {
  return opacity === 0 ? CLEAR : mix(CLEAR, pixel, opacity);
}

export function mix(a: Pixel, b: Pixel, share: number): Pixel {
  const channel = (index: 0 | 1 | 2 | 3): number => a[index] + (b[index] - a[index]) * share;
  return [channel(0), channel(1), channel(2), channel(3)];
}

export function over(top: Pixel, bottom: Pixel): Pixel {
  const rest = 1 - top[3];
  if (rest < 1e-9) return top;
  const channel = (index: 0 | 1 | 2 | 3): number => top[index] + bottom[index] * rest;
  return [channel(0), channel(1), channel(2), channel(3)];
}

function luminance([red, green, blue]: Pixel): number {
  const linear = (value: number): number =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** WCAG's contrast ratio of two opaque colours, from 1 to 21. */
export function contrastOf(a: Pixel, b: Pixel): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}
