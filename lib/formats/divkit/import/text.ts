import { isEqual, withoutUndefined } from "../../../card/values";
import type { LooseNode, LooseStyle } from "../../import/importer";
import type { Source } from "../../import/source";
import { actionsOf } from "./actions";
import { alignmentOf, boxed } from "./box";
import type { Context, LooseAction } from "./context";
import { isLive, type Scope } from "./scope";

export const WEIGHTS = { light: 300, regular: 400, medium: 500, bold: 700 };
const LINES = { none: false, single: true };
const MOST_RANGES = 400;

function weightOf(holder: Source, scope: Scope): number | undefined {
  const [exact, word] = [holder.at("font_weight_value"), holder.at("font_weight")];
  return scope.fixed(exact).number() ?? scope.fixed(word).pick(WEIGHTS);
}

/** DivKit inherits nothing, so a text has all of its own type. Only black is left to the root. */
export function fontOf(holder: Source, scope: Scope): LooseStyle & { fontSize: number; lineHeight: number } {
  const fontSize = scope.fixed(holder.at("font_size")).number() || 12;
  const [weight, color] = [weightOf(holder, scope), scope.color(holder.at("text_color"))];
  holder.ignore("font_size_unit");
  return {
    fontSize,
    fontWeight: weight === 400 ? undefined : weight,
    fontFamily: scope.fixed(holder.at("font_family")).text(),
    // Rounded up, since 23.99 is drawn a pixel higher than 24.
    lineHeight:
      Math.ceil(((scope.fixed(holder.at("line_height")).number() || fontSize * 1.25) * 1000) / fontSize) /
      1000,
    letterSpacing: scope.number(holder.at("letter_spacing")) || undefined,
    color: color === "#000000" ? undefined : color,
  };
}

function linesOf(holder: Source, scope: Scope): LooseStyle {
  return {
    underline: scope.fixed(holder.at("underline")).pick(LINES),
    strike: scope.fixed(holder.at("strike")).pick(LINES),
  };
}

interface Range {
  start: number;
  end: number;
  style: LooseStyle;
  onTap: LooseAction[];
}

function rangeOf(range: Source, context: Context): Range {
  const { scope } = context;
  const [start = 0, end = Infinity] = ["start", "end"].map((key) => scope.fixed(range.at(key)).number());
  const style = {
    color: scope.color(range.at("text_color")),
    fontSize: scope.number(range.at("font_size")),
    fontWeight: weightOf(range, scope),
    ...linesOf(range, scope),
  };
  const onTap = actionsOf(range.at("actions"), context);
  range.ignore("font_size_unit");
  range.reportUnread();
  return { start, end, style: withoutUndefined(style), onTap };
}

/** Ranges may overlap, and the later one wins. */
function spansOf(text: string, ranges: Range[]): unknown {
  // A cut inside a character that takes two code units moves behind it.
  const place = (at: number): number => {
    const within = Math.min(text.length, Math.max(0, Math.round(at)));
    return within + Number(/[\udc00-\udfff]/.test(text[within] ?? ""));
  };
  const cuts = [
    ...new Set([0, text.length, ...ranges.flatMap(({ start, end }) => [place(start), place(end)])]),
  ].sort((a, b) => a - b);
  const spans = cuts.slice(1).map((end, index) => {
    const start = cuts[index] ?? 0;
    const over = ranges.filter((range) => place(range.start) <= start && place(range.end) >= end);
    const style: LooseStyle = Object.assign({}, ...over.map((range) => range.style));
    return {
      text: text.slice(start, end),
      style,
      onTap: over.findLast(({ onTap }) => onTap.length > 0)?.onTap,
    };
  });
  return spans.every(({ style, onTap }) => !onTap && isEqual(style, {})) ? text : spans;
}

function wordsOf(div: Source, context: Context): unknown {
  const [source, list] = [div.at("text"), div.at("ranges")];
  const [text, ranges] = [context.scope.text(source) ?? "", list.items()];
  if (ranges.length === 0) return text;
  list.spend(4 * Math.min(ranges.length, MOST_RANGES) ** 2);
  if (typeof text === "string" && ranges.length <= MOST_RANGES)
    return spansOf(
      text,
      ranges.map((range) => rangeOf(range, context)),
    );
  list.leftOut(
    isLive(source) ? "Ranges cannot be laid over a text that changes." : "There are too many ranges.",
  );
  return text;
}

export function textNode(div: Source, size: LooseStyle, context: Context): LooseNode {
  const { scope } = context;
  const [gradient] = div.at("text_gradient").at("colors").items();
  if (gradient) div.at("text_gradient").approximated("The text has the gradient's first colour.");
  for (const image of div.at("images").items()) image.leftOut("A card's text cannot hold a picture.");
  div.ignore("selectable", "min_hidden_lines");
  const font = fontOf(div, scope);
  const fitting =
    scope.fixed(div.at("auto_ellipsize")).flag() && typeof size.height === "number"
      ? Math.max(1, Math.floor(size.height / font.fontSize / font.lineHeight + 0.05))
      : undefined;
  const style = {
    ...font,
    ...linesOf(div, scope),
    ...(gradient && { color: scope.color(gradient) }),
    maxLines: scope.number(div.at("max_lines")) || fitting,
  };
  return alignedText(
    div,
    div.node("text", { text: wordsOf(div, context), style: { ...size, ...style } }),
    scope,
  );
}

/** A card's text starts at the top of its box, so one that sits lower gets a column around it. */
function alignedText(div: Source, node: LooseNode, scope: Scope): LooseNode {
  const [across, down] = ["horizontal", "vertical"].map((way) =>
    alignmentOf(div.at(`text_alignment_${way}`), scope),
  );
  const text = { ...node, style: { ...node.style, textAlign: across === "start" ? undefined : across } };
  const hasRoom = node.style?.height !== "hug" || node.style.minHeight !== undefined;
  return hasRoom && down && down !== "start" ? boxed(text, "column", { justify: down }) : text;
}
