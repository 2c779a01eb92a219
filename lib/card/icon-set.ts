import { icons, type IconNode } from "lucide";

type Shape = IconNode[number];

const round = (value: number): number => Math.round(value * 1000) / 1000;

function ellipsePath(cx: number, cy: number, rx: number, ry: number): string {
  const half = (dx: number): string => `a${rx} ${ry} 0 1 0 ${round(dx)} 0`;
  return `M${round(cx - rx)} ${cy}${half(2 * rx)}${half(-2 * rx)}z`;
}

function rectPath(x: number, y: number, width: number, height: number, rx: number, ry: number): string {
  const [w, h] = [round(width - 2 * rx), round(height - 2 * ry)];
  const arc = (dx: number, dy: number): string => (rx ? `a${rx} ${ry} 0 0 1 ${dx} ${dy}` : "");
  return `M${round(x + rx)} ${y}h${w}${arc(rx, ry)}v${h}${arc(-rx, ry)}h${-w}${arc(-rx, -ry)}v${-h}${arc(rx, -ry)}z`;
}

/** Every shape becomes a path, so that a renderer needs one drawing call. */
function toPath([tag, attributes]: Shape): string {
  const n = (name: string, fallback = name): number => Number(attributes[name] ?? attributes[fallback] ?? 0);
  switch (tag) {
    case "path":
      return String(attributes.d);
    case "circle":
    case "ellipse":
      return ellipsePath(n("cx"), n("cy"), n("rx", "r"), n("ry", "r"));
    case "rect": {
      const [rx, ry] = [Math.min(n("rx", "ry"), n("width") / 2), Math.min(n("ry", "rx"), n("height") / 2)];
      return rectPath(n("x"), n("y"), n("width"), n("height"), rx, ry);
    }
    case "line":
      return `M${n("x1")} ${n("y1")}L${n("x2")} ${n("y2")}`;
    case "polyline":
    case "polygon":
      return `M${attributes.points}${tag === "polygon" ? "z" : ""}`;
    default:
      throw new Error(`No path is known for an icon's <${tag}>.`);
  }
}

/** The package exports ShoppingBag, Grid2x2 and ArrowUp01 for shopping-bag, grid-2x2 and arrow-up-0-1. */
function lucideName(exported: string): string {
  return exported
    .replace(/(?<=.)(?=[A-Z])|(?<=[a-zA-Z])(?<!\dx)(?=\d)/g, "-")
    .replace(/(?<=^Arrow-(?:Up|Down)-\d)(?=\d$)/, "-")
    .toLowerCase();
}

/** Every icon's paths by name. It is large: the studio loads it lazily. */
export const ICON_SET: Record<string, string[]> = Object.fromEntries(
  Object.entries(icons).map(([name, shapes]) => [lucideName(name), shapes.map(toPath)]),
);
