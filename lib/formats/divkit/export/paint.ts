import type { DeliveredColor, Theme } from "../../../card/color";
import type { Fit } from "../../../card/image";
import { PHONE_PIXELS } from "../../../card/phone";
import { CORNERS, expand } from "../../../card/sides";
import { isRecord } from "../../../card/values";
import { mapResults, resultsOf } from "../../../expression/fold";
import type { Expression, Literal } from "../../../expression/tree";
import { bitmapUrl, rgbaDigits } from "../../icon-url";
import { note, type Build, type Item } from "./build";
import { CLEAR, type Div } from "./div";
import { clamped, lengthOf, times } from "./layout/amount";
import { flagAt, liveAt, numberAt } from "./live";
import { choice, computed, escaped, FAIL, firstOf, quoted, type Code } from "./script/code";
import { orElse } from "./script/value";

/** A colour: `code` gives it as #AARRGGBB. */
export interface Paint {
  code: Code;
  /** As we write it, where it never changes. */
  constant?: string;
}

const DIMMED = 0.45;

export const SCALES: Record<Fit, string> = { cover: "fill", contain: "fit", fill: "stretch" };

function argb(color: string): string {
  const digits = rgbaDigits(color);
  return `#${digits.slice(6)}${digits.slice(0, 6)}`;
}

/** The app may share a variable called `theme`. Without it the request's colour scheme holds. */
function byTheme({ context }: Build, light: Code, dark: Code): Code {
  return choice(`(theme !: '${context.colorScheme ?? "light"}') == 'dark'`, dark, light);
}

export function paintOf(color: DeliveredColor, build: Build): Paint {
  if (typeof color === "string") return { code: `'${argb(color)}'`, constant: color };
  return { code: byTheme(build, `'${argb(color.light)}'`, `'${argb(color.dark)}'`) };
}

export function colorOf({ code, constant }: Paint): string {
  return constant ? code.slice(1, -1) : computed(code);
}

export const isColor = (value: unknown): value is DeliveredColor =>
  typeof value === "string"
    ? /^#(?:[\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(value)
    : isRecord(value) && "light" in value;

const isChoiceOfValues = (tree: Expression): boolean =>
  tree.op === "value" || (tree.op === "?:" && tree.args.slice(1).every(isChoiceOfValues));

/** A colour from the state has its alpha last, and may be no colour at all. */
function reordered(text: Code): Code {
  const alphaFirst = `'#' + substring(${text}, 7, 9) + substring(${text}, 1, 7)`;
  const valid = `testRegex(${text}, ${quoted("^#([0-9a-fA-F]{3}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})$")})`;
  return choice(valid, choice(`len(${text}) == 9`, alphaFirst, text), FAIL);
}

export function paintAt(
  item: Item,
  path: string,
  initial: DeliveredColor | undefined,
  inherited: Paint,
): Paint {
  const still = initial ? paintOf(initial, item.build) : inherited;
  const tree = liveAt(item.node, path);
  if (!tree || !resultsOf(tree).every((result) => result === null || isColor(result))) return still;
  const plain = isChoiceOfValues(tree);
  const inTheme = (theme: Theme): Code => {
    const pick = (color: Literal): Literal => {
      const single = isColor(color) ? (typeof color === "string" ? color : color[theme]) : null;
      return single && plain ? argb(single) : single;
    };
    const { as, sure } = item.scope.value(mapResults(tree, pick));
    if (plain) return orElse(as.string, sure, inherited.code);
    return firstOf(as.string && reordered(as.string), still.code) as Code;
  };
  return { code: byTheme(item.build, inTheme("light"), inTheme("dark")) };
}

const NO_PAINT: Paint = { code: `'${CLEAR}'`, constant: CLEAR };

export const solid = (paint: Paint): object[] => [{ type: "solid", color: colorOf(paint) }];

/** The smallest copy of a picture that is sharp at this many pixels. */
export function sharpCopy(
  item: Item,
  src: string,
  sizes: { width: number; src: string }[] = [],
  pixels = PHONE_PIXELS,
): string {
  const address = bitmapUrl(
    item.build.context.baseUrl,
    sizes.find(({ width }) => width >= pixels)?.src ?? src,
  );
  if (/\.svg(?:[?#]|$)/i.test(address))
    note(
      item,
      "On Android and iOS, DivKit draws an SVG picture only if the app's loader can. Upload it to the image library.",
    );
  return escaped(address);
}

function backgroundOf(item: Item): object[] | undefined {
  const { background } = item.node.style ?? {};
  if (!background)
    return (
      liveAt(item.node, "style.background") && solid(paintAt(item, "style.background", undefined, NO_PAINT))
    );
  if (isColor(background)) return solid(paintAt(item, "style.background", background, NO_PAINT));
  if ("gradient" in background) {
    const colors = background.gradient.map((stop) => colorOf(paintOf(stop, item.build)));
    return [{ type: "gradient", colors, angle: (Math.round(90 - (background.angle ?? 180)) + 720) % 360 }];
  }
  const image_url = sharpCopy(item, background.image, background.sizes);
  return image_url ? [{ type: "image", image_url, scale: SCALES[background.fit ?? "cover"] }] : undefined;
}

/** DivKit's corners are left and right, whatever the direction. */
export function cornersOf(item: Item): object | undefined {
  const { radius } = item.node.style ?? {};
  if (typeof radius !== "object") {
    const amount = numberAt(item, "style.radius", radius ?? 0);
    return amount ? { corner_radius: lengthOf(amount) } : undefined;
  }
  const corners = expand(CORNERS, radius);
  const [start, end] = item.build.card.direction === "rtl" ? ["right", "left"] : ["left", "right"];
  const names = [`top-${start}`, `top-${end}`, `bottom-${end}`, `bottom-${start}`];
  return {
    corners_radius: Object.fromEntries(CORNERS.map((corner, at) => [names[at], lengthOf(corners[corner])])),
  };
}

function borderOf(item: Item): object | undefined {
  const { border, shadow } = item.node.style ?? {};
  const corners = cornersOf(item);
  if (!corners && !border && !shadow) return undefined;
  const stroke = border && {
    color: colorOf(paintAt(item, "style.border.color", border.color, NO_PAINT)),
    width: lengthOf(numberAt(item, "style.border.width", border.width ?? 1)),
  };
  const cast = shadow?.color && {
    has_shadow: 1,
    shadow: {
      color: colorOf(paintOf(shadow.color, item.build)),
      alpha: 1,
      blur: lengthOf(shadow.blur ?? 0),
      offset: { x: { value: shadow.x ?? 0 }, y: { value: shadow.y ?? 0 } },
    },
  };
  return { ...corners, stroke, ...cast };
}

export function isDisabled(item: Item): Code {
  return flagAt(item, "disabled", "disabled" in item.node && item.node.disabled);
}

function alphaOf(item: Item): number | string | undefined {
  const disabled = isDisabled(item);
  const dimming =
    disabled === "false" ? 1 : disabled === "true" ? DIMMED : choice(disabled, `${DIMMED}`, "1.0");
  const alpha = times(clamped(numberAt(item, "style.opacity", item.node.style?.opacity ?? 1), 0, 1), dimming);
  return alpha === 1 ? undefined : typeof alpha === "number" ? alpha : computed(alpha);
}

/** Gives a div its node's fill, edge and opacity. A radius clips. */
export function paint(div: Div, item: Item): void {
  div.background = backgroundOf(item) ?? div.background;
  div.border = borderOf(item);
  div.alpha = alphaOf(item);
  if (item.node.style?.radius && div.type === "container") div.clip_to_bounds = undefined;
}
