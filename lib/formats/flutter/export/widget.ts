import type { Json } from "../../../card/values";
import type { SentField } from "./forms";

/** Left, top, right and bottom. A plan is mirrored already. */
export type Insets = [number, number, number, number];

/** -1 is the start or the top, and 1 the end or the bottom. */
export type Step = -1 | 0 | 1;
export interface Alignment {
  x: Step;
  y: Step;
}

export interface TextStyle {
  color?: string;
  fontSize?: number;
  fontWeight?: number;
  fontFamily?: string;
  fontStyle?: "italic" | "normal";
  height?: number;
  letterSpacing?: number;
  decoration?: "underline" | "lineThrough" | "none";
}

export interface Span {
  text: string;
  style: TextStyle;
  onTap?: HostAction[];
}

export interface Decoration {
  color?: string;
  /** `angle` is CSS's. */
  gradient?: { colors: string[]; angle: number };
  /** Clockwise from the top left. */
  radius?: Insets;
  shadow?: { color: string; offset: { dx: number; dy: number }; blurRadius: number };
  /** Inside the edge and over the content. It takes no space. */
  border?: { color: string; width: number };
}

interface Constraints {
  minWidth?: number;
  maxWidth?: number;
  minHeight?: number;
  maxHeight?: number;
}

interface Edges {
  left?: number;
  top?: number;
  right?: number;
  bottom?: number;
}

/** What the host app is asked to do: one of a card's actions, or to fetch the address of an event. */
export type HostAction = { type: string } & Record<string, Json | undefined>;

/** A card's request, which the renderer makes itself. */
export interface Post {
  url: string;
  token: string;
  /** Sealed. */
  request: string;
  fields: SentField[];
  onSuccess: HostAction[];
  onError: HostAction[];
}

/** What a gesture does. At most one of its steps is a request. */
export type Steps = (HostAction | Post)[];

export function splitSteps(steps: Steps): [post: Post | undefined, others: HostAction[]] {
  const isHanded = (step: Steps[number]): step is HostAction => "type" in step;
  return [steps.find((step) => !isHanded(step)) as Post | undefined, steps.filter(isHanded)];
}

/** The part of a field that takes input. */
export type Control = { tint?: string } & (
  | {
      type: "input";
      id: string;
      value: string;
      placeholder?: string;
      keyboard?: string;
      secret: boolean;
      lines: { least: number; most: number };
      maxLength?: number;
      disabled?: boolean;
      readOnly?: boolean;
      autoFocus?: boolean;
      style: TextStyle;
      /** Each is a regular expression that the text must match. */
      patterns: { rule: string; message: string }[];
    }
  | { type: "checkbox" | "switch"; id: string; value: boolean }
  | { type: "radio"; value: string }
  | { type: "slider"; id: string; value: number; min: number; max: number; divisions: number }
);

export type CrossAlignment = "start" | "center" | "end";
export type MainAlignment = CrossAlignment | "spaceBetween";
export type Direction = "horizontal" | "vertical";

/** A card laid out by Flutter's rules. Stac and Duit each spell it their own way. Colours are #AARRGGBB. */
export type Widget =
  | {
      kind: "flex";
      direction: Direction;
      main: MainAlignment;
      cross: CrossAlignment | "stretch";
      size: "min" | "max";
      spacing: number;
      children: Widget[];
    }
  | {
      kind: "wrap";
      direction: Direction;
      main: MainAlignment;
      cross: CrossAlignment;
      spacing: number;
      children: Widget[];
    }
  | { kind: "stack"; alignment: Alignment; fit: "loose" | "passthrough"; children: Widget[] }
  | { kind: "expanded" | "flexible"; flex: number; child: Widget }
  | { kind: "positioned"; edges: Edges; child: Widget }
  /** As small as its child wherever its constraints allow. */
  | { kind: "align"; alignment: Alignment; child: Widget }
  | { kind: "fraction"; width?: number; height?: number; child: Widget }
  | { kind: "sized"; width?: number; height?: number; child?: Widget }
  | { kind: "constrained"; constraints: Constraints; child: Widget }
  | { kind: "padding"; insets: Insets; child: Widget }
  | { kind: "decorated"; decoration: Decoration; child: Widget }
  | { kind: "aspectRatio"; ratio: number; child: Widget }
  | { kind: "intrinsicWidth" | "intrinsicHeight"; child: Widget }
  | { kind: "opacity"; opacity: number; child: Widget }
  | { kind: "gesture"; onTap?: Steps; onLongPress?: Steps; child: Widget }
  | { kind: "semantics"; label?: string; button?: boolean; child: Widget }
  | { kind: "scroll"; direction: Direction; padding: Insets; child: Widget }
  | {
      kind: "text";
      spans: Span[];
      style: TextStyle;
      align: CrossAlignment;
      maxLines?: number;
      label?: string;
    }
  | { kind: "image"; src: string; fit: "cover" | "contain" | "fill"; label?: string }
  | { kind: "custom"; component: string; props: Record<string, Json> }
  | ({ kind: "control" } & Control)
  | { kind: "radios"; id: string; value: string; child: Widget }
  /** Around all of a card's fields. */
  | { kind: "form"; child: Widget }
  | { kind: "pages" | "tabPages"; children: Widget[] }
  | { kind: "tabs"; length: number; child: Widget }
  | { kind: "tabBar"; titles: string[]; style: TextStyle; tint?: string; scrolls: boolean };

export type WidgetOf<Kind extends Widget["kind"]> = Widget & { kind: Kind };

export const BLANK: Widget = { kind: "sized" };
export const TOP_START: Alignment = { x: -1, y: -1 };

export function positionedFill(child: Widget): Widget {
  return { kind: "positioned", edges: { left: 0, top: 0, right: 0, bottom: 0 }, child };
}

/** Layers that get the constraints of the whole. */
export function layered(...children: Widget[]): Widget {
  return { kind: "stack", alignment: TOP_START, fit: "passthrough", children };
}

/** Takes its room, but is neither seen nor read out. */
export function unseen(child: Widget): Widget {
  return { kind: "opacity", opacity: 0, child };
}

export function padded(insets: Insets, child: Widget): Widget {
  return insets.some(Boolean) ? { kind: "padding", insets, child } : child;
}

/** Flutter's name for an alignment. With `sides`, its directional one. */
export function alignmentName({ x, y }: Alignment, sides = ["Left", "Right"]): string {
  const across = [sides[0], "Center", sides[1]][x + 1];
  return x === 0 && y === 0 ? "center" : `${["top", "center", "bottom"][y + 1]}${across}`;
}

/** Where a gradient at this CSS angle, a multiple of 45, begins and ends. */
export function gradientEnds(angle: number): { begin: string; end: string } {
  const radians = (angle * Math.PI) / 180;
  const [x, y] = [Math.round(Math.sin(radians)), Math.round(-Math.cos(radians))];
  const at = (sign: number): string => alignmentName({ x: (sign * x) as Step, y: (sign * y) as Step });
  return { begin: at(-1), end: at(1) };
}

/** One number where all four agree. */
export function briefly(four: Insets): number | Insets {
  return four.every((value) => value === four[0]) ? four[0] : four;
}
