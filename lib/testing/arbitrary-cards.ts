import fc from "fast-check";
import { parseCard } from "../card/parse";
import { findUnfinished } from "../card/unfinished";
import { library as plainLibrary } from "./cards";

/** What someone might put in a request to be evaluated, or to break out of where it is written. */
export const HOSTILE = [
  "{{ user.secret }}",
  "{{ state.n }}",
  "\\{{ 7 * 7 }}",
  "}}{{",
  "@{x}",
  "$primary",
  "javascript:alert(1)",
  "../../admin",
  "..",
  "a/b?c=d&e#f",
  "//elsewhere.example",
  "%2e%2e",
  '"},{"type":"x',
  "constructor",
  "__proto__",
  "\0",
  "\ud800",
  "",
];

const pick = fc.constantFrom;
const rarely = (arbitrary, weight = 5) => fc.oneof({ arbitrary: fc.constant(undefined), weight }, arbitrary);
/** A record without the keys that came out undefined. */
const keys = (shape) => fc.record(shape).map((record) => JSON.parse(JSON.stringify(record)));
const list = (item, maxLength = 2, minLength = 0) => fc.array(item, { minLength, maxLength });

const FIXED_NAMES = ["user.name", "user.tier", "data.n", "data.any", "data.list", "client.platform", "now"];
const LIVE_NAMES = ["state.n", "state.on", "state.who", "state.rows", "state.byKey.a", "host.x"];
const FLOW_NAMES = ["form.answer", "result.name"];
const INNER_NAMES = ["item", "item.name", "index"];
const NAMES = [...FIXED_NAMES, ...FIXED_NAMES, ...LIVE_NAMES, ...INNER_NAMES, "2", "'a'", "null"];

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 2 },
    {
      arbitrary: pick(...NAMES, ...NAMES, ...FLOW_NAMES),
      weight: 3,
    },
    fc
      .tuple(tie("expression"), pick("??", "||", "&&", "==", "<", "+", "*", "%"), tie("expression"))
      .map((parts) => `(${parts.join(" ")})`),
    fc
      .tuple(
        pick(
          "!A",
          "-A",
          "A ? B : 1",
          "[A, B]",
          "A[B]",
          "state.byKey[A]",
          "upper(A)",
          "len(A)",
          "join(A, B)",
          "round(A)",
          "max(A, B)",
          "contains(A, B)",
          "pluck(A, 'name')",
          "money(A, 'EUR')",
          "date(A)",
          "plural(A, '# a', B)",
        ),
        tie("expression"),
        tie("expression"),
      )
      .map(([form, a, b]) => `(${form.replace("A", () => a).replace(/\bB\b/, () => b)})`),
  ),
}));

const condition = expression.map((source) => `{{ ${source} }}`);
/** Mostly with a default, or few cards would be served. */
const piece = fc.tuple(expression, pick(" ?? 'x'", " ?? 1", " ?? 1", "")).map(([a, b]) => `{{ ${a}${b} }}`);
/** A value of one kind: written out, chosen by a condition, or whatever an expression gives. */
const valued = (a, b) =>
  fc.oneof(
    { arbitrary: pick(a, b), weight: 12 },
    {
      arbitrary: expression.map((test) => `{{ ${test} ? ${JSON.stringify(a)} : ${JSON.stringify(b)} }}`),
      weight: 4,
    },
    piece,
  );
const words = fc.oneof(
  pick("Hello", "\\{{ no }}"),
  piece,
  piece.map((part) => `Hi ${part}!`),
);
const address = fc.oneof(
  pick("https://example.com/a", "/art/gift.svg"),
  piece.map((part) => `https://example.com/${part}`),
);
const link = fc.oneof(
  fc.constant("myapp://sale"),
  piece.map((part) => `myapp://item?id=${part}`),
);
const color = fc.oneof(valued("$primary", "#123456"), fc.constant({ light: "#fff", dark: "$text" }));
const data = fc.oneof(piece, keys({ a: piece, b: list(piece) }), pick(1, null, { type: "set", live: [] }));

const action = (type: string, shape = {}) =>
  keys({ type: fc.constant(type), ...shape, if: rarely(condition, 3) });
const path = pick("n", "rows", "byKey.a");
const target = fc.constant("n0");
const staticAction = fc.oneof(
  action("open", { url: link }),
  action("emit", { name: words, params: keys({ value: data }) }),
  action("track", { name: words }),
  action("dismiss"),
);
const newerAction = fc.oneof(
  action("set", { path, value: data }),
  action("insert", { path, value: data, index: rarely(valued(0, 1)) }),
  action("put", { path, key: words, value: data }),
  action("remove", { path, key: rarely(words) }),
  action("copy", { text: words }),
  action("toast", { text: words }),
  action("share", { text: words, url: link }),
  action("tooltip", { text: words }),
  action("scrollTo", { target }),
  action("timer", { name: fc.constant("tick") }),
  action("play", { target }),
  action("pause", { target }),
  action("menu", { items: list(keys({ text: words, do: list(staticAction, 1, 1) }), 2, 1) }),
);
const connector = fc.constant("shop");
const request = {
  path: rarely(
    fc.oneof(
      fc.constant("/items"),
      piece.map((part) => `/items/${part}`),
    ),
    1,
  ),
  query: rarely(keys({ q: piece })),
  body: rarely(data, 2),
};
const further = rarely(list(fc.oneof(staticAction, newerAction)), 1);
const flowAction = fc.oneof(
  action("call", { connector, ...request, onSuccess: further, onError: further }),
  action("submit", { connector: rarely(connector, 1), onSuccess: further, onError: further }),
  action("reset"),
  action("fill", { field: fc.constant("answer"), value: data }),
  action("focus", { target }),
  action("navigate", {
    screen: fc.constant("more"),
    params: rarely(keys({ word: words }), 1),
    onResult: further,
  }),
  action("back", { result: rarely(data, 1) }),
  action("refresh"),
);
const actions = list(
  fc.oneof({ arbitrary: staticAction, weight: 4 }, { arbitrary: newerAction, weight: 2 }, flowAction),
);

const style = keys({
  width: rarely(valued("fill", 120)),
  padding: rarely(fc.oneof(valued(4, 8), keys({ top: valued(1, 2) }))),
  color: rarely(color),
  background: rarely(fc.oneof(color, keys({ gradient: list(color, 2, 2) }), keys({ image: address }))),
  border: rarely(keys({ color }), 9),
  shadow: rarely(keys({ blur: valued(1, 2) }), 9),
  textStyle: rarely(fc.constant("$heading"), 9),
  transition: rarely(fc.constant({ type: "fade" }), 12),
});
const spans = list(keys({ text: words, style: rarely(keys({ color })), onTap: rarely(actions) }), 2, 1);
const icon = valued("star", "heart");

const LEAVES = {
  text: { text: fc.oneof(words, words, spans) },
  image: { src: address },
  icon: { icon },
  button: { text: words, icon: rarely(icon), disabled: rarely(valued(true, false)) },
  divider: {},
  spacer: {},
  custom: { component: pick("Map", "Chart"), props: rarely(keys({ value: data }), 1) },
  countdown: {
    until: valued("2030-03-31T23:59:00Z", "2020-01-01T00:00:00+09:00"),
    ended: rarely(words),
    onEnd: rarely(actions),
  },
  progress: { value: valued(10, 250), max: rarely(valued(5, 100)) },
  video: { src: address, poster: rarely(address, 1) },
  block: { block: pick("plain", "counter", "outer"), params: keys({ word: rarely(words, 1) }) },
};
const CONTAINERS = {
  column: {},
  row: {},
  stack: {},
  grid: { columns: rarely(valued(1, 3)) },
  carousel: { autoplay: rarely(valued(2, 3)) },
  scroller: { vertical: rarely(valued(true, false), 1) },
  tabs: { tint: rarely(color) },
};
const field = {
  field: rarely(fc.constant("answer"), 1),
  hint: rarely(words),
  required: rarely(valued(true, false), 2),
  disabled: rarely(valued(true, false)),
  onChange: rarely(actions),
};
const options = pick(
  ["S", { value: 2, text: "{{ user.name ?? 'M' }}" }],
  ["a", "b"],
  "{{ data.list ?? [] }}",
  "{{ state.rows }}",
);
const FLOW_LEAVES = {
  textField: {
    ...field,
    kind: rarely(pick("multiline", "number", "email", "password"), 1),
    value: rarely(words),
    placeholder: rarely(words),
    maxLength: rarely(valued(5, 50)),
  },
  select: { ...field, options, multiple: rarely(fc.constant(true)) },
  checkbox: { ...field, value: rarely(valued(true, false)) },
  radio: { ...field, options },
  switch: { ...field, value: rarely(valued(true, false)) },
  slider: { ...field, max: rarely(valued(5, 10)), step: rarely(fc.constant(0.5)) },
  rating: { ...field, max: rarely(valued(3, 10)) },
  date: { ...field, range: rarely(fc.constant(true)), min: rarely(valued("2030-01-01", "2030-02-01")) },
  duration: { ...field, value: rarely(valued("PT1H", "PT5M")) },
  picker: { ...field, connector, ...request },
  web: { html: fc.constant("<p>{{ plain }}</p>"), props: rarely(keys({ value: data })) },
};
const FLOW_CONTAINERS = {
  form: { onCancel: rarely(actions) },
  remote: { connector, ...request, paging: rarely(fc.constant({ by: "offset" })) },
  table: { headings: list(keys({ text: words }), 2, 1) },
  appBar: { text: words, items: rarely(list(keys({ text: words, do: list(staticAction) }))) },
  drawer: { side: rarely(fc.constant("end")) },
};
export const GENERATED_TYPES = Object.keys({ ...LEAVES, ...CONTAINERS, ...FLOW_LEAVES, ...FLOW_CONTAINERS });

function nodeOf(depth: number) {
  const inner = depth > 0 ? nodeOf(depth - 1) : undefined;
  const each = pick(
    "{{ data.list ?? [] }}",
    "{{ data.list }}",
    "{{ state.rows }}",
    "{{ host.rows }}",
    "{{ item.list ?? [1] }}",
    [{ name: "a" }, 2],
  );
  const common = keys({
    style: fc.oneof({ arbitrary: rarely(style, 1), weight: 20 }, fc.constant("{{ data.style }}")),
    label: rarely(words, 9),
    onTap: fc.oneof({ arbitrary: rarely(actions, 3), weight: 20 }, fc.constant("{{ data.actions }}")),
    onLongPress: rarely(actions, 25),
    onVisible: rarely(actions, 25),
    visibility: rarely(fc.constant({ share: 1 }), 15),
    tab: rarely(words, 9),
    during: rarely(pick("loading", "empty", "error"), 15),
    visible: rarely(condition),
    state: rarely(keys({ n: pick(7, "{{ data.n ?? 0 }}") }), 15),
    repeat: rarely(
      keys({ each, limit: rarely(fc.constant(2)), empty: rarely(inner ?? fc.constant(undefined), 1) }),
    ),
    fallback: rarely(fc.oneof(fc.constant("hide"), ...(inner ? [inner, inner] : [])), 2),
  });
  const typed = (table, more = {}) =>
    fc.oneof(
      ...Object.entries(table).map(([type, own]) => keys({ type: fc.constant(type), ...own, ...more })),
    );
  /** Mostly the older types, or few cards would reach older apps. */
  const mixed = (older, newer, more?) =>
    fc.oneof({ arbitrary: typed(older, more), weight: 4 }, typed(newer, more));
  const leaf = mixed(LEAVES, FLOW_LEAVES);
  const own = inner ? fc.oneof(leaf, mixed(CONTAINERS, FLOW_CONTAINERS, { children: list(inner, 3) })) : leaf;
  return fc.tuple(own, common).map(([a, b]) => ({ ...a, ...b }));
}

const word = { word: { type: "text", default: "Word" } };
const says = { id: "says", type: "text", text: "{{ params.word }}" };
const blockOf = (name: string, children: object[], more = {}) => ({
  name,
  card: { schemaVersion: 2, params: word, ...more, root: { id: "inner", type: "column", children } },
});
export const library = {
  ...plainLibrary,
  blocks: {
    plain: blockOf("Plain", [says]),
    counter: blockOf("Counter", [says, { id: "count", type: "text", text: "{{ state.count }}" }], {
      state: { count: 0 },
    }),
    outer: blockOf("Outer", [
      { id: "nested", type: "block", block: "plain", params: { word: "{{ params.word }}?" } },
      { id: "bar", type: "progress", fallback: says },
    ]),
  },
};

/** Gives the nodes the ids n0, n1 and so on, and the children of tabs their titles. */
function named(node, ids: string[], inTabs = false) {
  const id = `n${ids.length}`;
  ids.push(id);
  const { children, repeat, fallback } = node;
  return {
    id,
    ...(inTabs && { tab: "Tab" }),
    ...node,
    ...(children && { children: children.map((child) => named(child, ids, node.type === "tabs")) }),
    ...(repeat?.empty && { repeat: { ...repeat, empty: named(repeat.empty, ids) } }),
    ...(fallback?.type && { fallback: named(fallback, ids) }),
  };
}

const STATE = {
  n: 1,
  on: false,
  who: "{{ user.name ?? 'you' }}",
  rows: [{ name: "a" }, { name: "b" }],
  byKey: { a: 1 },
};
const texts = keys({ text: words, label: rarely(words) });
const node = nodeOf(2);

/** Cards that can be saved. Many can be published too. */
export const soundCards = keys({
  schemaVersion: fc.constant(3),
  screens: fc.constant({ more: { params: word, root: says } }),
  state: fc.constant(STATE),
  remember: rarely(fc.constant({ on: { days: 1 } })),
  watch: rarely(list(keys({ when: condition, do: actions }), 1), 9),
  timers: rarely(list(keys({ name: fc.constant("tick"), seconds: fc.constant(1), do: actions }), 1), 9),
  translations: rarely(keys({ ar: keys({ n1: texts }), "de-AT": keys({ n0: texts, n2: texts }) }), 2),
  root: fc
    .oneof(node, keys({ type: fc.constant("column"), children: list(node, 2, 1) }))
    .map((root) => named(root, [])),
}).filter((card) => parseCard(card).ok);

export const validCards = soundCards.filter((card) => findUnfinished(card, library).length === 0);

const hostile = pick(...HOSTILE);
const anything = fc.oneof(
  hostile,
  fc.jsonValue({ maxDepth: 2 }),
  pick({ op: "name", name: "state" }, [{ type: "set", path: "n" }], "#fff"),
);

export const requests = fc.record({
  user: fc.record({
    name: fc.oneof(fc.constant("Mika"), hostile),
    tier: rarely(anything, 1),
    secret: fc.constant("SECRET"),
  }),
  data: fc.record({
    n: fc.oneof(fc.integer({ min: -1, max: 200 }), fc.nat(3), anything),
    any: anything,
    style: fc.oneof(
      pick({ transition: { type: "fade" } }, { color: "$primary" }, { color: "{{ state.n }}" }),
      anything,
    ),
    actions: fc.oneof(
      pick(
        [{ type: "set", path: "n" }],
        [{ type: "dismiss", if: "{{ state.on }}" }],
        [{ type: "dismiss", live: [] }],
        [{ type: "x" }],
        [null],
      ),
      anything,
    ),
    list: list(fc.oneof(fc.record({ name: hostile, list: list(hostile) }), anything), 3),
  }),
  client: fc.record({
    platform: pick("ios", undefined),
    locale: pick("en", "de-AT", "ar", "not a locale", undefined),
    timeZone: pick("Asia/Tokyo", "Nowhere", undefined),
  }),
  now: fc.constant("2030-01-01T00:00:00Z"),
});

export const clients = fc.record({
  schemaVersion: pick(1, 1, 2, 3, 3),
  components: pick([], ["Map"], ["Map", "Chart"]),
});
