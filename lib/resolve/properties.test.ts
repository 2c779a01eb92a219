import fc from "fast-check";
import { expect, test } from "vitest";
import { ACTIONS } from "../card/action";
import { NODE_TYPES } from "../card/nodes";
import { findUnfinished } from "../card/unfinished";
import { isUnsafeLink } from "../card/url";
import { forEachString } from "../card/values";
import { coverCard, writeFallback } from "../edit/fallback/write";
import { applyOperations } from "../edit/operation";
import {
  clients,
  GENERATED_TYPES,
  HOSTILE,
  library,
  requests,
  soundCards,
  validCards,
} from "../testing/arbitrary-cards";
import { schemaOne } from "../testing/schema-one";
import { deliveredCardSchema } from "./delivered";
import { resolveCard } from "./resolve";

const SEED = Number(process.env.CARDSTOCK_SEED ?? 4);
const check = (property, numRuns: number) =>
  fc.assert(property, { seed: SEED, numRuns, endOnFailure: !process.env.CARDSTOCK_SEED });
const BASE = "https://cards.example";
const deliver = (card, request, client = { schemaVersion: 2 }) =>
  resolveCard(card, { library, baseUrl: BASE, client }, request);
const overTheWire = (value) => JSON.parse(JSON.stringify(value));
const nodesIn = (node) => [node, ...(node.children ?? []).flatMap(nodesIn)];

test("the generator covers every type of node and action", () => {
  const written = JSON.stringify(fc.sample(soundCards, { seed: 1, numRuns: 300 }));
  expect(GENERATED_TYPES.toSorted()).toEqual(NODE_TYPES.toSorted());
  for (const type of [...NODE_TYPES, ...Object.keys(ACTIONS)]) expect(written).toContain(`"type":"${type}"`);
});

test("a card is delivered in a form that the app's schema version knows, or withheld with a reason", () => {
  const seen = { 1: 0, 2: 0, 3: 0, fallback: 0, withheld: 0 };
  check(
    fc.property(
      validCards,
      fc.array(fc.tuple(requests, clients), { minLength: 4, maxLength: 4 }),
      (card, asks) => {
        for (const [request, client] of asks) {
          const result = deliver(card, request, client);
          if (!result.served) {
            seen.withheld += 1;
            expect(result.reason).toMatch(/\w+ \w+/);
            continue;
          }
          const delivered = overTheWire(result.card);
          expect(delivered.schemaVersion).toBeLessThanOrEqual(client.schemaVersion);
          deliveredCardSchema.parse(delivered);
          if (delivered.schemaVersion === 1) schemaOne.parse(delivered);
          const nodes = nodesIn(delivered.root);
          expect(new Set(nodes.map(({ id, key }) => key ?? id)).size).toBe(nodes.length);
          for (const { type, component } of nodes)
            if (type === "custom") expect(client.components).toContain(component);
          // No card names the secret, so it could only get in through a value that was evaluated.
          expect(JSON.stringify(delivered)).not.toMatch("SECRET");
          seen[delivered.schemaVersion] += 1;
          seen.fallback += Number(result.fellBack);
        }
      },
    ),
    400,
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(50);
});

test("once covered, a card is never too new for schema version 1, and is as before for version 3", () => {
  const components = ["Map", "Chart"];
  check(
    fc.property(validCards, requests, fc.boolean(), (card, request, whole) => {
      const operations = whole ? writeFallback(card, "n0", library.blocks) : [];
      const written = applyOperations(card, operations).card;
      const applied = applyOperations(written, coverCard(written, library.blocks));
      expect(applied.reason).toBeUndefined();
      // An initial value can name an icon or a picture that does not exist, which only shows once it is fixed.
      const problems = findUnfinished(applied.card, library);
      expect(problems.filter(({ path }) => !/\.(?:icon|src|image|background)$/.test(path))).toEqual([]);
      expect(coverCard(applied.card, library.blocks)).toEqual([]);
      const old = deliver(applied.card, request, { schemaVersion: 1, components });
      if (old.served) schemaOne.parse(overTheWire(old.card));
      else expect(old.reason).not.toContain("needs schema version");
      const latest = { schemaVersion: 3, components };
      expect(deliver(applied.card, request, latest).card).toEqual(deliver(card, request, latest).card);
    }),
    300,
  );
});

const values = fc.oneof(
  fc.constantFrom(...HOSTILE),
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(..."{}\\/.?#&=%:@'\" ") }),
);
const STORABLE = /^[^\0\p{Surrogate}]*$/u;

/** The ways in which a request's value can reach a string. `write` gives the node's keys for a name. */
const ROUTES = {
  directly: (write) => ({ root: { id: "it", ...write("user.v") } }),
  "as an item": (write) => ({ root: { id: "it", repeat: { each: ["{{ user.v }}"] }, ...write("item") } }),
  "through the state": (write) => ({ state: { v: "{{ user.v }}" }, root: { id: "it", ...write("state.v") } }),
  "through a block": (write) => ({
    root: { id: "it", type: "block", block: "b", params: { v: "{{ user.v }}" } },
    block: { params: { v: { type: "text" } }, root: { id: "inner", ...write("params.v") } },
  }),
};

function rootFor(route: string, write, v: string) {
  const { block, ...card } = ROUTES[route](write);
  const blocks = { b: { name: "B", card: { schemaVersion: 2, ...block } } };
  const request = { user: { v, secret: "SECRET" } };
  return resolveCard(
    { schemaVersion: 2, ...card },
    { library: { ...library, blocks }, baseUrl: BASE },
    request,
  ).card?.root;
}

test.each(Object.keys(ROUTES))("a value that arrives %s stays the text that it is", (route) => {
  const write = (name) => ({ type: "text", text: `<{{ ${name} }}|{{ '' + ${name} }}>` });
  check(
    fc.property(values, (value) => {
      expect(rootFor(route, write, value)?.text).toBe(
        STORABLE.test(value) ? `<${value}|${value}>` : undefined,
      );
    }),
    150,
  );
});

const ADDRESSES = [
  (name) => `https://shop.example/p/{{ ${name} }}/x?q={{ ${name} }}&end=1`,
  (name) => `{{ 'https://shop.example/p/' + ${name} + '/x?q=' + ${name} + '&end=1' }}`,
  (name) =>
    `{{ user.none ?? (true ? 'https://shop.example/p/' + ${name} + '/x?q=' + (${name} ?? '') + '&end=1' : '') }}`,
];

test.each(Object.keys(ROUTES))("a value that arrives %s stays in its part of an address", (route) => {
  check(
    fc.property(values, fc.constantFrom(...ADDRESSES), (value, address) => {
      const src = rootFor(route, (name) => ({ type: "image", src: address(name) }), value)?.src;
      if (!STORABLE.test(value) || value === "." || value === "..") return;
      const { origin, pathname, searchParams, hash } = new URL(src);
      expect([origin, pathname.split("/").map(decodeURIComponent), [...searchParams], hash]).toEqual([
        "https://shop.example",
        ["", "p", value, "x"],
        [
          ["q", value],
          ["end", "1"],
        ],
        "",
      ]);
    }),
    150,
  );
});

test("no value makes a link unsafe, climbs out of a path, or moves an address to another host", () => {
  const templates = [
    "{{ user.a }}",
    "{{ user.a }}:{{ user.b }}",
    "/{{ user.a }}/{{ user.b }}",
    "https://shop.example/p/{{ user.a }}{{ user.b }}/x",
  ];
  const parts = fc.oneof(values, fc.constantFrom("", ".", "javascript", " JavaScript", "elsewhere.example"));
  check(
    fc.property(fc.constantFrom(...templates), parts, parts, (url, a, b) => {
      const root = { id: "it", type: "button", text: "Go", onTap: [{ type: "open", url }] };
      forEachString(deliver({ schemaVersion: 1, root }, { user: { a, b } }).card, (text, key) => {
        if (key !== "url") return;
        expect(isUnsafeLink(text)).toBe(false);
        if (url.startsWith("/")) expect(new URL(text, BASE).origin).toBe(BASE);
        if (url.startsWith("https"))
          expect(new URL(text).href).toMatch(/^https:\/\/shop\.example\/p\/[^/]*\/x$/);
      });
    }),
    1500,
  );
});
