import type { Axis } from "../../../card/sizing";
import type { LooseNode, LooseStyle } from "../../import/importer";
import type { Source } from "../../import/source";
import { alignmentOf, type Insets } from "./box";
import { itemsOf, stacked } from "./containers";
import type { Context, Placed } from "./context";
import type { Reader } from "./leaves";

/** From the first track to the one after the last. */
type Area = Record<Axis, [number, number]>;

interface Cell extends Area {
  item: Placed;
}

/** A track takes a share of what is left, or has a known length, or hugs. */
interface Track {
  weight: number;
  length?: number;
}

const MOST_TRACKS = 24;
const OTHER = { width: "height", height: "width" } as const;

function cellsOf(items: Placed[], columns: number, { scope }: Context): Cell[] {
  const filledTo = Array<number>(columns).fill(0);
  let [x, y] = [0, 0];
  return items.map((item) => {
    const span = (key: string, most: number): number =>
      Math.min(most, Math.max(1, Math.round(scope.fixed(item.div.at(key)).number() ?? 1)));
    const [across, down] = [span("column_span", columns), span("row_span", MOST_TRACKS)];
    while (x + across > columns || filledTo.slice(x, x + across).some((row) => row > y))
      [x, y] = x + across >= columns ? [0, y + 1] : [x + 1, y];
    filledTo.fill(y + down, x, x + across);
    return { item, width: [x, x + across], height: [y, y + down] };
  });
}

function around(style: LooseStyle, key: "margin" | "padding", axis: Axis): number {
  const { top = 0, end = 0, bottom = 0, start = 0 } = (style[key] ?? {}) as Partial<Insets>;
  return axis === "width" ? start + end : top + bottom;
}

/** A node's length with its margins, where that can be known without drawing it. */
function knownLength({ type, text, style = {} }: LooseNode, axis: Axis): number | undefined {
  const size = style[axis];
  if (typeof size === "number") return size + around(style, "margin", axis);
  const isOneLine =
    style.maxLines === 1 || (style.width === "hug" && typeof text === "string" && !/\s/.test(text));
  if (axis === "width" || type !== "text" || !isOneLine) return undefined;
  return (
    Number(style.fontSize) * Number(style.lineHeight) +
    around(style, "padding", axis) +
    around(style, "margin", axis)
  );
}

function tracksOf(cells: Cell[], axis: Axis, { scope }: Context): Track[] {
  const tracks: Track[] = [];
  const unknown = new Set<Track>();
  for (const {
    item,
    [axis]: [from, to],
  } of cells) {
    const size = item.div.at(axis);
    const fills = size.at("type").value === "match_parent";
    const weight = fills ? (scope.fixed(size.at("weight")).number() || 1) / (to - from) : 0;
    const length = knownLength(item.node, axis);
    for (let at = from; at < to; at++) {
      const track = (tracks[at] ??= { weight: 0 });
      track.weight = Math.max(track.weight, weight);
      if (to - from > 1) continue;
      if (length === undefined) unknown.add(track);
      else track.length = Math.max(track.length ?? 0, length);
    }
  }
  for (const track of unknown) delete track.length;
  return tracks;
}

/** The runs of tracks that no cell reaches out of, each with its cells. */
function bandsOf(cells: Cell[], axis: Axis): Cell[][] {
  const bands: Cell[][] = [];
  let end = -1;
  for (const cell of cells.toSorted((a, b) => a[axis][0] - b[axis][0])) {
    if (cell[axis][0] >= end) bands.push([]);
    bands.at(-1)?.push(cell);
    end = Math.max(end, cell[axis][1]);
  }
  return bands;
}

function sizeOver(tracks: Track[], axis: Axis): LooseStyle {
  const weight = tracks.reduce((sum, track) => sum + track.weight, 0);
  if (weight > 0) return { [axis]: "fill", weight };
  const length = tracks.reduce((sum, track) => sum + (track.length ?? NaN), 0);
  return { [axis]: Number.isNaN(length) ? "hug" : length };
}

interface Table {
  div: Source;
  tracks: Record<Axis, Track[]>;
  /** The way to cut first. */
  first: Axis;
}

/** Cuts an area into rows, those into cells, and so on for as long as spans leave more than one cell. */
function cut(cells: Cell[], area: Area, style: LooseStyle, table: Table): LooseNode {
  const { div, tracks, first } = table;
  const isShort = (axis: Axis): boolean =>
    axis === "width" && cells.some((cell) => cell.width[0] > area.width[0] || cell.width[1] < area.width[1]);
  const axis =
    [first, OTHER[first]].find((way) => bandsOf(cells, way).length > 1) ??
    (cells.length === 1 && isShort("width") ? "width" : undefined);
  if (!axis) {
    if (cells.length < 2)
      return div.node("stack", { style, children: stacked(cells.map(({ item }) => item)) });
    div.approximated("Cells whose spans interlock are placed one below another.");
    return div.node("column", { style, children: cells.map(({ item }) => item.node) });
  }
  const sizeOf = (from: number, to: number): LooseStyle => ({
    [OTHER[axis]]: "fill",
    ...sizeOver(tracks[axis].slice(from, to), axis),
  });
  const blank = (from: number, to: number): LooseNode[] =>
    from < to ? [div.node("spacer", { style: sizeOf(from, to) })] : [];
  let reached = area[axis][0];
  const children = bandsOf(cells, axis).flatMap((band) => {
    const [from, to] = [band[0]?.[axis][0] ?? 0, band.reduce((end, cell) => Math.max(end, cell[axis][1]), 0)];
    const before = blank(reached, from);
    reached = to;
    return [...before, cut(band, { ...area, [axis]: [from, to] }, sizeOf(from, to), table)];
  });
  return div.node(axis === "width" ? "row" : "column", {
    style,
    children: [...children, ...blank(reached, area[axis][1])],
  });
}

/** A card's grid has equal columns and no spans. Any other grid is built from rows and columns. */
export const grid: Reader = (div, size, context) => {
  const items = itemsOf(div, context).filter(({ node }) => node.visible !== false);
  const columns = Math.min(
    MOST_TRACKS,
    Math.max(1, Math.round(context.scope.fixed(div.at("column_count")).number() ?? 1)),
  );
  const cells = cellsOf(items, columns, context);
  const tracks = { width: tracksOf(cells, "width", context), height: tracksOf(cells, "height", context) };
  const [align, justify] = ["horizontal", "vertical"].map((way) =>
    alignmentOf(div.at(`content_alignment_${way}`), context.scope),
  );
  // Where the grid hugs there is nothing to share.
  for (const axis of ["width", "height"] as const)
    for (const track of size[axis] === "hug" ? tracks[axis] : []) track.weight = 0;
  const isPlain = (cell: Cell): boolean =>
    cell.width[1] - cell.width[0] + cell.height[1] - cell.height[0] === 2;
  const isEven = tracks.width.every(({ weight }) => weight > 0 && weight === tracks.width[0]?.weight);
  if (isEven && cells.every(isPlain) && size.height === "hug") {
    const inCell = (item: Placed): LooseNode =>
      item.horizontal || item.vertical
        ? div.node("stack", { style: { height: "fill" }, children: stacked([item]) })
        : item.node;
    return div.node("grid", { columns: tracks.width.length || 1, style: size, children: items.map(inCell) });
  }
  // Columns that hug only stay in line as columns, which in turn needs every row's height to be known.
  const hugs =
    tracks.width.some(({ weight, length }) => !weight && length === undefined) && tracks.height.length > 1;
  const first = hugs && tracks.height.every(({ length }) => length !== undefined) ? "width" : "height";
  if (hugs && first === "height")
    div.approximated("A column that hugs is as wide as each of its cells, and not as the widest.");
  const shares = (axis: Axis): string => (tracks[axis].some(({ weight }) => weight > 0) ? "fill" : "hug");
  const area: Area = { width: [0, tracks.width.length], height: [0, tracks.height.length] };
  const table = cut(
    cells,
    area,
    { width: align ? shares("width") : "fill", height: shares("height") },
    { div, tracks, first },
  );
  return div.node("column", { style: { ...size, align, justify }, children: [table] });
};
