import { expect, test } from "vitest";
import { ACTIONS } from "@/lib/card/action";
import { LATEST_SCHEMA_VERSION } from "@/lib/card/limits";
import { definitionOf, DRAWN_TYPES } from "@/lib/card/nodes";
import { deliveredCardSchema } from "@/lib/resolve/delivered";
import { schemaOne } from "@/lib/testing/schema-one";
import one from "./schema-1.json" with { type: "json" };
import two from "./schema-2.json" with { type: "json" };
import three from "./schema-3.json" with { type: "json" };

const suites = [one, two, three];

test("there is a frozen card for each schema version, and each still validates", () => {
  expect(suites).toHaveLength(LATEST_SCHEMA_VERSION);
  expect(suites.map(({ card }) => deliveredCardSchema.parse(card).schemaVersion)).toEqual([1, 2, 3]);
  schemaOne.parse(one.card);
  expect(schemaOne.safeParse({ ...two.card, schemaVersion: 1 }).success).toBe(false);
});

test("each uses every type of node and action that came with its version", () => {
  const types = [
    ...DRAWN_TYPES.map((type) => [type, definitionOf(type).schemaVersion]),
    ...Object.entries(ACTIONS).map(([type, { schemaVersion }]) => [type, schemaVersion]),
  ];
  const unused = types.filter(
    ([type, version]) => !JSON.stringify(suites[version - 1].card).includes(`"type":"${type}"`),
  );
  expect(unused).toEqual([]);
});
