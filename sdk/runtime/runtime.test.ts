import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { button, deliver, run, set } from "../testing/run";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const more = set("n", "{{ state.n + 1 }}");
const tell = (name) => ({ type: "emit", name, params: { n: "{{ state.n }}" } });

test("as a count climbs to 5, becomesTrue runs at 3, and whileTrue at 3, 4 and 5", () => {
  const watch = ["becomesTrue", "whileTrue"].map((mode) => ({
    when: "{{ state.n > 2 }}",
    mode,
    do: [tell(mode)],
  }));
  const card = deliver([button("more", more), button("other", set("x", 1))], { state: { n: 0 }, watch });
  const { tap, heard } = run(card);
  for (let count = 0; count < 5; count++) tap("more");
  tap("other");
  expect(heard.map(({ name, n }) => `${name} ${n}`)).toEqual([
    "becomesTrue 3",
    "whileTrue 3",
    "whileTrue 4",
    "whileTrue 5",
  ]);
});

test("a watcher runs if it holds at the start, follows the host, and is not repeated by a second start", () => {
  const watch = [{ when: "{{ host.in }}", do: [{ type: "track", name: "in" }] }];
  const { runtime, heard } = run(deliver([], { watch }), { host: { in: true } });
  runtime.stop();
  runtime.start();
  expect(heard).toEqual(["in"]);
  for (const value of [false, true]) runtime.setHost({ in: value });
  expect(heard).toEqual(["in", "in"]);
});

test("an endless chain is cut off and reported, and the card goes on working", async () => {
  const watch = [{ when: "{{ state.n > 0 }}", mode: "whileTrue", do: [more] }];
  const card = deliver([button("more", more), button("reset", set("n", 0))], { state: { n: 0 }, watch });
  const { tap, skipped, runtime } = run(card);
  tap("more");
  expect(runtime.scope.state.n).toBe(201);
  tap("reset");
  await vi.runAllTimersAsync();
  expect([runtime.scope.state.n, skipped]).toEqual([0, [expect.stringContaining("Watchers kept")]]);
});

test("timers start with the card, repeat, wait, start afresh, and end with it", () => {
  const timers = [
    { name: "tick", seconds: 1, repeat: true, do: [more] },
    {
      name: "later",
      seconds: 2,
      paused: true,
      do: [tell("later"), { type: "timer", name: "tick", command: "stop" }],
    },
  ];
  const card = deliver([button("go", { type: "timer", name: "later" })], { state: { n: 0 }, timers });
  const { tap, heard, runtime } = run(card);
  vi.advanceTimersByTime(3500);
  tap("go");
  vi.advanceTimersByTime(1000);
  tap("go");
  vi.advanceTimersByTime(60_000);
  expect([heard, runtime.scope.state.n]).toEqual([[{ name: "later", n: 6 }], 6]);
  tap("go");
  runtime.stop();
  expect(vi.getTimerCount()).toBe(0);
});

const counter = (n: unknown = 0) =>
  deliver([button("more", more, set("other", 1))], { state: { n, other: 0 }, remember: { n: { days: 2 } } });

test("a remembered key comes back for the same card and user, until it expires", () => {
  const kept = new Map();
  const storage = {
    getItem: (key) => kept.get(key) ?? null,
    setItem: (key, value) => kept.set(key, value),
    removeItem: (key) => kept.delete(key),
  };
  const open = (memoryKey, card = counter()) => run(card, { storage, memoryKey });
  open("mika").tap("more");
  vi.advanceTimersByTime(47 * 3_600_000);
  expect([open("mika"), open("omar")].map(({ runtime }) => runtime.scope.state)).toEqual([
    { n: 1, other: 0 },
    { n: 0, other: 0 },
  ]);
  vi.advanceTimersByTime(2 * 3_600_000);
  expect([open("mika").runtime.scope.state.n, kept.size]).toEqual([0, 0]);
  open("mika").tap("more");
  expect(open("mika", counter([])).runtime.scope.state.n).toEqual([]);
});

const refuse = () => {
  throw new Error("Blocked");
};

test.each([
  ["missing", undefined],
  ["blocked", { getItem: refuse, setItem: refuse, removeItem: refuse }],
  ["garbled", { getItem: () => "{oops", setItem: () => {}, removeItem: () => {} }],
])("the card works where storage is %s", (_, storage) => {
  const { tap, runtime, skipped } = run(counter(), { storage, memoryKey: "mika" });
  tap("more");
  expect([runtime.scope.state.n, skipped]).toEqual([1, []]);
});
