import type { DeliveredOf } from "../../../../resolve/delivered";
import { note, type Item } from "../build";
import { CLEAR, container, fixed, horizontal, MATCH, VERTICAL, WRAP, type Div } from "../div";
import { childrenOf } from "../items";
import { lengthOf, minus } from "../layout/amount";
import { Box } from "../layout/box";
import type { Parent } from "../layout/extent";
import { textAt } from "../live";
import { colorOf, paintAt, type Paint } from "../paint";
import { computed, escaped } from "../script/code";
import { typed } from "../script/program";

const DOTS_HEIGHT = 24;
const BAR_HEIGHT = 44;

const faded = ({ code }: Paint, alpha: number): string => computed(`setColorAlpha(${code}, ${alpha})`);

/** The children, each knowing how it is turned to. */
function stopsOf(item: Item, within: string): Item[] {
  return childrenOf(item).map((child, index) => ({ ...child, trail: [...child.trail, { within, index }] }));
}

/** Each child as the only one of a column. `taken` is the height that the dots or the bar need. */
function pagesOf(item: Item, box: Box, children: Item[], taken: number): Div[] {
  const { align = "start", justify = "start" } = item.node.style ?? {};
  const whole = box.inside("column");
  const allFill = children.every(({ node }) => node.style?.height === "fill");
  const parent: Parent = {
    ...whole,
    hugs: { ...whole.hugs, height: whole.hugs.height && (item.node.type === "tabs" || allFill) },
    known: { width: whole.known.width },
    size: (axis) => minus(whole.size(axis), axis === "height" ? taken : 0),
  };
  if (children.some(({ shown }) => shown))
    note(item, "DivKit's web renderer leaves an empty page where one is hidden.");
  return children.map((child) => {
    const div = item.build.draw(new Box(child, parent), align);
    const placed = justify === "center" || justify === "end";
    const stretches =
      !whole.hugs.height || div.height?.type === "match_parent" || (placed && item.node.type === "carousel");
    return container("vertical", [div], {
      width: MATCH,
      height: stretches ? MATCH : WRAP,
      content_alignment_horizontal: horizontal(align, item),
      content_alignment_vertical: placed ? VERTICAL[justify] : undefined,
      visibility: div.visibility,
    });
  });
}

function dots({ ink }: Item, pager_id: string, gap: number): Div {
  const dot = (width: number, alpha: number): object => ({
    type: "rounded_rectangle",
    item_width: fixed(width),
    item_height: fixed(7),
    corner_radius: fixed(4),
    background_color: faded(ink.color, alpha),
  });
  return {
    type: "indicator",
    pager_id,
    height: fixed(DOTS_HEIGHT),
    margins: { top: lengthOf(gap) },
    active_shape: dot(16, 0.9),
    inactive_shape: dot(7, 0.3),
    items_placement: { type: "default", space_between_centers: fixed(DOTS_HEIGHT) },
  };
}

export function carousel(item: Item<DeliveredOf<"carousel">>, box: Box): Div {
  const { node, build } = item;
  const { program } = build;
  const { gap = 0 } = node.style ?? {};
  const id = `/${program.name("pager")}`;
  const children = stopsOf(item, id);
  if (children.length === 0) return container("vertical", []);
  const dotted = !node.hideDots && children.length > 1;
  if (node.autoplay) {
    const timer = program.name("autoplay");
    const turn = typed("scroll_by", { id, item_count: 1, overflow: "ring" });
    program.timers.push({ id: timer, tick_interval: Math.round(node.autoplay * 1000), tick_actions: [turn] });
    program.start.push(typed("timer", { id: timer, action: "start" }));
    note(item, "In DivKit a carousel keeps turning while it is touched, and ignores reduced motion.");
  }
  const pager = {
    type: "pager",
    id,
    height: box.inside("column").hugs.height ? WRAP : MATCH,
    layout_mode: { type: "percentage", page_width: { type: "percentage", value: 100 } },
    item_spacing: fixed(gap),
    items: pagesOf(item, box, children, dotted ? DOTS_HEIGHT + gap : 0),
  };
  return container("vertical", dotted ? [pager, dots(item, id, gap)] : [pager]);
}

export function tabs(item: Item<DeliveredOf<"tabs">>, box: Box): Div {
  const { node, ink, build } = item;
  const { gap = 0 } = node.style ?? {};
  const id = `/${build.program.name("tabs")}`;
  const children = stopsOf(item, id);
  if (children.length === 0) return container("vertical", []);
  note(item, "DivKit draws tabs as pills from the start, not as a bar that they share.");
  const tint = paintAt(item, "tint", node.tint, ink.color);
  const lineHeight = Math.min(BAR_HEIGHT, 2 * Math.round(ink.size * 0.65));
  const padding = (BAR_HEIGHT - lineHeight) / 2;
  const pages = pagesOf(item, box, children, BAR_HEIGHT + gap);
  const div = {
    type: "tabs",
    id,
    height: box.inside("column").hugs.height ? WRAP : MATCH,
    dynamic_height: 1,
    title_paddings: { start: 0, end: 0, top: 0, bottom: lengthOf(gap) },
    tab_title_style: {
      font_size: lengthOf(ink.size),
      font_family: ink.family && escaped(ink.family),
      font_weight: "bold",
      line_height: lineHeight,
      paddings: { start: 12, end: 12, top: padding, bottom: padding },
      corner_radius: 10,
      active_text_color: colorOf(tint),
      active_background_color: faded(tint, 0.12),
      inactive_text_color: colorOf(ink.color),
      inactive_background_color: CLEAR,
    },
    items: children.map((child, index) => ({
      title: textAt(child, "tab", child.node.tab || `${index + 1}`),
      div: pages[index],
    })),
  };
  return container("vertical", [div]);
}

export function scroller(item: Item<DeliveredOf<"scroller">>, box: Box): Div {
  const { vertical, snap, style: { gap = 0, align = "start", justify = "start" } = {} } = item.node;
  const id = `/${item.build.program.name("gallery")}`;
  const children = stopsOf(item, id);
  if (children.length === 0) return container("vertical", []);
  if (justify !== "start")
    note(item, "DivKit starts a scroller's items at its start, also where they all fit.");
  const parent = { ...box.inside(vertical ? "column" : "row"), scrolls: true };
  return {
    type: "gallery",
    id,
    orientation: vertical ? "vertical" : "horizontal",
    item_spacing: lengthOf(gap),
    cross_content_alignment: align,
    scroll_mode: snap ? "paging" : undefined,
    items: children.map((child) => item.build.draw(new Box(child, parent), align)),
  };
}
