import type { DeliveredSpan } from "../../../card/spans";
import type { DeliveredStyle } from "../../../card/style";
import { withoutUndefined } from "../../../card/values";
import type { DeliveredNode } from "../../../resolve/delivered";
import { hostActions } from "./actions";
import { FONT_SIZE, LINE_HEIGHT } from "./estimate";
import { colorOf, note, type Scene } from "./scene";
import type { Span, TextStyle, Widget } from "./widget";

/** A word with the spaces after it, or one character of a script that has no spaces, with its punctuation. */
const WORD =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}][\p{Po}\p{Pe}\p{M}ー]* *|[^ \p{sc=Han}\p{sc=Hira}\p{sc=Kana}]+ *| +/gu;

function ownStyle(node: DeliveredNode, style: DeliveredStyle, scene: Scene): TextStyle {
  const { color, fontSize, fontWeight, fontFamily, italic, underline, strike } = style;
  const { textLines } = scene.dialect;
  if (underline && !textLines) note(scene, node, "cannot underline text.");
  if (strike && !textLines) note(scene, node, "cannot strike text through.");
  if (underline && strike && textLines) note(scene, node, "cannot underline text that is struck through.");
  if (fontWeight && fontWeight % 100 !== 0) note(scene, node, "rounds a font's weight to a hundred.");
  return withoutUndefined({
    color: color && colorOf(color, scene),
    fontSize,
    fontWeight: fontWeight && Math.round(fontWeight / 100) * 100,
    fontFamily,
    fontStyle: italic === undefined ? undefined : italic ? "italic" : "normal",
    decoration: !textLines ? undefined : strike ? "lineThrough" : underline ? "underline" : undefined,
  });
}

/** Every key is written, or the app's theme would fill it in. */
export function textStyleOf(node: DeliveredNode, style: DeliveredStyle, scene: Scene): TextStyle {
  const { lineHeight: height = LINE_HEIGHT, letterSpacing = 0 } = style;
  const whole = { fontSize: FONT_SIZE, fontWeight: 400, ...scene.inherited, ...style };
  return { ...ownStyle(node, whole, scene), height, letterSpacing };
}

export function text(node: DeliveredNode, content: string | DeliveredSpan[], scene: Scene): Widget {
  const { textAlign: align = "start", maxLines } = node.style ?? {};
  const style = textStyleOf(node, node.style ?? {}, scene);
  const spans = (typeof content === "string" ? [{ text: content }] : content).map(
    (span: DeliveredSpan): Span => ({
      text: span.text,
      style: ownStyle(node, span.style ?? {}, scene),
      onTap: span.onTap?.length && !scene.measuring ? hostActions(span.onTap, node.id, scene) : undefined,
    }),
  );
  const label = (node.type === "text" && node.label) || undefined;
  const whole = spans.map((span) => span.text).join("");
  const [first] = spans;
  if (spans.every((span) => !span.onTap && JSON.stringify(span.style) === JSON.stringify(first?.style)))
    return {
      kind: "text",
      spans: [{ text: whole, style: {} }],
      style: { ...style, ...first?.style },
      align,
      maxLines,
      label,
    };
  if (scene.dialect.spans) return { kind: "text", spans, style, align, maxLines, label };
  if (maxLines) note(scene, node, "cannot cut off a text that mixes styles or holds links.");
  return { kind: "semantics", label: label ?? whole, child: wordByWord(spans, style, align) };
}

/** Without spans, a paragraph is its words in a Wrap. */
function wordByWord(spans: Span[], base: TextStyle, align: "start" | "center" | "end"): Widget {
  const paragraphs: Widget[][] = [[]];
  const word = (text: string, style: TextStyle): Widget => ({
    ...{ kind: "text", spans: [{ text, style: {} }], align: "start" },
    style: { ...base, ...style },
    label: "",
  });
  for (const { text, style, onTap } of spans)
    text.split("\n").forEach((part, at) => {
      if (at > 0) paragraphs.push([]);
      for (const piece of part.match(WORD) ?? [])
        paragraphs
          .at(-1)
          ?.push(onTap ? { kind: "gesture", onTap, child: word(piece, style) } : word(piece, style));
    });
  const wraps = paragraphs.map((words): Widget => ({
    ...{ kind: "wrap", direction: "horizontal", main: align, cross: "end", spacing: 0 },
    children: words.length > 0 ? words : [word("", {})],
  }));
  const [only, second] = wraps;
  return only && !second
    ? only
    : {
        kind: "flex",
        direction: "vertical",
        main: "start",
        cross: align,
        size: "min",
        spacing: 0,
        children: wraps,
      };
}
