import { expect, test } from "vitest";
import priceDrop from "@/examples/price-drop.json" with { type: "json" };
import { resolveCard } from "../../resolve/resolve";
import { column, deepFreeze, library, outline, text } from "../../testing/cards";
import { schemaOne } from "../../testing/schema-one";
import { applyOperations } from "../operation";
import { coverCard, writeFallback } from "./write";

const cardOf = (children, keys = {}) =>
  deepFreeze({ schemaVersion: 2, ...keys, root: column("card", children) });
const covered = (card, blocks = {}) => applyOperations(card, coverCard(card, blocks)).card;
const fallbackFor = (node, keys = {}) => covered(cardOf([node], keys)).root.children[0].fallback;

function oldAppGets(card, request = {}, blocks = {}) {
  const context = { library: { ...library, blocks }, baseUrl: "", client: { schemaVersion: 1 } };
  return schemaOne.parse(resolveCard(covered(card, blocks), context, request).card).root.children;
}

test("a carousel becomes its first page, tabs their first tab, and a scroller wraps", () => {
  const pages = [text("one", { tab: "One" }), text("two", { tab: "Two" })];
  for (const type of ["carousel", "tabs"])
    expect(fallbackFor({ id: "pages", type, style: { gap: 4 }, children: pages })).toEqual(
      column("pages-1", [text("one-1", { text: "one" })], { style: { gap: 4 } }),
    );
  expect(fallbackFor({ id: "s", type: "scroller", snap: true, children: pages })).toMatchObject({
    type: "row",
    style: { wrap: true },
    children: [{ text: "one" }, { text: "two" }],
  });
  const repeated = text("page", { text: "{{ item }}", repeat: { each: "{{ data.pages }}" } });
  const [carousel] = oldAppGets(cardOf([{ id: "c", type: "carousel", children: [repeated] }]), {
    data: { pages: ["a", "b"] },
  });
  expect(carousel.children).toMatchObject([{ text: "a" }]);
});

test("a countdown becomes its end date, in the reader's locale and time zone", () => {
  const card = cardOf([{ id: "ends", type: "countdown", until: "2030-03-31T20:00:00Z", ended: "Over" }]);
  const shown = (client) => oldAppGets(card, { client })[0].text;
  expect(shown({ locale: "de" })).toBe("31.03.2030, 20:00");
  expect(shown({ locale: "ja", timeZone: "Asia/Tokyo" })).toBe("2030/04/01 5:00");
});

test("progress becomes a static bar, and a video its poster", () => {
  const bar = (keys, data = {}) =>
    oldAppGets(cardOf([{ id: "p", type: "progress", ...keys }], { state: { done: [1] } }), { data })[0];
  expect(bar({ value: "{{ len(state.done) }}", max: 4 })).toMatchObject({
    style: { height: 8 },
    children: [{ style: { width: "25%", background: library.brand.colors.primary } }],
  });
  expect(bar({ value: "{{ data.points }}" }, { points: 250 }).children[0].style.width).toBe("100%");
  const video = { id: "v", type: "video", src: "https://example.com/a.mp4", loop: true };
  expect(fallbackFor({ ...video, poster: "/art/gift.svg" })).toEqual({
    id: "v-1",
    type: "image",
    src: "/art/gift.svg",
    style: { aspectRatio: 1.78 },
  });
  expect(fallbackFor(video)).toBe("hide");
});

test.each([
  ["{{ state.liked ? 'Unlike' : 'Like' }}", "Like"],
  ["{{ user.name }} has {{ state.cart.count + 1 }}", "{{ user.name }} has 3"],
  ["{{ money(state.cart.count, 'EUR') }}", "{{ money(2, 'EUR') }}"],
  ["{{ state.points * 2 }}", "{{ user.points * 2 }}"],
  ["Hi {{ host.name }}{{ host.mark ?? '!' }}", "Hi !"],
  ["{{ state.cart[data.key] }}", "{{ ((('' + data.key) == 'count') ? 2 : null) ?? ' ' }}"],
  ["{{ state.braces }}", "{{ '{{ user.id }}' }}"],
])("the live text %s becomes %s", (live, frozen) => {
  const state = { liked: false, cart: { count: 2 }, points: "{{ user.points }}", braces: "\\{{ user.id }}" };
  expect(fallbackFor(text("t", { text: live }), { state }).text).toBe(frozen);
});

test("a live list becomes its initial items, or its empty state", () => {
  const rows = text("row", {
    text: "{{ index }} {{ item.name }}",
    repeat: { each: "{{ state.rows }}", empty: text("none") },
  });
  const shown = (list) =>
    JSON.stringify(oldAppGets(cardOf([rows], { state: { rows: list } }))).match(/(?<="text":")[^"]+/g);
  expect(shown([{ name: "a" }, { name: "b" }])).toEqual(["0 a", "1 b"]);
  expect(shown([])).toEqual(["none"]);
});

test("newer actions and keys are dropped, and a control that would do nothing is hidden", () => {
  const [set, open, track] = [
    { type: "set", path: "a" },
    { type: "open", url: "myapp://a" },
    { type: "track", name: "t" },
  ];
  const button = (onTap) => ({
    id: "b",
    type: "button",
    text: "Go",
    onTap,
    onLongPress: [open],
    style: { transition: { type: "fade" } },
  });
  expect(
    fallbackFor(button([set, { ...open, if: "{{ !state.a }}" }, { type: "dismiss", if: "{{ state.a }}" }])),
  ).toEqual({
    id: "b-1",
    type: "button",
    text: "Go",
    onTap: [open],
  });
  expect(fallbackFor(button([set, track]))).toBe("hide");
  expect(fallbackFor(button([{ type: "open", url: "{{ host.link }}" }]))).toBe("hide");
  expect(fallbackFor(text("t", { onTap: [set] }))).toEqual(text("t-1", { text: "t" }));
  expect(fallbackFor(text("t", { visible: "{{ state.a }}" }))).toBe("hide");
});

test("a fallback takes its node's translations along", () => {
  const translations = {
    de: { t: { text: { text: "{{ state.n }} Punkte", from: "{{ state.n }} points" } } },
  };
  const card = cardOf([text("t", { text: "{{ state.n }} points" })], { state: { n: 5 }, translations });
  expect(covered(card).translations.de["t-1"]).toEqual({ text: { text: "5 Punkte", from: "5 points" } });
  expect(oldAppGets(card, { client: { locale: "de" } })[0].text).toBe("5 Punkte");
});

test("a block with something newer inside is written out", () => {
  const root = column("inner", [text("t", { text: "{{ params.word }} {{ state.n }}" })]);
  const blocks = {
    counter: {
      name: "Counter",
      card: {
        schemaVersion: 2,
        state: { n: 1 },
        translations: { de: { t: { text: "{{ state.n }} mal" } } },
        params: { word: { type: "text" } },
        root,
      },
    },
  };
  const card = cardOf([{ id: "b", type: "block", block: "counter", params: { word: "Seen" } }]);
  expect(oldAppGets(card, {}, blocks)[0].children[0].text).toBe("Seen 1");
  expect(oldAppGets(card, { client: { locale: "de" } }, blocks)[0].children[0].text).toBe("1 mal");
});

test("a root that repeats is covered too, where the card has a timer", () => {
  const root = column("card", [text("t")], { repeat: { each: [1, 2] } });
  const card = { schemaVersion: 2, timers: [{ name: "t", seconds: 1 }], root };
  expect(oldAppGets(card).map(outline)).toEqual(["card-1(t-1)", "card-1(t-1)"]);
});

test("covering writes only what is lacking, and timers call for a whole other layout", () => {
  expect(coverCard(priceDrop, {})).toEqual([]);
  const children = [
    text("plain"),
    { id: "bar", type: "progress", fallback: text("mine") },
    { id: "v", type: "video" },
  ];
  expect(coverCard(cardOf(children), {})).toEqual([
    { type: "set", id: "v", path: ["fallback"], value: "hide" },
  ]);
  const timed = cardOf(children, { timers: [{ name: "t", seconds: 1 }] });
  expect(outline(covered(timed).root.fallback)).toBe("card-1(plain-1 mine-1)");
  expect(coverCard(timed, {})).toEqual(writeFallback(timed, "card", {}));
});
