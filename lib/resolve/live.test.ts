import { expect, test } from "vitest";
import { evaluate } from "../expression/evaluate";
import { library } from "../testing/cards";
import { resolveCard } from "./resolve";

test.each([
  "/art/{{ state.name }}.svg",
  "{{ '/art/' + state.name + '.svg' }}",
  "{{ state.name ? '/art/' + state.name + '.svg' : '/art/gift.svg' }}",
])("the live address %s is absolute, and its value stays in its part", (src) => {
  const card = { schemaVersion: 2, state: { name: "bell" }, root: { id: "it", type: "image", src } };
  const { root } = resolveCard(card, { library, baseUrl: "https://cards.example" }).card;
  expect(root.src).toBe("https://cards.example/art/bell.svg");
  expect(evaluate(root.live[0].value, { state: { name: "../a?b" } })).toBe(
    "https://cards.example/art/..%2Fa%3Fb.svg",
  );
});
