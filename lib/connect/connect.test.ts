import { describe, expect, test } from "vitest";
import { parseCard } from "../card/parse";
import { findUnfinished } from "../card/unfinished";
import { deliveredCardSchema } from "../resolve/delivered";
import { createDesignResolver, resolveCard } from "../resolve/resolve";
import { library } from "../testing/cards";
import { sealRequests } from "./requests";
import { askOf, BadInput, checkForm } from "./run";
import { asksOf } from "./sources";

const surroundings = { library, baseUrl: "https://cards.test" };

function cardOf(children, keys = {}) {
  const parsed = parseCard({ schemaVersion: 3, ...keys, root: { id: "root", type: "column", children } });
  expect(parsed.problems).toBeUndefined();
  return parsed.card;
}

const resolve = (card, request = {}, schemaVersion = 3) =>
  resolveCard(card, { ...surroundings, client: { schemaVersion } }, request);

function deliver(card, request?, schemaVersion?) {
  const result = resolve(card, request, schemaVersion);
  expect(result.reason).toBeUndefined();
  return deliveredCardSchema.parse(result.card);
}

const button = (...onTap) => ({ id: "go", type: "button", text: "Go", onTap });
const planOf = ({ request }) => JSON.parse(request.sealed);
const problemsOf = (card) => findUnfinished(card, library).map(({ path, message }) => `${path}: ${message}`);

describe("a call", () => {
  const call = {
    type: "call",
    connector: "shop",
    path: "/users/{{ user.id }}/likes/{{ state.item }}",
    body: { owner: "{{ state.on ? user.id : 'nobody' }}", tags: ["{{ state.tag }}", "b"] },
    onError: [{ type: "toast", text: "{{ result.message }}" }],
  };
  const card = cardOf([button(call)], { state: { item: 1, on: true } });
  const action = () => deliver(card, { user: { id: "a/b" } }).root.children[0].onTap[0];

  test("asks the app only for live values, and keeps what the server filled in", () => {
    expect(Object.keys(action()).sort()).toEqual(["onError", "request", "type"]);
    expect(action().request.inputs.map(({ args }) => args[1].value)).toEqual(["item", "on", "tag"]);
    expect(askOf(planOf(action()), ["../x?y", true, null], {})).toMatchObject({
      connector: "shop",
      path: "/users/a%2Fb/likes/..%2Fx%3Fy",
      body: { owner: "a/b", tags: [null, "b"] },
    });
  });

  test.each([[".."], ["."], [""], [null], [{}], ["\0"]])("refuses %j as a part of its path", (input) => {
    expect(() => askOf(planOf(action()), [input], {})).toThrow(BadInput);
  });

  test("shows an app nothing of the request once it is sealed", () => {
    const sealed = sealRequests(deliver(card, { user: { id: "secret-id" } }), () => "sealed");
    expect(JSON.stringify(sealed)).not.toMatch(/secret-id|shop|likes/);
  });

  test("never takes its connector, or its whole path, from a value", () => {
    const sly = cardOf([button({ type: "call", connector: "{{ data.to }}", path: "{{ data.to }}" })]);
    expect(planOf(deliver(sly, { data: { to: "/admin" } }).root.children[0].onTap[0])).toMatchObject({
      connector: "{{ data.to }}",
      path: "%2Fadmin",
    });
  });
});

test("a remote node's children read its reply in the app, and its sample on the canvas", () => {
  const row = { id: "row", type: "text", text: "{{ item.name }}", repeat: { each: "{{ result }}" } };
  const card = cardOf([
    {
      ...{ id: "list", type: "remote", connector: "shop", path: "/items", pick: "data", paging: {} },
      sample: [{ name: "{{ Hat }}" }],
      children: [row, { id: "none", type: "text", text: "Nothing", during: "empty" }],
    },
    { id: "stray", type: "text", text: "x", during: "empty" },
  ]);
  const [list, stray] = deliver(card).root.children;
  expect(list).toMatchObject({
    paged: true,
    children: [{ repeat: { each: { name: "result" } } }, { during: "empty" }],
  });
  expect([stray.during, JSON.stringify(list).includes("Hat")]).toEqual([undefined, false]);
  expect(createDesignResolver(surroundings)(card).root.children[0].children[0].text).toBe("{{ Hat }}");
  expect(problemsOf(card)).toEqual([]);
});

test("sources are filled in for the request, and a failed one withholds only a card that needs it", () => {
  const sources = {
    me: { connector: "crm", path: "/people/{{ user.id }}", sample: { name: "Sample" } },
    news: { connector: "crm", path: "/news" },
  };
  const saying = (text) => cardOf([{ id: "t", type: "text", text }], { sources });
  const card = saying("{{ sources.me.name }}");
  expect(asksOf(card, { user: { id: "?" } }).get("me")).toEqual({ connector: "crm", path: "/people/%3F" });
  expect([...asksOf(card, {}).keys()]).toEqual(["news"]);
  expect(deliver(card, { sources: { me: { name: "Mika" } } }, 1).root.children[0].text).toBe("Mika");
  expect(resolve(card)).toMatchObject({ served: false, wanted: "sources.me.name" });
  expect(resolve(saying("{{ sources.me.name ?? 'you' }}")).served).toBe(true);
  expect(createDesignResolver(surroundings)(card).root.children[0].text).toBe("Sample");
});

describe("a submit", () => {
  const card = cardOf(
    [
      {
        id: "survey",
        type: "form",
        children: [
          { id: "score", type: "rating", required: true },
          {
            type: "column",
            visible: "{{ form.score < 3 }}",
            children: [{ id: "why", type: "textField", required: true, maxLength: "{{ form.score * 5 }}" }],
          },
          { id: "extra", type: "checkbox", required: true, visible: "{{ state.asks }}" },
          { id: "inner", type: "form", children: [{ id: "other", type: "switch", required: true }] },
          button({ type: "submit" }),
        ],
      },
    ],
    { state: { asks: false } },
  );
  const check = (form) =>
    checkForm(planOf(deliver(card).root.children[0].children[4].onTap[0]).fields, form, {});

  test.each([
    [{}, { score: "This is required." }],
    [{ score: 6 }, { score: "Enter at most 5." }],
    [{ score: 1 }, { why: "This is required." }],
    [{ score: 1, why: "Too slow" }, { why: "Use at most 5 characters." }],
    [{ score: 5, extra: false }, { extra: "This is required." }],
    [{ score: 2, why: "Too slow" }, {}],
  ])("of %j is checked again by the server", (form, errors) => {
    expect(check(form).errors).toEqual(errors);
  });

  test("drops hidden and unknown fields", () => {
    expect(check({ score: 5, why: "stale", admin: true }).answers).toMatchObject([
      { name: "score", value: 5 },
    ]);
  });
});

describe("screens", () => {
  const screens = {
    detail: {
      params: { name: { type: "text", default: "Hat" } },
      root: { type: "text", text: "{{ params.name }} for {{ user.name }}" },
    },
  };
  const opener = {
    ...button({ type: "navigate", screen: "detail" }),
    fallback: { type: "text", text: "Old" },
  };
  const card = cardOf([opener], { screens });

  test("are delivered with live parameters", () => {
    expect(deliver(card, { user: { name: "Mika" } }).screens.detail).toMatchObject({
      params: { name: "Hat" },
      root: { text: "Hat for Mika", live: [{ path: ["text"] }] },
    });
    expect(resolve(card)).toMatchObject({ served: false, wanted: "user.name" });
  });

  test("are no concern of an older app", () => {
    const old = deliver(card, {}, 2);
    expect([old.schemaVersion, old.screens, old.root.children[0].text]).toEqual([1, undefined, "Old"]);
  });

  test("share the card's ids", () => {
    const twin = { ...card, screens: { detail: { root: { id: "go", type: "divider" } } } };
    expect(parseCard(twin).problems).toMatchObject([{ path: "screens.detail.root.id" }]);
  });
});

test("an app of schema version 2 gets nothing that reads a field or makes a call", () => {
  const echo = { type: "text", text: "{{ form.name }}", fallback: "hide" };
  expect(deliver(cardOf([echo]), {}, 2).root.children).toEqual([]);
  const timers = [{ name: "t", seconds: 1, do: [{ type: "call", connector: "shop" }] }];
  const card = cardOf([], { timers });
  expect(resolve(card, {}, 2)).toMatchObject({ served: false, cause: "schema" });
  const fallback = { id: "old", type: "text", text: "{{ state.n }}" };
  const covered = deliver({ ...card, root: { ...card.root, fallback } }, {}, 2);
  expect([covered.schemaVersion, covered.timers]).toEqual([2, undefined]);
  expect(deliver(card).timers[0].do[0].request.inputs).toEqual([]);
});

test("dead links, clashing fields and unfinished sources stop publishing", () => {
  const card = cardOf(
    [
      button({ type: "navigate", screen: "detial" }, { type: "focus", target: "go" }),
      { id: "a", type: "textField", field: "name" },
      { id: "b", type: "switch", repeat: { each: "{{ state.rows }}" } },
    ],
    {
      state: { rows: [1] },
      sources: { me: { path: "/{{ state.rows.0 }}" } },
      screens: { detail: { root: { id: "c", type: "textField", field: "name" } } },
    },
  );
  expect(problemsOf(card)).toEqual([
    "sources.me.connector: This source has no connector yet.",
    "sources.me.path: A source can read only user, data, client and now.",
    "root.children[0].onTap[0].screen: There is no screen called “detial”. Did you mean “detail”?",
    "root.children[0].onTap[1].target: There is no field with the id “go”.",
    "root.children[2]: A field in a live list needs a form around it, inside each row.",
    "screens.detail.root.field: Another field of this form is also called “name”.",
  ]);
});
