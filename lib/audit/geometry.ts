import { CORNERS, expand } from "../card/sides";
import type { DeliveredStyle } from "../card/style";
import { CLEAR, fromBytes, mix, type Pixel } from "./color";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface Bitmap {
  width: number;
  height: number;
  data: ArrayLike<number>;
}

export function intersection(a: Box, b: Box): Box | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** How far `inner` reaches past `outer`, across and down. */
export function overhang(inner: Box, outer: Box): Point {
  return {
    x: Math.max(outer.x - inner.x, inner.x + inner.width - outer.x - outer.width),
    y: Math.max(outer.y - inner.y, inner.y + inner.height - outer.y - outer.height),
  };
}

export function contains(box: Box, { x, y }: Point, radius?: DeliveredStyle["radius"]): boolean {
  const [left, top] = [x - box.x, y - box.y];
  const [right, bottom] = [box.width - left, box.height - top];
  const [across, down] = [Math.min(left, right), Math.min(top, bottom)];
  if (across < 0 || down < 0) return false;
  if (!radius) return true;
  const corner = `${top < bottom ? "top" : "bottom"}${left < right ? "Start" : "End"}` as const;
  const round = Math.min(expand(CORNERS, radius)[corner], box.width / 2, box.height / 2);
  return across >= round || down >= round || Math.hypot(round - across, round - down) <= round;
}

/** A CSS linear gradient with evenly spread stops. */
export function gradientAt(stops: readonly Pixel[], angle: number, box: Box, { x, y }: Point): Pixel {
  const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
  const length = Math.abs(box.width * sin) + Math.abs(box.height * cos);
  const along = ((x - box.x - box.width / 2) * sin - (y - box.y - box.height / 2) * cos) / length + 0.5;
  const position = Math.min(1, Math.max(0, along)) * (stops.length - 1);
  const [from = CLEAR, to = from] = stops.slice(Math.floor(position));
  return mix(from, to, position % 1);
}

/** A picture centred in a box. `fit` is cover, contain, or anything else for stretched. */
export function bitmapAt({ width, height, data }: Bitmap, fit: string, box: Box, { x, y }: Point): Pixel {
  const stretched = [box.width / width, box.height / height] as const;
  const even = fit === "cover" ? Math.max(...stretched) : fit === "contain" && Math.min(...stretched);
  const column = Math.floor((x - box.x - box.width / 2) / (even || stretched[0]) + width / 2);
  const row = Math.floor((y - box.y - box.height / 2) / (even || stretched[1]) + height / 2);
  if (column < 0 || row < 0 || column >= width || row >= height) return CLEAR;
  const at = (row * width + column) * 4;
  return fromBytes(data[at], data[at + 1], data[at + 2], data[at + 3]);
}
