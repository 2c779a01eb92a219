import fc from "fast-check";

/** For every key of a style, values that differ from its default. */
export const STYLE_SAMPLES = {
  width: [120, "fill", "hug", "40%"],
  height: [60, "fill", "50%"],
  weight: [2, 0.5],
  minWidth: [340, 120],
  maxWidth: [90],
  minHeight: [80],
  maxHeight: [15],
  aspectRatio: [2],
  padding: [6, { start: 9, top: 2 }],
  margin: [5, { end: 7 }],
  gap: [10],
  wrap: [true],
  align: ["end", "center"],
  justify: ["end", "center", "between"],
  anchor: ["bottom-end", "center", "top"],
  offset: [{ x: -4, y: 6 }],
  radius: [7, { topStart: 12 }],
  transition: [{ type: "fade" }],
  opacity: [0.5],
  color: ["#123456", { light: "#0A0", dark: "#00AA0080" }],
  background: ["#FEDCBA", { gradient: ["#F00", "#00F"], angle: 30 }, { image: "https://example.com/a.png" }],
  border: [{ width: 2, color: "#654321" }],
  shadow: [{ y: 2, blur: 8 }],
  fontSize: [21],
  fontWeight: [800, 650],
  fontFamily: ["Georgia"],
  lineHeight: [2],
  letterSpacing: [1.5],
  italic: [true],
  textAlign: ["end"],
  underline: [true],
  strike: [true],
  maxLines: [1],
  textStyle: ["$title"],
};

const open = [{ type: "open", url: "myapp://sale" }];

const LEAVES = [
  { type: "text", text: "Hi" },
  { type: "text", text: "A sentence that is long enough to wrap on a phone of any size" },
  {
    type: "text",
    text: [{ text: "Two " }, { text: "linked words", style: { fontWeight: 700 }, onTap: open }],
  },
  { type: "image", src: "https://example.com/a.png" },
  { type: "icon", icon: "star" },
  { type: "button", text: "Shop", icon: "heart", onTap: open },
  { type: "divider" },
  { type: "spacer" },
  { type: "progress", value: 30 },
];
const CONTAINERS = [
  ...["row", "row", "column", "column", "stack", "stack", "scroller", "carousel", "tabs"].map((type) => ({
    type,
  })),
  { type: "scroller", vertical: true },
  { type: "grid", columns: 2 },
];

const entries = Object.entries(STYLE_SAMPLES).flatMap(([key, values]) => values.map((value) => [key, value]));
const sizes = entries.filter(([key]) => key === "width" || key === "height");
const style = fc
  .array(fc.constantFrom(...entries, ...sizes, ...sizes, ...sizes), { maxLength: 4 })
  .map((picked) => Object.fromEntries(picked));

function styled(depth) {
  const leaf = fc.tuple(fc.constantFrom(...LEAVES), style).map(([keys, style]) => ({ ...keys, style }));
  if (depth === 0) return leaf;
  const container = fc
    .tuple(fc.constantFrom(...CONTAINERS), style, fc.array(styled(depth - 1), { maxLength: 4 }))
    .map(([keys, style, children]) => ({ ...keys, style, children, fallback: "hide" }));
  return fc.oneof(leaf, container, container);
}

/** Static cards in which any style meets any other, whether or not that makes sense. Their nodes have no ids yet. */
export const styledCards = fc
  .array(styled(3), { minLength: 1, maxLength: 2 })
  .map((children) => ({ schemaVersion: 2, root: { type: "column", children } }));
