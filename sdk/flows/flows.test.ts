import { setImmediate as settle } from "node:timers/promises";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import three from "@/examples/conformance/schema-3.json" with { type: "json" };
import { CardView, loadFlows } from "../index";
import { deferred } from "../testing/deferred";
import { button, deliver, run, say, set } from "../testing/run";
import { extend } from "./extend";
import { flowOf } from "./flow";
import { load, loadNextPage, remoteOf } from "./remote/remote";

/** Runs a card whose calls wait until the test answers them. */
function start(children, keys = {}, options = {}) {
  const [calls, traces, skipped] = [[], [], []];
  const card = deliver(children, { schemaVersion: 3, ...keys });
  const handlers = () => ({
    onCall: (values) => calls[calls.push({ values, ...deferred() }) - 1].promise,
    onTrace: (trace) => traces.push(trace),
    onSkip: ({ cause }) => skipped.push(cause?.message),
  });
  const running = run(card, { extend, handlers, ...options });
  const { runtime } = running;
  const flow = flowOf(runtime.scope);
  async function answer(index, reply) {
    await settle();
    calls[index][reply instanceof Error ? "reject" : "resolve"](reply);
    await settle();
  }
  /** Taps the root of the topmost screen. */
  function tapScreen() {
    const { root, scope } = flow.stack.at(-1);
    runtime.run(root.onTap, { trigger: "tap", scope, node: root.id });
  }
  return {
    ...running,
    card,
    flow,
    calls,
    traces,
    skipped,
    answer,
    tapScreen,
    state: () => runtime.scope.state,
  };
}

const call = (keys) => ({ type: "call", connector: "c", ...keys });
const fill = (field, value) => ({ type: "fill", field, value });
const failure = (status?) => Object.assign(new Error("No."), { status });

describe("a call", () => {
  test("waits for the one before it, with the inputs of its own tap", async () => {
    const onError = [set("failed", "{{ result }}")];
    const { tap, calls, answer, state } = start(
      [button("go", set("n", "{{ state.n + 1 }}"), call({ body: "{{ state.n }}", onError }))],
      { state: { n: 0 } },
    );
    tap("go");
    tap("go");
    await settle();
    expect(calls).toHaveLength(1);
    await answer(0, failure(418));
    expect([calls.map(({ values }) => values.inputs), state().failed]).toEqual([
      [[1], [2]],
      { status: 418, message: "No." },
    ]);
    await answer(1, new TypeError("Failed to fetch"));
    expect(state().failed).toEqual({ status: 0, message: "Check your connection and try again." });
  });

  test("reads its item and its reply after its row has gone", async () => {
    const onSuccess = [set("last", "{{ item }} {{ result }}")];
    const remove = { type: "remove", path: "list", value: "{{ item }}" };
    const row = { ...button("row", call({ onSuccess }), remove), repeat: { each: "{{ state.list }}" } };
    const { tap, texts, answer, state } = start([row], { state: { list: ["a", "b"] } });
    tap("row", 1);
    expect(texts("row")).toHaveLength(1);
    await answer(0, { result: "gone" });
    expect(state().last).toBe("b gone");
  });

  test("is reported where it fails with no onError, or too many are waiting", async () => {
    const { tap, answer, skipped } = start([button("go", call({}))]);
    for (let taps = 0; taps < 51; taps++) tap("go");
    await answer(0, failure(502));
    expect(skipped).toEqual(["50 calls are waiting already.", "No."]);
  });
});

describe("a form", () => {
  test("lets a password into its request, and into no state, trace or storage", async () => {
    const stored = [];
    const storage = { getItem: () => null, removeItem() {}, setItem: (_, text) => stored.push(text) };
    const leaks = [
      set("kept", "{{ form }}"),
      set("long", true, "{{ len(form.word) > 3 }}"),
      { type: "emit", name: "e", params: { word: "{{ form.word }}" } },
    ];
    const { tap, calls, traces } = start(
      [
        { id: "word", type: "textField", kind: "password" },
        { id: "name", type: "textField", value: "Mika" },
        button("type", fill("word", "hunter2")),
        button("go", ...leaks, { type: "submit" }),
      ],
      { state: { kept: {} }, remember: { kept: { days: 1 } } },
      { storage, memoryKey: "k" },
    );
    tap("type");
    tap("go");
    expect(calls[0].values.form).toEqual({ word: "hunter2", name: "Mika" });
    expect(JSON.stringify([traces, stored])).not.toContain("hunter2");
    expect([JSON.parse(stored[0]).value, traces.some(({ name }) => name === "long")]).toEqual([
      { name: "Mika" },
      true,
    ]);
  });

  test("follows a live value until the field is filled in", () => {
    const { tap, texts } = start(
      [
        say("echo", "{{ form.b }}"),
        { id: "a", type: "textField", kind: "number", value: "{{ state.n }}" },
        { id: "b", type: "textField", value: "{{ form.a * 2 }}" },
        button("more", set("n", "{{ state.n + 1 }}")),
        button("fill", fill("b", "Mine")),
        button("reset", { type: "reset" }),
      ],
      { state: { n: 1 } },
    );
    expect(["more", "fill", "more", "reset"].flatMap((id) => (tap(id), texts("echo")))).toEqual([
      "4",
      "Mine",
      "Mine",
      "6",
    ]);
  });

  test("of the card sends the fields of every screen that was opened", () => {
    const screen = (id, ...onTap) => ({ root: { id, type: "switch", value: true, onTap } });
    const { tap, tapScreen, calls } = start(
      [{ id: "first", type: "slider" }, button("go", { type: "navigate", screen: "two", as: "replace" })],
      {
        screens: {
          two: screen("second", { type: "navigate", screen: "three", as: "replace" }),
          three: screen("third", { type: "submit" }),
          never: screen("fourth"),
        },
      },
    );
    tap("go");
    tapScreen();
    tapScreen();
    expect(calls[0].values.form).toEqual({ first: 0, second: true, third: true });
  });
});

describe("screens", () => {
  const opener = button("go", { type: "navigate", screen: "s" });

  test("stack at most 20 deep", () => {
    const { tap, flow, skipped } = start([opener], { screens: { s: { root: say("s", "S") } } });
    for (let taps = 0; taps < 20; taps++) tap("go");
    expect([flow.stack.length, skipped]).toEqual([20, ["At most 20 screens can be open."]]);
  });

  test("are not closed by the late reply of one that has gone", async () => {
    const root = button("s", call({ onSuccess: [{ type: "back" }] }), { type: "back" });
    const { tap, tapScreen, flow, answer } = start([opener], { screens: { s: { root } } });
    tap("go");
    tapScreen();
    tap("go");
    await answer(0, { result: null });
    expect(flow.stack).toHaveLength(2);
  });
});

test("a remote ignores stale replies, and keeps its rows when a refresh fails", async () => {
  const { card, runtime, tap, calls, answer, effects } = start(
    [
      { id: "list", type: "remote", connector: "c", query: { q: "{{ state.q }}" }, paging: {} },
      button("other", set("q", "{{ state.q + 1 }}")),
    ],
    { state: { q: 1 } },
  );
  const remote = remoteOf(card.root.children[0], runtime.scope);
  const shown = () => [remote.status, remote.scope.names.result, remote.next];
  load(remote);
  await answer(0, { result: ["a"], next: 2 });
  loadNextPage(remote);
  loadNextPage(remote);
  tap("other");
  load(remote);
  await answer(2, { result: ["b"], next: 2 });
  await answer(1, { result: ["stale"], next: 3 });
  expect(calls.map(({ values }) => [values.inputs[0], values.page])).toEqual([
    [1, undefined],
    [1, 2],
    [2, undefined],
  ]);
  load(remote);
  await answer(3, failure(504));
  expect([shown(), effects.map(({ type }) => type)]).toEqual([["ready", ["b"], 2], ["toast"]]);
  tap("other");
  load(remote);
  await answer(4, failure(504));
  expect(shown()).toEqual(["error", { status: 504, message: "No." }, undefined]);
});

test("a server draws every schema 3 node, running or still", async () => {
  await loadFlows();
  const [running, still] = [false, true].map((still) =>
    renderToString(createElement(CardView, { card: three.card as any, still })),
  );
  for (const { id } of three.card.root.children) expect(running).toContain(`data-node-id="${id}"`);
  expect(running).toMatch(/<style>.*sandbox="allow-scripts.*value="2030-03-31".*Loading/s);
  expect(still).toMatch(/data-node-id="in-drawer".*sandbox="".*data-node-id="error"/s);
});
