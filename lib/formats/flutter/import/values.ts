import type { Side } from "../../../card/sides";
import { isRecord, withoutUndefined } from "../../../card/values";
import type { LooseStyle } from "../../import/importer";
import type { Source } from "../../import/source";
import { colorOf } from "./colors";

export type Position = "start" | "center" | "end";
export interface Alignment {
  x: Position;
  y: Position;
}

export const CENTER: Alignment = { x: "center", y: "center" };
export const ROUND = 9999;

/** The table's value for a name. Duit also takes a name's place in Flutter's order, which is the table's. */
export function choice<T>(source: Source, table: Record<string, T>): T | undefined {
  return typeof source.value === "number" ? Object.values(table)[source.value] : source.pick(table);
}

/** A length, which may be "infinity". */
export function lengthOf(source: Source): number | undefined {
  const endless = /^(?:double\.)?(?:infinit[ey]|maxFinite)$/i.test(
    typeof source.value === "string" ? source.value : "",
  );
  const length = endless ? Infinity : source.number();
  return length !== undefined && length >= 10_000 ? Infinity : length;
}

export function insetsOf(source: Source): Record<Side, number> | undefined {
  if (!source.exists) return undefined;
  if (isRecord(source.value)) {
    const side = (axis: string, ...names: [string, ...string[]]): number =>
      source.at(...names, axis, "all").number() ?? 0;
    return {
      ...{ top: side("vertical", "top"), bottom: side("vertical", "bottom") },
      ...{ start: side("horizontal", "left", "start"), end: side("horizontal", "right", "end") },
    };
  }
  const numbers = source.items().map((item) => item.number() ?? 0);
  const [a = 0, b = a, c = 0, d = 0] = numbers;
  return numbers.length > 2
    ? { start: a, top: b, end: c, bottom: d }
    : { start: b, top: a, end: b, bottom: a };
}

export function radiusOf(source: Source): unknown {
  const corner = (value: Source): number | undefined =>
    isRecord(value.value) ? value.at("radius", "all", "circular", "x").number() : lengthOf(value);
  const corners = Array.isArray(source.value)
    ? source.items()
    : ["topLeft", "topRight", "bottomLeft", "bottomRight"].map((key) => source.at(key));
  if (!corners.some(({ exists }) => exists)) return corner(source);
  const [topStart, topEnd, bottomStart, bottomEnd] = corners.map(corner);
  return { topStart, topEnd, bottomEnd, bottomStart };
}

export function alignmentOf(source: Source): Alignment | undefined {
  const position = (value = 0): Position => (value < -1 / 3 ? "start" : value > 1 / 3 ? "end" : "center");
  if (isRecord(source.value) || Array.isArray(source.value)) {
    const [x, y] = Array.isArray(source.value)
      ? source.items()
      : [source.at("dx", "x"), source.at("dy", "y")];
    source.approximated("The alignment is moved to the nearest side or corner.");
    return { x: position(x?.number()), y: position(y?.number()) };
  }
  const name = source.text();
  if (name === undefined) return undefined;
  const [, down, across] = /^(top|center|bottom)(Left|Start|Center|Right|End|)$/.exec(name) ?? [];
  if (!down) return source.leftOut(`A card has no alignment like “${name.slice(0, 40)}”.`);
  return {
    x:
      across === "Left" || across === "Start"
        ? "start"
        : across === "Right" || across === "End"
          ? "end"
          : "center",
    y: down === "top" ? "start" : down === "bottom" ? "end" : "center",
  };
}

export function fitOf(source: Source): string | undefined {
  if (["fitWidth", "fitHeight", "none"].some((fit) => fit === source.value))
    source.approximated("The picture is made to cover its box.");
  const [cover, contain] = ["cover", "contain"];
  return choice(source, {
    fill: "fill",
    contain,
    cover,
    fitWidth: cover,
    fitHeight: cover,
    none: cover,
    scaleDown: contain,
  });
}

export function sideOf(source: Source): LooseStyle["border"] {
  const width = source.at("width").number() ?? 1;
  if (!isRecord(source.value) || !width || source.at("style", "borderStyle").text() === "none")
    return undefined;
  return { width, color: colorOf(source.at("color")) ?? "#000000" };
}

function borderOf(source: Source): LooseStyle["border"] {
  const sides = ["top", "right", "bottom", "left"]
    .map((key) => source.at(key))
    .filter(({ exists }) => exists);
  if (sides.length > 0 && sides.length < 4)
    return source.leftOut("A card has no border on some sides alone.");
  const all = source.at("side", "borderSide", "all");
  return sideOf(sides[0] ?? (all.exists ? all : source));
}

function gradientOf(source: Source): LooseStyle["background"] {
  const colors = source
    .at("colors")
    .items()
    .flatMap((color) => colorOf(color) ?? []);
  if (colors.length < 2) return colors[0];
  if (/radial|sweep/.test(source.at("gradientType", "type").text() ?? ""))
    source.approximated("The gradient is made linear.");
  const stops = source.at("stops").items();
  if (stops.some((stop, at) => Math.abs((stop.number() ?? 0) - at / (stops.length - 1)) > 0.01))
    source.approximated("The gradient's colours are spread evenly.");
  const steps = { start: -1, center: 0, end: 1 };
  const begin = alignmentOf(source.at("begin")) ?? { x: "start", y: "center" };
  const end = alignmentOf(source.at("end")) ?? { x: "end", y: "center" };
  const radians = Math.atan2(steps[end.x] - steps[begin.x], steps[begin.y] - steps[end.y]);
  const turned = radians + (source.at("rotationAngle").number() ?? 0);
  return { gradient: colors, angle: (Math.round((turned * 180) / Math.PI) + 360) % 360 };
}

function shadowOf(source: Source): LooseStyle["shadow"] {
  const [first, second] = source.items();
  second?.leftOut("A card's node has one shadow.");
  if (!first) return undefined;
  if (first.at("spreadRadius").number()) first.approximated("A card's shadow does not spread.");
  const offset = first.at("offset");
  return {
    ...{ x: offset.at("dx", "x").number(), y: offset.at("dy", "y").number() },
    ...{ blur: first.at("blurRadius").number(), color: colorOf(first.at("color")) ?? "#000000" },
  };
}

export function decorationOf(source: Source): LooseStyle {
  const image = source.at("image");
  const picture = image.exists
    ? { image: image.at("src", "url").text() ?? "", fit: fitOf(image.at("fit")) }
    : undefined;
  const fills = [picture, gradientOf(source.at("gradient")), colorOf(source.at("color"))].filter(Boolean);
  if (fills.length > 1)
    source.approximated("A card's node has one background, so only the uppermost is kept.");
  const [radius, circle] = [radiusOf(source.at("borderRadius")), source.at("shape").value === "circle"];
  const style = withoutUndefined({
    background: fills[0],
    radius: circle ? ROUND : radius,
    border: borderOf(source.at("border")),
    shadow: shadowOf(source.at("boxShadow")),
  });
  source.ignore("type");
  source.reportUnread();
  return style;
}

/** The corners and the outline of a ShapeBorder. */
export function shapeOf(source: Source): LooseStyle {
  const round = /circle|stadium/i.test(source.at("type", "borderType").text() ?? "");
  return withoutUndefined({
    radius: round ? ROUND : source.exists ? (radiusOf(source.at("borderRadius")) ?? 0) : undefined,
    border: sideOf(source.at("side", "borderSide")),
  });
}

/** A shadow like that of Material at this elevation. */
export function elevated(elevation: number | undefined): LooseStyle {
  return elevation ? { shadow: { y: elevation, blur: elevation * 3, color: "#00000033" } } : {};
}
