import { expect, test } from "vitest";
import { brandLabel, keyForLabel } from "./brand";

test.each([
  ["Accent", "accent", "Accent"],
  ["  Café au LAIT ", "cafeAuLait", "Cafe au lait"],
  ["Grey 100", "grey-100", "Grey 100"],
  ["onSale", "onSale", "On sale"],
])("the name %j is the key %s, which reads as %j", (typed, key, label) => {
  expect([keyForLabel(typed), brandLabel(key), keyForLabel(label)]).toEqual([key, label, key]);
});

test.each(["", "100", "赤", "a".repeat(41)])("%j makes no key", (typed) => {
  expect(keyForLabel(typed)).toBeUndefined();
});
