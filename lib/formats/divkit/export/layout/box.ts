import type { Flow } from "../../../../card/nodes/define";
import { mainAxisOf, sizeWithin, type Axis } from "../../../../card/sizing";
import { note, type Item } from "../build";
import { across } from "../div";
import { liveAt, numberAt, percentageOf } from "../live";
import { orElse, asNumber } from "../script/value";
import { clamped, minus, plus, ROUNDING, times, type Amount } from "./amount";
import { ICON_SIDE, widthsOf } from "./widths";

/** A wrapper of a fixed width around a node that hugs, up to `most`. */
interface Cell {
  size: Amount;
  most: Amount;
}

/** How a node gets its size along one axis, in terms that DivKit has or that can be built from them. */
export type Extent =
  | { type: "fixed"; size: Amount }
  | { type: "hug"; least?: Amount; most?: Amount; rigid?: boolean; cell?: Cell }
  /** `padded` needs a wrapper, since DivKit adds padding to a share. */
  | { type: "fill"; weight?: number; padded?: boolean }
  /** All the room there is, up to a width. */
  | { type: "upTo"; size: number; least?: Amount; cell?: Cell }
  | { type: "percent"; percent: number }
  | { type: "ratio"; ratio: number };

/** What a node needs to know of the room inside its parent. */
export interface Parent {
  flow: Flow;
  /** By our layout rules. */
  hugs: Record<Axis, boolean>;
  /** Its size depends on its children's, so theirs cannot be worked out from it. */
  loose: Record<Axis, boolean>;
  /** Its size where that follows from the card alone. */
  known: Partial<Record<Axis, Amount>>;
  /** Its size, measured in the app if need be. */
  size(axis: Axis): Amount;
  /** An estimate of its width on a small phone. */
  room: number;
  wraps?: boolean;
  scrolls?: boolean;
  /** It has one child. */
  single?: boolean;
}

/** The least and the greatest size. A ratio carries the height's over to a width that hugs too. */
export function limitsOf(
  { node: { type, style = {} } }: Item,
  axis: Axis,
): [number | undefined, number | undefined] {
  const { minWidth, maxWidth, minHeight, maxHeight, aspectRatio, width = "hug", height = "hug" } = style;
  if (axis === "height") return [minHeight, maxHeight];
  if (!aspectRatio || width !== "hug" || height !== "hug" || type === "image") return [minWidth, maxWidth];
  return [
    minWidth ?? (minHeight && minHeight * aspectRatio),
    maxWidth ?? (maxHeight && maxHeight * aspectRatio),
  ];
}

export const isLimited = (item: Item, axis: Axis): boolean =>
  limitsOf(item, axis).some((limit) => limit !== undefined);

/** The size that our rules ask for, with any live value in it. */
type Wanted = "fill" | "hug" | { size: Amount } | { percent: Amount };

function wantedBy(item: Item, axis: Axis, parent: Parent): Wanted {
  const size = sizeWithin(item.node, axis, parent.flow, parent.hugs[axis]);
  if (typeof size === "number") return { size: numberAt(item, `style.${axis}`, size) };
  const tree = liveAt(item.node, `style.${axis}`);
  const live = tree && !parent.hugs[axis] && percentageOf(tree);
  if (!live) return size === "fill" || size === "hug" ? size : { percent: parseFloat(size) };
  const { as, sure } = asNumber(item.scope.value(live));
  return { percent: clamped(orElse(as.number, sure, "0.0"), 0, 100) };
}

/** A node's sizes in its parent. */
export class Box {
  readonly extent: Record<Axis, Extent>;
  readonly wanted: Record<Axis, Wanted>;
  /** An estimate of its width on a small phone. */
  room: number;
  /** The variables that DivKit writes its measured size into. */
  provider?: Record<string, string>;

  constructor(
    readonly item: Item,
    readonly parent: Parent,
  ) {
    this.wanted = { width: wantedBy(item, "width", parent), height: wantedBy(item, "height", parent) };
    this.extent = { width: this.extentAlong("width"), height: this.extentAlong("height") };
    this.room = this.estimate();
    this.keepRatio();
  }

  margin(axis: Axis): number {
    return across(this.item.node.style?.margin, axis);
  }

  padding(axis: Axis): number {
    return across(this.item.node.style?.padding, axis);
  }

  loose(axis: Axis): boolean {
    const { type } = this.extent[axis];
    return type === "hug" || ((type === "fill" || type === "percent") && this.parent.loose[axis]);
  }

  known(axis: Axis): Amount | undefined {
    const extent = this.extent[axis];
    if (extent.type === "fixed") return extent.size;
    const from = extent.type === "ratio" ? this.known("width") : this.parent.known[axis];
    if (from === undefined) return undefined;
    if (extent.type === "ratio") return times(from, 1 / extent.ratio);
    return extent.type === "fill" && !this.parent.wraps && axis !== mainAxisOf(this.parent.flow)
      ? minus(from, this.margin(axis))
      : undefined;
  }

  /** Its size, measured in the app if need be. Until then the variable holds a guess. */
  size(axis: Axis): Amount {
    const known = this.known(axis);
    if (known !== undefined) return known;
    const guess = axis === "width" && !this.loose(axis) ? Math.round(this.room) : 0;
    const name = ((this.provider ??= {})[`${axis}_variable_name`] ??= this.item.build.program.variable(
      axis,
      "integer",
      guess,
    ));
    return `toNumber(${name})`;
  }

  /** The room inside it. */
  inside(flow: Flow): Parent {
    const { extent } = this;
    const known = (axis: Axis): Amount | undefined => {
      const size = this.known(axis);
      return size === undefined ? undefined : minus(size, this.padding(axis));
    };
    const proportional = this.item.node.style?.aspectRatio !== undefined;
    const hugs = (axis: Axis, other: Axis): boolean =>
      extent[axis].type === "hug" ||
      (this.wanted[axis] === "hug" && !(proportional && this.wanted[other] !== "hug"));
    return {
      flow,
      hugs: { width: hugs("width", "height"), height: hugs("height", "width") },
      loose: { width: this.loose("width"), height: this.loose("height") },
      known: { width: known("width"), height: known("height") },
      size: (axis) => minus(this.size(axis), this.padding(axis)),
      room: Math.max(0, this.room - this.padding("width")),
    };
  }

  exactly(axis: Axis, size: Amount): Extent {
    const [least, most] = limitsOf(this.item, axis);
    const within = clamped(size, least, most);
    return {
      type: "fixed",
      size: typeof within === "number" ? Math.max(within, this.padding(axis)) : within,
    };
  }

  /** Gives up a size that DivKit cannot work out. */
  hugInstead(axis: Axis, what: string): Extent {
    note(this.item, `DivKit cannot work out ${what}, so this node hugs its content there.`);
    return this.hugging(axis);
  }

  /** The parent's room, less this node's margins. */
  private offered(axis: Axis): Amount {
    return minus(this.parent.size(axis), this.margin(axis));
  }

  /** Hugs, and grows to a size that is measured around it. A fixed size could keep its parent from ever growing. */
  private growingTo(axis: Axis, size: Amount): Extent {
    const [least, most] = limitsOf(this.item, axis);
    return { ...this.content(axis), least: clamped(minus(size, ROUNDING), least, most) };
  }

  private extentAlong(axis: Axis): Extent {
    const wanted = this.wanted[axis];
    if (wanted === "hug") return this.hugging(axis);
    if (wanted === "fill") return this.filling(axis);
    if ("size" in wanted) return this.exactly(axis, wanted.size);
    const { parent } = this;
    const { percent } = wanted;
    const alone =
      axis === "width" && (parent.flow !== "row" || parent.single) && !parent.wraps && !parent.scrolls;
    const plain = !this.margin(axis) && !isLimited(this.item, axis);
    if (alone && plain && typeof percent === "number" && parent.known[axis] === undefined)
      return { type: "percent", percent };
    const size = times(parent.size(axis), times(percent, 0.01));
    if (!parent.loose[axis]) return this.exactly(axis, size);
    note(
      this.item,
      `DivKit takes a percentage of a ${axis} that depends on its content only as the least ${axis}.`,
    );
    return this.growingTo(axis, size);
  }

  private filling(axis: Axis): Extent {
    const { parent } = this;
    const [least, most] = limitsOf(this.item, axis);
    const limited = isLimited(this.item, axis);
    if (axis === mainAxisOf(parent.flow)) {
      if (parent.loose[axis] && limited)
        return this.hugInstead(axis, `a limit on sharing a ${axis} that depends on its content`);
      if (parent.scrolls && !parent.loose[axis] && (limited || this.margin(axis)))
        return this.exactly(axis, parent.size(axis));
      // The line works out the limits of those that fill along it.
      return { type: "fill", weight: this.item.node.style?.weight ?? 1 };
    }
    if (!limited || parent.wraps) return { type: "fill" };
    if (parent.loose[axis]) return this.growingTo(axis, this.offered(axis));
    if (axis === "width" && most !== undefined && parent.known.width === undefined)
      return { type: "upTo", size: Math.max(most, least ?? 0), least };
    return this.exactly(axis, this.offered(axis));
  }

  /** As large as its content, within its limits. */
  private content(axis: Axis): Extract<Extent, { type: "hug" | "upTo" }> {
    const { node, ink, build } = this.item;
    const [least, most] = limitsOf(this.item, axis);
    if (axis === "height" || !["icon", "image", "video"].includes(node.type))
      return { type: "hug", least, most };
    const boxed = this.wanted.width !== "hug" && (this.wanted.height !== "hug" || node.style?.aspectRatio);
    const size =
      node.type === "icon"
        ? this.iconSide() + this.padding(axis)
        : boxed
          ? 0
          : widthsOf(node, ink, build).most;
    return {
      type: "upTo",
      size: clamped(size, least, most) as number,
      least: least ?? (this.padding(axis) || undefined),
    };
  }

  private hugging(axis: Axis): Extent {
    const { item, parent } = this;
    const { node, ink, build } = item;
    if (isBlank(item)) return this.exactly(axis, clamped(this.padding(axis), ...limitsOf(item, axis)));
    const room = parent.room - this.margin(axis);
    const icon = node.type === "icon" ? this.iconSide() + this.padding(axis) : undefined;
    if (icon !== undefined && (axis === "height" || icon <= room + 0.01)) return this.exactly(axis, icon);
    const content = this.content(axis);
    if (axis === "height" || parent.flow !== "row") return content;
    const widths = widthsOf(node, ink, build);
    const [least, most] = limitsOf(item, axis);
    if (parent.scrolls && content.type === "hug")
      return {
        ...content,
        rigid: true,
        most: widths.most > room && !parent.loose.width ? clamped(this.offered(axis), undefined, most) : most,
      };
    if (node.style?.minWidth !== undefined || parent.wraps || parent.single || !widths.least) return content;
    // We shrink nothing in a row below its longest word, unless that is wider than the whole row.
    const word = clamped(icon ?? Math.ceil(widths.least * 10 + 1) / 10, least, most) as number;
    if (word > room + 1) return { ...content, least: clamped(this.offered(axis), undefined, word) };
    return content.type === "hug" && widths.least > widths.most - 1
      ? { ...content, rigid: true }
      : { ...content, least: word };
  }

  /** The side of an icon's drawing: the largest square inside the sizes that it is given. */
  iconSide(): number {
    const sides = (["width", "height"] as const).flatMap((axis) => {
      const size = this.item.node.style?.[axis];
      return typeof size === "number" ? [Math.max(0, size - this.padding(axis))] : [];
    });
    return sides.length > 0 ? Math.min(...sides) : ICON_SIDE;
  }

  private estimate(): number {
    const { width } = this.extent;
    const { width: wanted } = this.wanted;
    const room = Math.max(0, this.parent.room - this.margin("width"));
    if (width.type === "fixed" && typeof width.size === "number") return width.size;
    const share =
      typeof wanted === "object" && "percent" in wanted && typeof wanted.percent === "number"
        ? wanted.percent / 100
        : 1;
    const content =
      wanted === "hug" ? widthsOf(this.item.node, this.item.ink, this.item.build).most : Infinity;
    return clamped(Math.min(room * share, content), ...limitsOf(this.item, "width")) as number;
  }

  private keepRatio(): void {
    const { node } = this.item;
    const { wanted, extent } = this;
    const picture =
      node.type === "image"
        ? node.size && node.size.width / node.size.height
        : node.type === "video"
          ? 16 / 9
          : undefined;
    const ratio = node.style?.aspectRatio ?? picture;
    if (ratio === undefined) return;
    if (wanted.height === "hug") {
      // A picture's own shape is that of the room inside the padding.
      const inner = node.type === "image" && !node.style?.aspectRatio;
      const limited = isLimited(this.item, "height");
      const height = (): Amount =>
        times(minus(this.size("width"), inner ? this.padding("width") : 0), 1 / ratio);
      const padding = inner ? this.padding("height") : 0;
      extent.height =
        limited || (inner && node.style?.padding)
          ? this.exactly("height", plus(height(), padding))
          : { type: "ratio", ratio };
    } else if (wanted.width === "hug" && picture === undefined && node.type !== "image") {
      if (this.loose("height"))
        return note(
          this.item,
          "DivKit cannot take a width from a height that fills, so this node's ratio sets only its least height.",
        );
      const size = times(this.size("height"), ratio);
      const capped = typeof size === "number" && size > this.parent.room - this.margin("width");
      extent.width = capped
        ? { type: "upTo", size: clamped(size, ...limitsOf(this.item, "width")) as number }
        : this.exactly("width", size);
    }
  }
}

/** Nothing in it takes any room. */
export function isBlank({ node }: Item): boolean {
  if (node.type === "text") return !node.text?.length && !node.live;
  if (node.type === "row" || node.type === "column" || node.type === "stack") return !node.children?.length;
  return node.type === "spacer" || node.type === "divider" || node.type === "progress";
}

/** By estimate it is narrower than its longest word or its padding, or wider than its parent. */
export function isCramped({ item, room, parent }: Box): boolean {
  const { least } = widthsOf(item.node, item.ink, item.build);
  return !parent.scrolls && !isBlank(item) && (least > room + 1 || room > parent.room + 1);
}
