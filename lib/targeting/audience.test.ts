import { describe, expect, test } from "vitest";
import { audienceFaults, nestingFault, shapeFaults } from "./check";
import { describeAudience, whyOutside } from "./describe";
import { createCompiler } from "./match";

const NOW = Date.parse("2030-03-31T12:00:00Z");
const gold = { attribute: "user.tier", op: "==", value: "gold" };
const ios = { attribute: "client.platform", op: "==", value: "ios" };

const directory = {
  attributes: Object.entries({
    tier: "text",
    points: "number",
    vip: "boolean",
    joined: "date",
    tags: "list",
  }).map(([key, type]) => ({ key: `user.${key}`, type, label: key[0].toUpperCase() + key.slice(1) })),
  saved: new Map([["s", { name: "Gold on iOS", audience: { all: [gold, ios] } }]]),
  lists: new Map([["l", { name: "Beta", ids: new Set(["u-1"]) }]]),
};

const factsOf = (user, client = {}) => ({ user, client, now: NOW });
const matches = (audience, user, client?) => createCompiler(directory)(audience)(factsOf(user, client));

function holds(attribute, sent, op, value?) {
  const [root, key] = attribute.split(".");
  const values = { [key]: sent };
  return matches({ attribute, op, value }, root === "user" ? values : {}, root === "client" ? values : {});
}

describe("a rule", () => {
  test.each([
    ["2.10", ">", "2.9", true],
    ["2.9", ">=", "2.10", false],
    ["2.0", "==", "2.0.0", true],
    ["2", "in", ["1.9", "2.0.0.0"], true],
    ["1.2.3.10", ">", "1.2.3.9", true],
    ["v3.1", "==", "3.1", true],
    ["3.1 (4521)", "==", "3.1+7", true],
    ["3.1-beta.2", "<", "3.1", true],
    ["3.1-beta.10", ">", "3.1-beta.9", true],
    ["3.1-rc.1", ">", "3.0.9", true],
    [3, ">", "2.10", true],
  ])("compares the version %s %s %s as %s", (sent, op, value, expected) => {
    expect(holds("client.appVersion", sent, op, value)).toBe(expected);
  });

  test.each([
    "banana",
    "",
    "2..1",
    "2.x",
    "1.2.",
    "-1",
    "2,1",
    "１.２",
    true,
    [],
    { major: 2 },
    null,
    undefined,
  ])("matches no comparison for the version %j", (sent) => {
    for (const op of ["==", "!=", "<", "<=", ">", ">="])
      expect(holds("client.appVersion", sent, op, "2.1")).toBe(false);
    for (const op of ["in", "notIn"]) expect(holds("client.appVersion", sent, op, ["2.1"])).toBe(false);
  });

  test.each([
    ["user.points", "5", "==", 5, true],
    ["user.points", " 10 ", ">", "9", true],
    ["user.points", 0, "<", 1, true],
    ["user.points", "5.0", "in", [5], true],
    ["user.points", "", "<", 1, false],
    ["user.points", "0x10", "==", 16, false],
    ["user.points", true, "==", 1, false],
    ["user.points", [5], "==", 5, false],
    ["user.tier", 5, "==", "5", true],
    ["user.tier", "Gold", "==", "gold", false],
    ["user.tier", "silver", "notIn", ["gold"], true],
    ["user.tier", "rose gold", "endsWith", "gold", true],
    ["user.tier", "rose gold", "startsWith", "gold", false],
    ["user.tier", "rose gold", "notContains", "se g", false],
    ["user.vip", "TRUE", "==", true, true],
    ["user.vip", false, "!=", true, true],
    ["user.vip", false, "exists", undefined, true],
    ["user.tags", ["a", 7], "contains", 7, true],
    ["user.tags", ["golden"], "contains", "gold", false],
    ["user.tags", ["a", "b"], "in", ["b", "c"], true],
    ["user.tags", [], "notIn", ["b"], true],
    ["user.tags", [], "exists", undefined, false],
    ["user.joined", "2030-03-01T23:00:00Z", "==", "2030-03-01", true],
    ["user.joined", "2030-03-01T23:00:00Z", ">", "2030-03-01", false],
    ["user.joined", "2030-03-01T09:00:00+09:00", "<", "2030-03-01T00:00:01Z", true],
    ["user.joined", "2030-03-25", "withinDays", 7, true],
    ["user.joined", "2030-04-01", "withinDays", 7, false],
    ["user.joined", "2030-03-24", "olderThanDays", 7, true],
    ["user.joined", "last week", "olderThanDays", 7, false],
    ["client.platform", "iOS", "in", ["ios"], true],
    ["client.locale", "ja_JP", "==", "ja", true],
    ["client.locale", "jam", "==", "ja", false],
    ["client.locale", "en", "==", "en-GB", false],
    ["client.locale", "zh-Hant-TW", "==", "zh-TW", true],
    ["user.unlisted", "12", ">", 9, true],
    ["user.unlisted", "2.10", ">", "2.9", true],
  ])("reads %s = %j, so that %s %j is %s", (attribute, sent, op, value, expected) => {
    expect(holds(attribute, sent, op, value)).toBe(expected);
  });

  test.each([
    ["user.tier", "!=", "gold"],
    ["user.tier", "notIn", ["gold"]],
    ["user.tier", "notContains", "gold"],
    ["user.points", "<", 5],
    ["user.points", "!=", 5],
    ["user.vip", "==", false],
    ["user.tags", "notContains", "a"],
    ["user.joined", "olderThanDays", 1],
    ["client.locale", "!=", "ja"],
  ])("about a missing %s does not match %s %j", (attribute, op, value) => {
    for (const sent of [undefined, null]) {
      expect(holds(attribute, sent, op, value)).toBe(false);
      expect(holds(attribute, sent, "notExists")).toBe(true);
    }
  });

  test("finds nothing in what every object inherits", () => {
    expect(matches({ attribute: "user.toString", op: "exists" }, {})).toBe(false);
  });
});

test("groups, saved audiences and lists combine", () => {
  const audience = { all: [{ any: [{ saved: "s" }, { list: "l" }] }, { not: { ...gold, value: "banned" } }] };
  expect(matches(audience, { tier: "gold" }, { platform: "ios" })).toBe(true);
  expect(matches(audience, { tier: "gold" }, { platform: "web" })).toBe(false);
  expect(matches(audience, { id: "u-1" })).toBe(true);
  expect(matches(audience, { id: "u-1", tier: "banned" })).toBe(false);
  expect([matches({ all: [] }, {}), matches({ any: [] }, {})]).toEqual([true, false]);
  expect(describeAudience(audience, directory)).toBe(
    "(Gold on iOS or On the list “Beta”) and Not (Tier is banned)",
  );
});

test("a saved audience that is named many times is worked out once", () => {
  let reads = 0;
  const saved = new Map([["0", { name: "0", audience: gold }]]);
  for (let level = 1; level < 6; level++)
    saved.set(`${level}`, { name: "", audience: { all: Array(10).fill({ saved: `${level - 1}` }) } });
  const user = {
    get tier() {
      return ++reads && "gold";
    },
  };
  expect(createCompiler({ ...directory, saved })({ saved: "5" })(factsOf(user))).toBe(true);
  expect(reads).toBe(1);
});

test.each([
  [
    { saved: "s" },
    { tier: "gold" },
    "The audience needs “Platform is ios”, and this request has no value for it.",
  ],
  [{ all: [gold] }, { tier: "silver" }, "The audience needs “Tier is gold”, and this request has “silver”."],
  [
    { attribute: "points", op: ">", value: 5 },
    { points: "many" },
    "The audience needs “Points is more than 5”, and this request's “many” is not a number.",
  ],
  [{ not: { list: "l" } }, { id: "u-1" }, "The audience leaves out “On the list “Beta””."],
])("the rule that keeps a request out of %j is named", (audience, user, reason) => {
  expect(whyOutside(audience, directory, factsOf(user))).toBe(reason);
});

const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ not: inner }), gold);

test.each([
  [{ all: [gold, { ...gold, op: "=~" }] }, "all.1.op", /Use one of ==/],
  [{ ...gold, op: "in" }, "value", /as a list/],
  [{ ...gold, value: "" }, "value", /Enter one value/],
  [{ ...gold, valeu: 1 }, "valeu", /not known/],
  [{ ...gold, attribute: "client.os" }, "attribute", /client.platform/],
  [{ ...gold, attribute: "user.__proto__" }, "attribute", /cannot be used/],
  [{ all: [], any: [] }, "", /Write \{ all \}/],
  [{ any: Array(600).fill(gold) }, "", /at most 500/],
  [nested(100_000), Array(16).fill("not").join("."), /at most 16 deep/],
  [{ not: { ...gold, op: ">" } }, "not.op", /has the type text/],
  [{ attribute: "points", op: "in", value: [1, "x"] }, "value", /“x” is not a number/],
  [{ attribute: "client.appVersion", op: ">", value: "new" }, "value", /not a version/],
  [{ attribute: "client.appVersion", op: ">", value: 2.1 }, "value", /as text/],
  [{ any: [{ saved: "gone" }] }, "any.0.saved", /no such saved/],
])("fault %# has a path and a cause", (audience, path, message) => {
  const shape = shapeFaults(audience);
  const faults = shape.length > 0 ? shape : audienceFaults(audience, directory);
  expect(faults.map((fault) => [fault.path.join("."), fault.message])).toEqual([
    [path, expect.stringMatching(message)],
  ]);
});

test("saved audiences cannot hold themselves, or nest without end", () => {
  const chain = (length, last) =>
    new Map(
      Array.from({ length }, (_, at) => [
        `${at}`,
        { name: "", audience: at + 1 < length ? { saved: `${at + 1}` } : last },
      ]),
    );
  expect(nestingFault(chain(8, gold))).toBeUndefined();
  expect(nestingFault(chain(9, gold))).toMatch(/at most 8/);
  expect(nestingFault(chain(2, { saved: "0" }))).toMatch(/cannot hold itself/);
});
