import fc from "fast-check";
import { expect, test } from "vitest";
import { slugSchema } from "@/lib/api/common";
import { suggestKey } from "./suggest-key";

test.each([
  ["Home, top slot", "home_top_slot"],
  ["  Café 2 ", "cafe_2"],
  ["What’s new?", "whats_new"],
  ["ホーム", ""],
  [`${"a".repeat(63)} b`, "a".repeat(63)],
])("suggests a key for %j", (name, key) => {
  expect(suggestKey(name)).toBe(key);
});

test("never suggests a key that the API would refuse", () => {
  const names = fc.string({ unit: "grapheme", maxLength: 200, size: "max" });
  fc.assert(
    fc.property(names, (name) => suggestKey(name) === "" || slugSchema.safeParse(suggestKey(name)).success),
    { seed: 1 },
  );
});
