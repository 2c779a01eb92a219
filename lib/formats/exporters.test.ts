import { describe, expect, test } from "vitest";
import { ACTIONS } from "../card/action";
import { definitionOf, DRAWN_TYPES } from "../card/nodes";
import { parseCard } from "../card/parse";
import { styleSchema } from "../card/style";
import { column, library, text } from "../testing/cards";
import { STYLE_SAMPLES } from "../testing/samples-of-keys";
import { exportCard, EXPORTERS } from "./exporters";

const track = [{ type: "track", name: "seen" }];
const two = () => [text("one"), text("two")];

/** Each type of node with what it needs, and another value for each of its own keys. */
const NODES = {
  text: [{ text: "Hello" }, { text: "Bye" }],
  image: [{ src: "https://example.com/a.png" }, { src: "https://example.com/b.png", fit: "contain" }],
  icon: [{ icon: "star" }, { icon: "heart" }],
  button: [{ text: "Shop" }, { text: "Buy", icon: "star", disabled: true }],
  divider: [{}, {}],
  spacer: [{}, {}],
  custom: [{ component: "Map" }, { component: "Chart", props: { zoom: 2 } }],
  column: [{ children: two() }, {}],
  row: [{ children: two() }, {}],
  stack: [{ children: two() }, {}],
  grid: [{ children: two() }, { columns: 3 }],
  carousel: [{ children: two() }, { hideDots: true, autoplay: 3 }],
  scroller: [{ children: two() }, { vertical: true, snap: true }],
  tabs: [{ children: two() }, { tint: "#123456" }],
  countdown: [
    { until: "2031-01-01T00:00:00Z" },
    { until: "2032-01-01T00:00:00Z", ended: "Over", onEnd: track },
  ],
  progress: [{ value: 30 }, { value: 40, max: 50 }],
  video: [
    { src: "https://example.com/a.mp4" },
    {
      src: "https://example.com/b.mp4",
      poster: "https://example.com/a.png",
      fit: "contain",
      autoplay: true,
      loop: true,
      muted: true,
      hideControls: true,
    },
  ],
};

const OLDER_TYPES = DRAWN_TYPES.filter((type) => definitionOf(type).schemaVersion < 3);

const FIELD_KEYS = {
  ...{ label: "Asked", hint: "Help", required: true, disabled: true, readOnly: true, autoFocus: true },
  ...{ onChange: track, tint: "#123456" },
};
const options = ["a", "b"];

/** The same for the fields that the formats have, besides what all fields share. */
const FIELDS = {
  textField: [{}, { kind: "password", value: "Hi", minLength: 2, maxLength: 5, placeholder: "Here" }],
  select: [{ options }, { options: ["c"], value: "b", multiple: true }],
  radio: [{ options }, { options: ["c"], value: "b" }],
  checkbox: [{}, { value: true }],
  switch: [{}, { value: true }],
  slider: [{ required: true }, { value: 7, min: 2, max: 9, step: 5 }],
  rating: [{}, { value: 2, max: 3 }],
};

const COMMON_KEYS = {
  label: "Spoken",
  onTap: track,
  onLongPress: track,
  onVisible: track,
  visible: "{{ state.on }}",
};

const TEXTS = ["text", "button", "countdown"];
const LINES = ["row", "column"];
const HOLDERS = [...LINES, "stack", "grid", "scroller", "tabs", "carousel"];

/** The types of node on which a key of the style has an effect. Any other key has one on all. */
const APPLIES = {
  ...{ gap: [...LINES, "grid", "scroller", "tabs", "carousel"], wrap: ["row"], align: LINES, justify: LINES },
  color: [...TEXTS, ...HOLDERS, "icon", "divider", "progress"],
  ...Object.fromEntries(["fontSize", "fontWeight", "fontFamily"].map((key) => [key, [...TEXTS, ...HOLDERS]])),
  ...Object.fromEntries(
    [
      "lineHeight",
      "letterSpacing",
      "italic",
      "textAlign",
      "underline",
      "strike",
      "maxLines",
      "textStyle",
    ].map((key) => [key, TEXTS]),
  ),
};

/** The parent and the style that a key needs in order to matter. */
function setting(key) {
  if (key === "anchor" || key === "offset") return ["stack", { width: 100, height: 40 }];
  if (key === "weight") return ["row", { width: "fill" }];
  if (key === "maxWidth" || key === "maxHeight") return ["column", { width: "fill", height: "fill" }];
  if (key === "height" || key === "justify") return ["column", { height: 100 }];
  return ["column", { width: key === "width" ? 200 : "hug", height: "hug" }];
}

describe.each(Object.keys(EXPORTERS))("%s drops nothing in silence", (format) => {
  function outcome(subject, parent = "column", cardKeys = {}) {
    const children = [{ id: "subject", ...subject }, text("beside", { style: { width: "fill" } })];
    const root = { id: "around", type: parent, style: { height: 300 }, children };
    const parsed = parseCard({ schemaVersion: 3, state: { on: true, list: [], map: {} }, ...cardKeys, root });
    expect(parsed.problems).toBeUndefined();
    const request = { now: "2030-01-01T00:00:00Z" };
    return exportCard(parsed.card, format, { library, baseUrl: "https://cards.example", request });
  }

  /** The card is refused for its format, or else its output or its notes differ. */
  function shows(before, after) {
    if (!after.served) return after.cause === "format";
    return JSON.stringify(before) !== JSON.stringify(after);
  }

  test("the samples cover every key", () => {
    expect(Object.keys(STYLE_SAMPLES).sort()).toEqual(Object.keys(styleSchema.shape).sort());
    for (const type of OLDER_TYPES) {
      const { standIn: _canvasOnly, ...keys } = definitionOf(type).keys;
      expect(Object.keys(NODES[type][1]).sort(), type).toEqual(Object.keys(keys).sort());
    }
  });

  test("of a style", () => {
    const silent = Object.entries(STYLE_SAMPLES).flatMap(([key, [value]]) => {
      const [parent, style] = setting(key);
      const node = (type, change) => ({ type, ...NODES[type][0], style: { ...style, ...change } });
      return (APPLIES[key] ?? OLDER_TYPES)
        .filter((type) => !shows(outcome(node(type), parent), outcome(node(type, { [key]: value }), parent)))
        .map((type) => `${key} of ${type}`);
    });
    expect(silent).toEqual([]);
  });

  test("of a node", () => {
    const silent = OLDER_TYPES.flatMap((type) => {
      const node = { type, ...NODES[type][0] };
      return Object.entries({ ...NODES[type][1], ...COMMON_KEYS })
        .filter(([key, value]) => !shows(outcome(node), outcome({ ...node, [key]: value })))
        .map(([key]) => `${key} of ${type}`);
    });
    expect(silent).toEqual([]);
  });

  test("of a field", () => {
    const silent = Object.entries(FIELDS).flatMap(([type, [keys, changes]]) =>
      Object.entries({ ...FIELD_KEYS, ...changes })
        .filter(([key, value]) => keys[key] !== value)
        .filter(
          ([key, value]) => !shows(outcome({ type, ...keys }), outcome({ type, ...keys, [key]: value })),
        )
        .map(([key]) => `${key} of ${type}`),
    );
    expect(silent).toEqual([]);
  });

  test("of the other nodes of schema version 3, which are refused", () => {
    const others = DRAWN_TYPES.filter(
      (type) => !OLDER_TYPES.includes(type) && !FIELDS[type] && type !== "form",
    );
    expect(others.map((type) => outcome({ type }).cause)).toEqual(others.map(() => "format"));
  });

  test("of a span", () => {
    const spans = (keys) => ({ type: "text", text: [{ text: "Plain " }, { text: "marked", ...keys }] });
    const styles = ["color", "fontSize", "fontWeight", "italic", "underline", "strike"];
    const changes = [{ onTap: track }, ...styles.map((key) => ({ style: { [key]: STYLE_SAMPLES[key][0] } }))];
    expect(changes.filter((keys) => !shows(outcome(spans()), outcome(spans(keys))))).toEqual([]);
  });

  test("of an action, a watcher or a timer", () => {
    const values = {
      url: "myapp://a",
      name: "tick",
      text: "Hi",
      target: "beside",
      key: "a",
      value: 1,
      items: [{ text: "One", do: track }],
    };
    const timers = [{ name: "tick", seconds: 1, paused: true, do: track }];
    const tapping = (actions, keys) =>
      outcome(column("subject", [], { onTap: [...track, ...actions] }), "column", keys);
    const silent = Object.entries(ACTIONS).filter(([type, { keys, required = {} }]) => {
      const given = Object.entries(values).filter(([key]) => key in keys || key in required);
      const path = { set: "on", put: "map", insert: "list", remove: "list" }[type];
      const around = type === "timer" ? { timers } : {};
      return !shows(
        tapping([], around),
        tapping([{ type, ...Object.fromEntries(given), ...(path && { path }) }], around),
      );
    });
    expect(silent.map(([type]) => type)).toEqual([]);
    for (const keys of [{ timers }, { watch: [{ when: "{{ state.on }}", do: track }] }])
      expect(shows(tapping([]), tapping([], keys))).toBe(true);
  });
});

test.each(Object.keys(EXPORTERS))(
  "%s logs a tap that only closes the card as a dismissal, and as no tap",
  (format) => {
    const dismiss = { type: "dismiss" };
    const logged = (...onTap) => {
      const card = { schemaVersion: 1, root: column("card", [text("close", { onTap })]) };
      const { json } = exportCard(card, format, { library, baseUrl: "https://cards.example", token: "t" });
      return JSON.stringify(json)
        .match(/(?<=\?type=)(?:tap|dismiss)/g)
        .sort();
    };
    expect([logged(dismiss), logged(...track, dismiss)]).toEqual([["dismiss"], ["dismiss"]]);
    expect(logged({ type: "open", url: "myapp://a" }, dismiss)).toEqual(["dismiss", "tap"]);
    expect(logged(...track)).toEqual(["tap"]);
  },
);
