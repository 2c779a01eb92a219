import { expect, test } from "vitest";
import { applyOperations } from "../edit/operation";
import { column, library, text } from "../testing/cards";
import { formatLosses } from "./formats";

const video = (id, keys = {}) => ({ id, type: "video", src: "https://example.com/a.mp4", ...keys });
const struck = (id, keys = {}) => text(id, { style: { strike: true }, ...keys });
const cardOf = (...children) => ({ schemaVersion: 2, root: column("card", children) });
const losses = (card, blocks = {}) =>
  formatLosses(card, "stac", { ...library, blocks }, [], "https://cards.example");
const summary = (found) =>
  found.map(({ node, quiet, message }) => `${quiet ? "note" : "warning"} ${node}: ${message}`);

test("every node that withholds the card is listed at once, beside fallbacks and cosmetic losses", () => {
  const card = cardOf(video("a"), struck("price"), video("b"), video("c", { fallback: text("poster") }));
  expect(summary(losses(card))).toEqual([
    "warning a: Stac apps get no card. “a” needs the video, which Stac cannot express.",
    "warning b: Stac apps get no card. “b” needs the video, which Stac cannot express.",
    "note c: Stac apps get a fallback. “c” needs the video, which Stac cannot express.",
    "note price: Stac cannot strike text through.",
  ]);
});

test("a warning's fix clears it", () => {
  const card = cardOf(video("a"), text("t"));
  const fixed = applyOperations(card, losses(card)[0].fixes[0].operations).card;
  expect(losses(fixed).map(({ quiet }) => quiet)).toEqual([true]);
});

test("losses count where only some people, or only older apps, meet them", () => {
  const card = cardOf(struck("gold", { visible: "{{ user.tier == 'gold' }}", text: "{{ user.name }}" }), {
    id: "bar",
    type: "progress",
    fallback: struck("older"),
  });
  expect(losses(card).map(({ node }) => node)).toEqual(["gold", "older"]);
});

test("a loss inside a block belongs to the block's node", () => {
  const blocks = { clip: { name: "Clip", card: cardOf(video("inner")) } };
  const card = { schemaVersion: 2, root: column("top", [{ id: "use", type: "block", block: "clip" }]) };
  expect(losses(card, blocks)).toMatchObject([{ node: "use", quiet: false }]);
});
