import { describe, expect, test } from "vitest";
import { checkFlows } from "../audit/flows";
import { NODE_TYPES } from "../card/nodes";
import { findUnfinished } from "../card/unfinished";
import { namesInScope } from "../personalise/names";
import { findTypos } from "../personalise/typos";
import { resolveCard } from "../resolve/resolve";
import { column, deepFreeze, library, outline, row, text } from "../testing/cards";
import { textsOf } from "../translation/texts";
import { extractBlock, replaceWithInstance } from "./blocks";
import { sentenceOf } from "./change";
import { fromClipboard } from "./clipboard";
import { diffCards } from "./diff";
import { coverCard } from "./fallback/write";
import { renameField } from "./fields";
import { nodeAtPath, pathOf, placeOf, placesIn } from "./locate";
import { settingKey } from "./node-keys";
import { applyOperations } from "./operation";
import { followingPick, renameSource, repeatingOver, showingField, trimSample } from "./reply";
import {
  addScreen,
  duplicateScreen,
  removeScreen,
  renameScreen,
  renameScreenParam,
  screenLinks,
} from "./screens";
import { starterNode } from "./starter";
import { renameState } from "./state";

const flow = (children, keys = {}) =>
  deepFreeze({ schemaVersion: 3, root: column("card", children), ...keys });
const nodeOf = (card, id) => placeOf(card, id)?.node;
const field = (id, type = "textField", keys = {}) => ({ id, type, field: id, label: id, ...keys });
const form = (id, children) => ({ id, type: "form", children });
const button = (id, ...onTap) => ({ id, type: "button", text: id, onTap });
const insert = (node, parent = "card", index = 0) => ({
  type: "insert",
  nodes: [node],
  at: { parent, index },
});

function after(card, operations) {
  const applied = applyOperations(card, [operations].flat());
  expect(applied).toMatchObject({ ok: true });
  return applied.card;
}

describe("screens", () => {
  const link = { type: "navigate", screen: "detail", params: { sku: "a" } };
  const start = flow(
    [
      button("go", { type: "call", path: "n", onSuccess: [link] }),
      field("pick", "picker", { screen: "detail" }),
    ],
    {
      state: { n: 1 },
      screens: {
        detail: {
          params: { sku: { type: "text", default: "x" } },
          root: column("page", [
            text("text-1", { text: "{{ params.sku }} {{ state.n }}" }),
            button("up", { type: "scrollTo", target: "go" }),
          ]),
        },
      },
      translations: { ja: { "text-1": { text: "品 {{ params.sku }}" } } },
    },
  );

  test("an edit finds its screen, makes ids that no screen has, and keeps the others' translations", () => {
    const edited = after(start, [
      insert(text("text")),
      insert(text("go"), "page"),
      { type: "set", id: "go", path: ["id"], value: "top" },
    ]);
    expect([outline(edited.root), outline(edited.screens.detail.root)]).toEqual([
      "card(text-2 top pick)",
      "page(go-1 text-1 up)",
    ]);
    expect(nodeOf(edited, "up").onTap[0].target).toBe("top");
    expect(edited.translations).toEqual(start.translations);
    expect(
      applyOperations(start, [{ type: "move", ids: ["go"], to: { parent: "page", index: 0 } }]).reason,
    ).toMatch(/different screens/);
    for (const place of placesIn(start).values())
      expect(nodeAtPath(start, [...pathOf(place), "style"])).toBe(place.node);
  });

  test("names are followed across screens", () => {
    const renamed = renameScreenParam(renameScreen(start, "detail", "product"), "product", "sku", "code");
    expect(nodeOf(renamed, "go").onTap[0].onSuccess).toEqual([
      { type: "navigate", screen: "product", params: { code: "a" } },
    ]);
    expect(nodeOf(renamed, "pick").screen).toBe("product");
    expect(renamed.screens.product.params).toEqual({ code: { type: "text", default: "x" } });
    expect(renamed.translations.ja["text-1"].text).toBe("品 {{ params.code }}");
    const counted = renameState(renamed, { path: ["n"], to: "count" });
    expect(nodeOf(counted, "text-1").text).toBe("{{ params.code }} {{ state.count }}");
    expect(nodeOf(counted, "go").onTap[0].path).toBe("n");
  });

  test("a copy has its own ids and translations, and a deleted screen leaves dead links and no orphans", () => {
    const copied = duplicateScreen(start, "detail", "other");
    expect(outline(copied.screens.other.root)).toBe("page-1(text-2 up-1)");
    expect(Object.keys(copied.translations.ja)).toEqual(["text-1", "text-2"]);
    expect(textsOf(copied, {}).map(({ id }) => id)).toEqual(["go", "pick", "text-1", "up", "text-2", "up-1"]);
    expect(screenLinks(copied, {})).toEqual({ dead: new Set(), unopened: ["other"] });
    const removed = removeScreen(start, "detail");
    expect([removed.screens, removed.translations]).toEqual([undefined, { ja: {} }]);
    expect(screenLinks(removed, {}).dead).toEqual(new Set([undefined]));
  });

  test("the version diff tells of screens", () => {
    const changed = after(addScreen(renameScreen(start, "detail", "item"), "help"), {
      type: "set",
      id: "up",
      path: ["name"],
      value: "Up",
    });
    expect(diffCards(start, changed).map(sentenceOf)).toEqual(
      expect.arrayContaining([
        "Page: became the screen “item”",
        "Up: name set to “Up”",
        "Screen: added as the screen “help”, with 2 layers inside",
      ]),
    );
  });

  test("a block made on a screen takes its parameters and no screens, and a pasted card loses none", () => {
    const card = extractBlock(start, ["text-1"]);
    expect(Object.keys(card).sort()).toEqual(["params", "root", "schemaVersion", "translations"]);
    const replaced = after(start, replaceWithInstance(start, ["text-1"], "sku", { name: "Sku", card }));
    expect(nodeOf(replaced, "text-1").params).toEqual({ sku: "{{ params.sku }}" });
    expect(fromClipboard(JSON.stringify(start))).toMatchObject({
      ok: false,
      reason: expect.stringContaining("JSON pane"),
    });
  });
});

describe("fields", () => {
  const shown = (name) => ({ visible: `{{ form.${name} }}` });
  const start = flow([
    form("one", [
      column("group", [field("agreed", "checkbox"), text("note", shown("agreed"))]),
      button("fill", { type: "fill", field: "agreed" }),
    ]),
    form("two", [field("other", "switch", { field: "agreed" }), text("second", shown("agreed"))]),
  ]);

  test("a copy gets a name that its form does not have, and what was copied with it follows", () => {
    const copied = after(start, [
      { type: "duplicate", ids: ["group"] },
      { type: "duplicate", ids: ["two"] },
    ]);
    expect(["agreed", "agreed-1", "other-1"].map((id) => nodeOf(copied, id).field)).toEqual([
      "agreed",
      "agreed2",
      "agreed",
    ]);
    expect([nodeOf(copied, "note"), nodeOf(copied, "note-1")]).toMatchObject([
      shown("agreed"),
      shown("agreed2"),
    ]);
  });

  test("a new name is followed within its form alone", () => {
    const renamed = renameField(start, "agreed", "terms");
    expect(["note", "second", "fill"].map((id) => nodeOf(renamed, id))).toMatchObject([
      shown("terms"),
      shown("agreed"),
      { onTap: [{ field: "terms" }] },
    ]);
  });

  test("a change of kind clears the rules that no longer apply", () => {
    const card = flow([field("age", "textField", { kind: "number", min: 18, value: 20, hint: "Years" })]);
    expect(nodeOf(after(card, settingKey(nodeOf(card, "age"), "kind", "email")), "age")).toEqual(
      field("age", "textField", { kind: "email", hint: "Years" }),
    );
  });

  test("each node from the palette is finished, but for where its data comes from, and reads nothing unknown", () => {
    const types = NODE_TYPES.slice(NODE_TYPES.indexOf("form"), -1);
    const card = after(
      flow([]),
      [...types, "radio"].map((type) => insert(starterNode(type, ""))),
    );
    expect(findUnfinished(card, library).map(({ node }) => node)).toEqual(["remote-1", "picker-1"]);
    expect([...findTypos(card, []), ...checkFlows(card, {})]).toEqual([]);
  });
});

test("expressions know fields, replies, sources and a screen's parameters, each where it can be read", () => {
  const list = row("row", [text("name", { text: "{{ item.nmae }}" })], { repeat: { each: "{{ result }}" } });
  const card = flow(
    [
      form("form", [
        field("stars", "rating"),
        field("stay", "date", { range: true }),
        field("tags", "select", { multiple: true }),
      ]),
      {
        id: "remote",
        type: "remote",
        sample: [{ name: "A" }],
        children: [list, text("oops", { during: "error", text: "{{ result.message }}" })],
      },
      text("outside", { text: "{{ form.stars }}{{ sources.points.total }}" }),
      button("call", { type: "call", onSuccess: [{ type: "toast", text: "{{ result.anything }}" }] }),
    ],
    {
      sources: { points: { sample: { total: 3 } } },
      screens: { more: { params: { id: { type: "number" } }, root: text("page") } },
    },
  );
  const typesAt = (id, root) =>
    Object.fromEntries(
      namesInScope(card, id, []).flatMap(({ path, type }) => (path.startsWith(root) ? [[path, type]] : [])),
    );
  expect(typesAt("stars", "form")).toEqual({
    "form.stars": "number",
    "form.stay": "group",
    "form.stay.start": "date",
    "form.stay.end": "date",
    "form.tags": "list",
  });
  expect([typesAt("page", "params"), typesAt("outside", "params"), typesAt("remote", "result")]).toEqual([
    { "params.id": "number" },
    {},
    {},
  ]);
  expect(findTypos(card, []).map(({ about, fixes }) => [about, fixes[0]?.label])).toEqual([
    ["item.nmae", "Use item.name"],
    ["form.stars", undefined],
  ]);
});

describe("clicks in a sample reply", () => {
  const sample = { total: 2, items: [{ title: "Mug", "unit price": 4, photo: "https://example.com/a.png" }] };
  const start = after(flow([]), insert({ ...starterNode("remote", ""), sample }));
  const origin = { remote: "remote-1" };
  const click = (card, selected, path, example = "", from = origin) =>
    after(card, showingField(card, from, { root: card.root, selected }, path, example));

  test("with the remote node selected, they point its row at the list, and fill it", () => {
    let card = click(start, "remote-1", ["items", 0, "title"]);
    card = click(card, "remote-1", ["items", 0, "unit price"]);
    card = click(card, "remote-1", ["items", 0, "photo"], sample.items[0].photo);
    card = click(card, "remote-1", ["total"]);
    const [list, total] = nodeOf(card, "remote-1").children;
    expect([list.repeat.each, total.text]).toEqual(["{{ result.items }}", "{{ result.total }}"]);
    expect(list.children.map((node) => node.text ?? node.src)).toEqual([
      "{{ item.photo }}",
      "{{ item.title }}",
      "{{ item['unit price'] }}",
    ]);
    expect(repeatingOver(card, origin, { root: card.root }, ["items"], sample.items)).toEqual([]);
    expect(nodeOf(after(card, followingPick(card, origin, ["items"])), list.id).repeat.each).toBe(
      "{{ result }}",
    );
  });

  test("a selected text takes the field, and a source's list gets a row", () => {
    expect(nodeOf(click(start, "text-1", ["total"]), "text-1").text).toBe("{{ result.total }}");
    const card = flow([text("title")], { sources: { shop: { sample } } });
    const source = { source: "shop" };
    expect(nodeOf(click(card, "title", ["items", 0, "title"], "", source), "title").text).toBe(
      "{{ sources.shop.items[0].title }}",
    );
    const listed = renameSource(
      after(card, repeatingOver(card, source, { root: card.root }, ["items"], sample.items)),
      "shop",
      "store",
    );
    expect(listed.root.children[1]).toMatchObject({
      repeat: { each: "{{ sources.store.items }}" },
      children: [{ text: "{{ item.title }}" }],
    });
  });

  test("a state stays one when it is wrapped or unwrapped", () => {
    const card = after(start, [
      { type: "wrap", ids: ["loading-1"], flow: "row" },
      { type: "unwrap", id: "error-1" },
    ]);
    expect(nodeOf(card, "remote-1").children.map(({ during }) => during)).toEqual([
      undefined,
      "loading",
      "empty",
      "error",
      "error",
    ]);
  });

  test("a sample keeps a few items, and can be saved", () => {
    const trimmed = trimSample({
      rows: Array.from({ length: 50_000 }, (_, id) => ({
        id,
        note: `\0${"😀".repeat(5000)}`.slice(0, id < 3 ? undefined : 0),
      })),
    });
    expect(trimmed.rows.map(({ id, note }) => [id, [...note].length])).toEqual(
      [0, 1, 2].map((id) => [id, 499]),
    );
    after(start, { type: "set", id: "remote-1", path: ["sample"], value: trimmed });
  });
});

test("warnings: a form that goes nowhere, and a request that sends what anyone can claim", () => {
  const card = flow([
    form("unsent", [field("a", "switch"), field("b", "textField", { visible: "{{ form.a }}" })]),
    form("filter", [
      field("q"),
      {
        id: "found",
        type: "remote",
        connector: "shop",
        path: "/{{ user.id }}",
        query: { q: "{{ form.q }}" },
      },
    ]),
    button("buy", { type: "call", connector: "shop", body: { tier: "{{ user.tier }}" } }),
  ]);
  const warnings = checkFlows(card, {});
  expect(warnings.map(({ kind, node }) => `${kind} ${node}`)).toEqual(["unsent unsent", "unverified buy"]);
  expect(warnings[1].message).toContain("Anyone can forge user.tier");
  expect(checkFlows(after(card, warnings[0].fixes[0].operations), {})).toHaveLength(1);
});

test("fallbacks keep what an older app can honestly show, in every language, and nothing that could not work", () => {
  const card = flow(
    [
      {
        id: "bar",
        type: "appBar",
        text: "Menu",
        children: [button("open", { type: "navigate", target: "drawer" })],
      },
      { id: "drawer", type: "drawer", children: [text("inside")] },
      {
        id: "table",
        type: "table",
        headings: [{ text: "Name" }],
        children: [row("row", [text("Tea")], { onTap: [{ type: "back" }] })],
      },
      form("form", [text("Ask"), field("a"), button("send", { type: "submit" })]),
      {
        id: "remote",
        type: "remote",
        connector: "shop",
        sample: "secret",
        children: [text("r", { text: "{{ result }}" })],
      },
      field("size", "slider", { value: 4 }),
      text("echo", { text: "Size {{ form.size }}" }),
      { id: "web", type: "web", url: "https://example.com/" },
    ],
    { translations: { ja: { bar: { text: "メニュー" }, table: { "headings[0].text": "名前" } } } },
  );
  const covered = after(card, coverCard(card, {}));
  expect(findUnfinished(covered, library)).toEqual([]);
  const words = (node) => (node.text ? [node.text] : (node.children ?? []).flatMap(words));
  const drawn = (schemaVersion, locale) =>
    words(
      resolveCard(
        covered,
        { library, baseUrl: "", client: { schemaVersion, components: [] } },
        { client: { locale } },
      ).card.root,
    );
  expect(drawn(1, "en")).toEqual(["Menu", "Name", "Tea", "Size 4", "Open the page"]);
  expect(drawn(2, "ja").slice(0, 2)).toEqual(["メニュー", "名前"]);
});
