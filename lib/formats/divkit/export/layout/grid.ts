import type { DeliveredOf } from "../../../../resolve/delivered";
import { note, type Item } from "../build";
import { blank, container, fixed, gapOf, insets, MATCH, VERTICAL, WRAP, type Div } from "../div";
import { childrenOf } from "../items";
import { minus, ROUNDING, times, type Amount } from "./amount";
import { Box, type Parent } from "./box";

export function grid(item: Item<DeliveredOf<"grid">>, box: Box): Div {
  const { columns = 2, style: { gap = 0, align = "start", justify = "start" } = {} } = item.node;
  const whole = box.inside("grid");
  const column = (width: Amount): Amount => times(minus(width, gap * (columns - 1)), 1 / columns);
  const children = childrenOf(item);
  const reflows = children.some(({ shown }) => shown) && !whole.loose.width;
  const parent: Parent = {
    ...whole,
    loose: { width: whole.loose.width, height: true },
    known: { width: whole.known.width === undefined ? undefined : column(whole.known.width) },
    room: column(whole.room) as number,
  };
  const stretches = !reflows && (!whole.loose.width || children.length <= columns);
  const cells = children.map((child) => {
    // A cell's height is that of its row, which only the app knows.
    let measured: string | undefined;
    const rowHeight = (): Amount =>
      `toNumber(${(measured ??= item.build.program.variable("height", "integer", 0))})`;
    const own = new Box(child, {
      ...parent,
      size: (axis) => (axis === "width" ? column(whole.size(axis)) : rowHeight()),
    });
    if (own.extent.height.type === "fill" && !stretches)
      own.extent.height = own.hugInstead("height", "the height of this grid's rows");
    const div = item.build.draw(own);
    const fills = own.wanted.height === "fill";
    const height = div.height?.type === "match_parent" || (measured && stretches) ? MATCH : WRAP;
    return container("overlap", [div], {
      width: MATCH,
      height,
      alignment_vertical: VERTICAL[fills ? "start" : align],
      content_alignment_vertical: height === MATCH && !fills ? VERTICAL[align] : undefined,
      layout_provider: measured && { height_variable_name: measured },
      visibility: div.visibility,
    });
  });
  const content_alignment_vertical = justify === "start" ? undefined : VERTICAL[justify];

  if (reflows) {
    for (const cell of cells) cell.width = fixed(column(minus(whole.size("width"), ROUNDING)));
    const gaps = { separator: gapOf(gap, "width"), line_separator: gapOf(gap, "height") };
    return container("horizontal", cells, { layout_mode: "wrap", ...gaps, content_alignment_vertical });
  }
  if (children.some(({ shown }) => shown))
    note(item, "In DivKit a hidden node leaves its cell empty in a grid that hugs.");
  for (const cell of cells) cell.visibility = undefined;
  while (cells.length === 0 || cells.length % columns !== 0) cells.push(blank(MATCH, fixed(0)));
  if (whole.loose.width)
    return container("vertical", [evenGrid(cells, columns, gap)], { content_alignment_vertical });
  const rows = Array.from({ length: cells.length / columns }, (_, row) =>
    container("horizontal", cells.slice(row * columns, (row + 1) * columns), {
      width: MATCH,
      separator: gapOf(gap, "width"),
    }),
  );
  return container("vertical", rows, { separator: gapOf(gap, "height"), content_alignment_vertical });
}

/** Only DivKit's own grid makes columns as wide as the widest. It has no gaps, so each cell takes an equal part as margins. */
function evenGrid(cells: Div[], columns: number, gap: number): Div {
  const items = cells.map((cell, index) => {
    const at = index % columns;
    const margins = {
      start: (gap * at) / columns,
      end: (gap * (columns - 1 - at)) / columns,
      top: index < columns ? 0 : gap,
    };
    return { ...cell, margins: insets(margins) };
  });
  return { type: "grid", column_count: columns, width: MATCH, items };
}
