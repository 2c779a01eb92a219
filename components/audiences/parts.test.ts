import fc from "fast-check";
import { expect, test } from "vitest";
import type { Audience } from "@/lib/targeting/audience";
import { createCompiler } from "@/lib/targeting/match";
import { audienceOf, edited, groupOf, newRule, problemOf, withOperator, type Part } from "./parts";

const attributes = [{ key: "user.orders", type: "number", label: "Orders" }] as const;
const directory = {
  attributes,
  saved: new Map([["s", { name: "S", audience: { attribute: "tier", op: "exists" } as const }]]),
  lists: new Map([["l", { name: "L", ids: new Set(["u1"]) }]]),
};

const { audience: audiences } = fc.letrec<{ audience: Audience }>((tie) => ({
  audience: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom<Audience>(
      { attribute: "orders", op: ">=", value: "5" },
      { attribute: "age", op: "in", value: [30, 40] },
      { attribute: "user.member", op: "==", value: false },
      { attribute: "tier", op: "notIn", value: ["gold", "a, b"] },
      { attribute: "joined", op: "withinDays", value: 7 },
      { attribute: "client.appVersion", op: "<", value: "2.10" },
      { attribute: "data.item", op: "notExists" },
      { saved: "s" },
      { list: "l" },
    ),
    fc.record({ not: tie("audience") }, { noNullPrototype: true }),
    fc.record({ all: fc.array(tie("audience"), { maxLength: 3 }) }, { noNullPrototype: true }),
    fc.record({ any: fc.array(tie("audience"), { maxLength: 3 }) }, { noNullPrototype: true }),
  ),
}));

const PEOPLE = [
  { user: {} },
  { user: { id: "u1", orders: 5, age: "30.0", member: "0", tier: "a" }, client: { appVersion: "2.9" } },
  { user: { id: "u2", orders: 4, member: true, tier: "a, b", joined: "1970-01-01" }, data: { item: 1 } },
].map((facts) => ({ ...facts, now: 1000 }));

const touch = (part: Part): Part =>
  edited(part, part.kind === "group" ? { parts: part.parts.map(touch) } : {});

test("an audience comes back exactly as it was, and means the same once every part was edited", () => {
  const matches = (audience: Audience) => PEOPLE.map(createCompiler(directory)(audience));
  fc.assert(
    fc.property(audiences, (audience) => {
      expect(audienceOf(groupOf(audience), attributes)).toEqual(audience);
      expect(matches(audienceOf(touch(groupOf(audience)), attributes))).toEqual(matches(audience));
    }),
    { seed: 5, numRuns: 300 },
  );
});

test("typed values take their attribute's type, or say why not", () => {
  const orders = newRule(attributes[0]);
  expect(problemOf(orders, directory)).toBe("Enter a value.");
  expect(problemOf({ ...orders, values: ["five"] }, directory)).toBe("“five” is not a number.");
  expect(audienceOf(withOperator({ ...orders, values: [" 0"] }, "in"), attributes)).toEqual({
    attribute: "user.orders",
    op: "in",
    value: [0],
  });
  const version = { ...newRule({ key: "client.appVersion", type: "version" }), values: ["2.10"] };
  expect(audienceOf(version, attributes)).toMatchObject({ value: "2.10" });
  const joined = { ...newRule({ key: "user.joined", type: "date" }), values: ["7"] };
  expect(withOperator(joined, ">").values).toEqual([]);
});
