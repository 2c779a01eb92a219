const fixed = (value: number) => ({ type: "fixed", value });
const box = (x: number, y: number, width: number, height: number) => ({
  absoluteBoundingBox: { x, y, width, height },
});
const solid = (r: number, g: number, b: number) => [{ type: "SOLID", color: { r, g, b, a: 1 } }];

/** A like button, with templates that inherit, a variable and a state. */
export const DIVKIT = {
  templates: {
    label: { type: "text", font_size: 16, line_height: 20, $text: "words" },
    title: { type: "label", font_size: 20, line_height: 25, font_weight: "bold" },
    pill: {
      type: "label",
      width: { type: "wrap_content" },
      text_color: "#FFFFFF",
      paddings: { left: 14, right: 14, top: 8, bottom: 8 },
      border: { corner_radius: 18 },
      background: [{ type: "solid", color: "#FF4F46E5" }],
      $actions: "does",
    },
  },
  card: {
    log_id: "offer",
    variables: [{ name: "likes", type: "integer", value: 7 }],
    states: [
      {
        state_id: 0,
        div: {
          type: "container",
          paddings: { left: 16, right: 16, top: 16, bottom: 16 },
          background: [{ type: "solid", color: "#EEF2FF" }],
          items: [
            { type: "title", words: "Spring “sale”, it’s on" },
            { type: "separator", height: fixed(8), delimiter_style: { color: "#00000000" } },
            {
              type: "label",
              id: "count",
              words: "@{likes} likes, @{likes / 2} each",
              transform: { rotation: 3 },
            },
            {
              type: "state",
              div_id: "like",
              margins: { top: 8 },
              states: [
                {
                  state_id: "off",
                  div: {
                    type: "pill",
                    words: "Like",
                    does: [
                      { log_id: "count", url: "div-action://set_variable?name=likes&value=@{likes + 1}" },
                      { log_id: "like", url: "div-action://set_state?state_id=0/like/on" },
                    ],
                  },
                },
                { state_id: "on", div: { type: "pill", words: "Liked" } },
              ],
            },
          ],
        },
      },
    ],
  },
};

export const figmaText = (characters: string, more = {}) => ({
  type: "TEXT",
  name: characters,
  characters,
  fills: solid(0, 0, 0),
  style: {
    fontFamily: "Inter",
    fontSize: 16,
    fontWeight: 400,
    lineHeightPx: 24,
    textAutoResize: "WIDTH_AND_HEIGHT",
  },
  ...box(116, 216, 80, 24),
  ...more,
});

export const FIGMA_FRAME = {
  type: "FRAME",
  name: "Offer",
  layoutMode: "VERTICAL",
  layoutSizingHorizontal: "FIXED",
  layoutSizingVertical: "HUG",
  itemSpacing: 12,
  ...{ paddingTop: 16, paddingRight: 16, paddingBottom: 16, paddingLeft: 16 },
  cornerRadius: 12,
  fills: solid(1, 1, 1),
  ...box(100, 200, 360, 168),
  children: [
    figmaText("Half price", {
      characterStyleOverrides: [1, 1, 1, 1],
      styleOverrideTable: { 1: { fontWeight: 700 } },
    }),
    figmaText("Draft", { visible: false }),
    {
      type: "FRAME",
      name: "Picture",
      layoutSizingHorizontal: "FILL",
      fills: [{ type: "IMAGE", imageRef: "abc", scaleMode: "FILL" }],
      ...box(116, 252, 328, 100),
      children: [
        figmaText("New", { constraints: { horizontal: "RIGHT", vertical: "TOP" }, ...box(396, 260, 40, 24) }),
        {
          type: "INSTANCE",
          name: "Icon / Arrow Right",
          ...box(124, 320, 24, 24),
          children: [{ type: "VECTOR", strokes: solid(1, 0, 0) }],
        },
      ],
    },
  ],
};

export const FIGMA = {
  name: "Spring",
  document: {
    type: "DOCUMENT",
    children: [
      {
        type: "CANVAS",
        children: [FIGMA_FRAME, { ...FIGMA_FRAME, name: "Terms", children: [figmaText("Small print")] }],
      },
    ],
  },
};

const component = (type: string, properties: Record<string, string>, children: object[] | null = null) => ({
  type,
  properties: Object.entries(properties).map(([name, value]) => ({ name, type: "string", value })),
  children,
});

export const YOSEF = component("elementGroup", { orientation: "vertical", padding: "8" }, [
  component("text", {
    text: "Olá",
    textSize: "24",
    textStyle: "bold",
    textColor: "#80FF0000",
    margin: "4, 0, 2, 0",
  }),
  component("button", { text: "Sim", action: "accept", ripple: "on" }),
]);
