import { column, row, stack, text } from "@/lib/testing/cards";
import { boxesIn, expect, test } from "../support/editor";

const box = (id, style) => ({ id, type: "spacer", style: { height: 10, ...style } });
const styled = (style) => ({ style: { width: 300, ...style } });

/** Each rule of the format's layout, with the boxes that it gives as x, y, width and height. */
const RULES = [
  [
    "siblings that fill share by weight, and sizes include padding",
    row(
      "r1",
      [
        box("fixed", { width: 60 }),
        box("one", { width: "fill", padding: { start: 40 } }),
        box("three", { width: "fill", weight: 3 }),
      ],
      styled({ gap: 20 }),
    ),
    { fixed: [0, 0, 60, 10], one: [80, 0, 50, 10], three: [150, 0, 150, 10] },
  ],
  [
    "fixed sizes never shrink",
    row("r2", [box("big", { width: 200 }), box("bigger", { width: 220 })], styled()),
    { big: [0, 0, 200, 10], bigger: [200, 0, 220, 10] },
  ],
  [
    "a spacer fills, a divider stands upright in a row, and an icon is 20 plus its padding",
    row(
      "r3",
      [
        { id: "icon", type: "icon", icon: "x", style: { padding: 5 } },
        { id: "gap", type: "spacer" },
        { id: "line", type: "divider" },
      ],
      styled(),
    ),
    { icon: [0, 0, 30, 30], gap: [30, 0, 269, 0], line: [299, 0, 1, 30] },
  ],
  [
    "inside a parent that hugs, fill stretches across and hugs along, and a percentage hugs",
    column(
      "r4",
      [
        box("wide", { width: 120 }),
        box("across"),
        box("along", { height: "fill", width: "50%", padding: 4 }),
      ],
      { style: { width: "hug" } },
    ),
    { r4: [0, 0, 120, 28], across: [0, 10, 120, 10], along: [0, 20, 8, 8] },
  ],
  [
    "percentages, margins, limits and ratios",
    column(
      "r5",
      [
        box("half", { width: "50%" }),
        box("capped", { maxWidth: 100 }),
        box("inset", { margin: 10, height: "hug", aspectRatio: 4 }),
      ],
      styled({ align: "center" }),
    ),
    { half: [75, 0, 150, 10], capped: [100, 10, 100, 10], inset: [10, 30, 280, 70] },
  ],
  [
    "a stack anchors and offsets, and a border takes no space",
    stack(
      "r6",
      [
        box("corner", { width: 20, anchor: "bottom-end", offset: { x: -5 } }),
        box("middle", { width: 20, anchor: "center" }),
        box("cover", { width: "fill", height: "fill" }),
      ],
      styled({ height: 100, padding: 10, border: { width: 6 } }),
    ),
    { corner: [265, 80, 20, 10], middle: [140, 45, 20, 10], cover: [10, 10, 280, 80] },
  ],
  [
    "a grid has equal columns, and a button is 44 high",
    {
      id: "r7",
      type: "grid",
      columns: 3,
      ...styled({ gap: 15 }),
      children: [
        box("g1"),
        { id: "g2", type: "button", text: "Go" },
        box("g3", { height: "fill" }),
        box("g4"),
      ],
    },
    { g2: [105, 0, 90, 44], g3: [210, 0, 90, 44], g4: [0, 59, 90, 10] },
  ],
  [
    "text that hugs wraps when it runs out of room, up to its last line",
    row(
      "r8",
      [
        box("beside", { width: 100 }),
        text("words", { text: "word ".repeat(60), style: { fontSize: 10, lineHeight: 2, maxLines: 3 } }),
      ],
      styled(),
    ),
    { words: [100, 0, 200, 60] },
  ],
  [
    "a row wraps, and spreads what is on a line",
    row(
      "r9",
      ["w1", "w2", "w3"].map((id) => box(id, { width: 120 })),
      styled({ wrap: true, gap: 4, justify: "between" }),
    ),
    { w2: [180, 0, 120, 10], w3: [0, 14, 120, 10] },
  ],
];

test("the renderer follows the format's layout rules", async ({ editor }) => {
  await editor.open(
    column(
      "card",
      RULES.map(([, node]) => node),
    ),
  );
  const drawn = new Map((await boxesIn(editor.frame())).map(({ id, box }) => [id, box]));
  for (const [rule, node, expected] of RULES) {
    const [left, top] = drawn.get(node.id);
    const relative = ([x, y, ...size]) => [x - left, y - top, ...size];
    expect
      .soft(Object.fromEntries(Object.keys(expected).map((id) => [id, relative(drawn.get(id))])), rule)
      .toEqual(expected);
  }
});
