import type { Color } from "../card/color";
import { colorSchema } from "../card/color";
import type { Drawing } from "../card/icon";
import type { Live } from "../card/live";
import { isDataAt, isUrlAt } from "../card/templates";
import { own } from "../card/values";
import { mapResults } from "../expression/fold";
import type { Literal } from "../expression/tree";
import { absoluteUrl, resolveColor, type Surroundings } from "./style";

export function drawingOf(name: unknown, { library }: Surroundings): Drawing | undefined {
  const paths = typeof name === "string" && own(library.icons, name);
  return paths ? { viewBox: 24, strokeWidth: 2, paths } : undefined;
}

/** An address that is joined from parts is made absolute through its first. */
function withBase(address: Live["value"], baseUrl: string): Live["value"] {
  if (address.op === "value")
    return typeof address.value === "string"
      ? { op: "value", value: absoluteUrl(address.value, baseUrl) }
      : address;
  if (!("args" in address) || !["text", "+", "?:", "??", "||"].includes(address.op)) return address;
  const joins = address.op === "text" || address.op === "+";
  const begins = (index: number): boolean => (joins ? index === 0 : address.op !== "?:" || index > 0);
  return {
    ...address,
    args: address.args.map((arg, index) => (begins(index) ? withBase(arg, baseUrl) : arg)),
  };
}

/** Resolves the brand colours, icons and files that a live value chooses between, as it does those of a fixed one. */
export function resolveLive({ path, value }: Live, surroundings: Surroundings): Live[] {
  const each = (change: (result: Literal) => unknown): Live["value"] =>
    mapResults(value, (result) => change(result) as Literal);
  if (isDataAt(path)) return [{ path, value }];
  if (path.length === 1 && path[0] === "icon")
    return [
      { path, value },
      { path: ["drawing"], value: each((name) => drawingOf(name, surroundings) ?? null) },
    ];
  if (isUrlAt(path)) return [{ path, value: withBase(value, surroundings.baseUrl) }];
  const paints = path.some((step) => step === "color" || step === "background" || step === "tint");
  const paint = (color: Literal): unknown =>
    colorSchema.safeParse(color).success ? resolveColor(color as Color, surroundings.library.brand) : color;
  return [{ path, value: paints ? each(paint) : value }];
}
