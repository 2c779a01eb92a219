import fs from "node:fs";
import path from "node:path";
import Ajv from "ajv";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { templates } from "@/examples/templates";
import { defaultRequest } from "../../../card/request";
import * as arbitrary from "../../../testing/arbitrary-cards";
import { column, deepFreeze, text } from "../../../testing/cards";
import { everyField } from "../../../testing/fields";
import { library, randomLayout } from "../../../testing/random-layouts";
import { exportCard } from "../../exporters";

const baseUrl = "https://cards.example";

const exported = (card, options = {}) =>
  exportCard({ schemaVersion: 3, ...card }, "divkit", {
    library,
    baseUrl,
    request: defaultRequest(card),
    token: "TOKEN",
    ...options,
  });
const inCard = (node, keys = {}) => ({ state: { n: 0, list: [] }, root: column("card", [node]), ...keys });
const tapping = (...onTap) => inCard(text("it", { onTap }));
const set = (key, value) => ({ type: "set", path: key, value });

test.each([
  ["date() of a live value", inCard(text("it", { text: "{{ date(state.n) }}" }))],
  ["live texts or dates put in order", inCard(text("it", { visible: "{{ host.day < '2030-01-01' }}" }))],
  ["a live “style.width”", inCard(text("it", { style: { width: "{{ state.n ? 'fill' : 40 }}" } }))],
  ["a live list without a limit", inCard(text("it", { repeat: { each: "{{ state.list }}" } }))],
  [
    "a tab that comes and goes",
    inCard({ id: "tabs", type: "tabs", children: [text("it", { tab: "A", visible: "{{ state.n }}" })] }),
  ],
  [
    "a request's reply",
    tapping({ type: "call", connector: "shop", onSuccess: [set("n", "{{ result.n }}")] }),
  ],
  ["the whole form as one value", tapping({ type: "call", connector: "shop", body: "{{ form }}" })],
  ["a live “value” of a field", inCard({ id: "it", type: "textField", value: "{{ state.n }}" })],
  ["the action “Go back”", tapping({ type: "back" })],
  ["as deep in the state as “a.b.c”", tapping(set("a.b.c", 1))],
  ["a menu that is not the only action", tapping(set("n", 1), { type: "menu", items: [{ text: "A" }] })],
  [
    "the scheme div-action",
    tapping({ type: "open", url: "div-action://download?url=https://elsewhere.example" }),
  ],
])("%s is withheld, or else falls back", (what, card) => {
  expect(exported(card)).toMatchObject({
    served: false,
    cause: "format",
    node: "it",
    reason: expect.stringContaining(what),
  });
  const covered = exported({ ...card, root: { ...card.root, fallback: text("plain") } });
  expect(covered).toMatchObject({ served: true, replaced: [{ node: "it" }] });
  expect(JSON.stringify(covered.json)).toContain('"text":"plain"');
});

test("watchers that could hang the app are refused, and one that resets its own count is not", () => {
  const watching = (...watch) => exported(inCard(text("it"), { state: { a: 0, b: 0 }, watch })).served;
  const watcher = (read, written, mode?) => ({
    when: `{{ state.${read} > 2 }}`,
    mode,
    do: [set(written, `{{ state.${written} + 1 }}`)],
  });
  expect(watching(watcher("a", "a"))).toBe(true);
  expect(watching(watcher("a", "b", "whileTrue"))).toBe(true);
  expect(watching(watcher("a", "a", "whileTrue"))).toBe(false);
  expect(watching(watcher("a", "b"), watcher("b", "a"))).toBe(false);
});

test.each([
  ["no italics", text("it", { style: { italic: true } })],
  ["“style.padding” keeps its first value", text("it", { style: { padding: "{{ state.n }}" } })],
  ["cannot scroll the app's screen", text("it", { onTap: [{ type: "scrollTo", target: "card" }] })],
  ["less room than it needs", text("it", { text: "Supercalifragilistic", style: { width: 40 } })],
])("a cosmetic loss is a note: %s", (what, node) => {
  expect(exported(inCard(node)).notes).toEqual([{ node: "it", message: expect.stringContaining(what) }]);
});

test("a password reaches a request, and neither the state nor the app", () => {
  const secret = "{{ form.pin }}";
  const reads = (action) => {
    const children = [{ id: "pin", type: "textField", kind: "password" }, text("it", { onTap: [action] })];
    const { json } = exported({ state: { kept: "" }, root: column("card", children) });
    return /@\{[^}]*field_1/.test(JSON.stringify(json));
  };
  expect(reads({ type: "call", connector: "shop", body: secret })).toBe(true);
  expect([set("kept", secret), { type: "emit", name: secret }].map(reads)).toEqual([false, false]);
});

test("every template has the same impression, and no event without a token", () => {
  const url = `${baseUrl}/api/v1/events/TOKEN?type=impression`;
  for (const { card } of templates) {
    const [probe] = exported(card).json.card.states[0].div.items;
    expect(probe).toMatchObject({
      width: { value: 1 },
      height: { value: 1 },
      visibility_actions: [{ url, visibility_duration: 0 }],
    });
    expect(JSON.stringify(exported(card, { token: undefined }).json)).not.toContain("/api/v1/events/");
  }
});

test("an app that shares no theme gets the request's colour scheme, and each card remembers by itself", () => {
  const { card } = templates.find(({ name }) => name === "Price drop");
  const json = JSON.stringify(exported(card, { colorScheme: "dark", memoryKey: "card-7" }).json);
  expect(json).toContain("(theme !: 'dark')");
  expect(json).toContain("name=cardstock.card-7.state_liked");
});

/** Cards with every key and hostile texts, as far as DivKit is served them. */
const arbitraryOutputs = fc
  .sample(fc.tuple(arbitrary.validCards, arbitrary.requests), { seed: 6, numRuns: 200 })
  .map(([card, request]) => exported(deepFreeze(card), { library: arbitrary.library, request }))
  .filter(({ served }) => served);

test("any card exports without an error or a broken number", () => {
  const outputs = arbitraryOutputs;
  expect(outputs.length).toBeGreaterThan(30);
  for (const { json } of outputs)
    expect(
      JSON.stringify(json).match(
        /.{0,80}(?:[(, ](?:undefined|NaN|Infinity)[), ]|(?:"fixed","value"|"weight"|"ratio"):null).{0,20}/,
      )?.[0],
    ).toBeUndefined();
});

const corpus = process.env.CARDSTOCK_CORPUS && path.join(process.env.CARDSTOCK_CORPUS, "divkit");

describe.skipIf(!corpus)("against DivKit's own definitions", () => {
  const read = (file, reviver?) => JSON.parse(fs.readFileSync(path.join(corpus, file), "utf8"), reviver);
  const cards = () =>
    [
      ...templates.map(({ card }) => exported(card)),
      ...Array.from({ length: 60 }, (_, seed) => exported(randomLayout(seed))),
      ...arbitraryOutputs,
      exported({ root: everyField }),
    ].map(({ json }) => JSON.parse(JSON.stringify(json.card)));
  const isExpression = (value) => typeof value === "string" && /(?<!\\)@\{/.test(value);

  test("the output has only the vocabulary's keys and values", () => {
    const { unions, enums, objects } = read("vocabulary.json");
    const faults = new Set();
    const check = (value, type, at) => {
      if (unions[type])
        type = unions[type].find((name) => objects[name].type === value.type) ?? `${type} ${value.type}`;
      if (enums[type]) return void (enums[type].includes(value) || faults.add(`${at}: ${value}`));
      if (!/^[A-Z]/.test(type))
        return void (
          !["string", "number"].includes(type) ||
          typeof value === type ||
          faults.add(`${at} is no ${type}`)
        );
      if (type === "IntBoolean")
        return void ([0, 1, true, false].includes(value) || faults.add(`${at}: ${value}`));
      const { keys } = objects[type];
      for (const key of Object.keys(keys))
        if (keys[key].required && !(key in value)) faults.add(`${type} lacks ${key}`);
      for (const [key, item] of Object.entries(value)) {
        if (key === "type" && !keys.type) continue;
        if (!keys[key]) faults.add(`${type} has ${key}`);
        else if (!(keys[key].expression && isExpression(item)))
          for (const each of keys[key].list ? item : [item]) check(each, keys[key].type, `${type}.${key}`);
      }
    };
    for (const card of cards()) check(card, "DivData", "card");
    expect([...faults]).toEqual([]);
  });

  test("the output fits the schema", () => {
    const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false });
    // The schema leaves it unsaid that a single value may be an expression.
    const orExpression = (key, value) =>
      ["integer", "number"].includes(value?.type) || (value?.enum && key !== "type")
        ? { anyOf: [value, { type: "string", pattern: "^@\\{" }] }
        : value;
    // These roles are newer than it, and in the vocabulary.
    const withRoles = (key, value) =>
      key === "enum" && value.includes("tab_bar")
        ? [...value, "checkbox", "radio"]
        : orExpression(key, value);
    for (const file of fs.readdirSync(path.join(corpus, "schema")))
      ajv.addSchema(read(`schema/${file}`, withRoles), file);
    // Lists and switches came to DivKit after this version of the schema. The vocabulary checks them.
    const older = (card) => ({
      ...JSON.parse(JSON.stringify(card).replaceAll('"type":"switch"', '"type":"separator"')),
      variables: card.variables?.map((each) =>
        each.type === "array" ? { ...each, type: "dict", value: {} } : each,
      ),
    });
    const fits = ajv.getSchema("div-data.json");
    const deepest = () =>
      fits.errors
        .toSorted((a, b) => b.instancePath.length - a.instancePath.length)
        .slice(0, 3)
        .map((e) => `${e.instancePath.split("/").slice(-3)} ${e.message}`)
        .join();
    expect([...new Set(cards().flatMap((card) => (fits(older(card)) ? [] : deepest())))]).toEqual([]);
  });
});
