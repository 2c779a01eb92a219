import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { deliverSchema } from "@/lib/api/deliver";
import { eventSchema } from "@/lib/api/events";
import { createClient } from "./client";

const HOUR = 3_600_000;
const offer = (campaign: string, rules?: object) => ({
  campaign,
  variant: "a",
  token: campaign,
  card: null,
  rules,
});

let sent: { deliver: any[]; events: any[] };
let live: object[];
/** What the network does in place of the server. */
let trouble: ((signal: AbortSignal) => Promise<Response>) | undefined;
let disk: Map<string, string>;

const offline = () => Promise.reject(new TypeError("Failed to fetch"));
const status = (code: number) => async () =>
  Response.json({ error: { message: `No ${code}` } }, { status: code });
const portal = async () => new Response("<h1>Sign in to the Wi-Fi</h1>");
const refuse = () => {
  throw new Error("Storage says no");
};

/** Each is another tab, or the page after a reload: it shares only what is stored. */
const openTab = (faults = {}) => ({
  getItem: (key) => disk.get(key) ?? null,
  setItem: (key, value) => void disk.set(key, value),
  removeItem: (key) => void disk.delete(key),
  ...faults,
});
const clientOf = (id?: string, options = {}) =>
  createClient({ url: "http://cards.test", clientKey: "key", user: { id }, storage: openTab(), ...options });

beforeEach(() => {
  [sent, live, trouble, disk] = [{ deliver: [], events: [] }, [offer("one")], undefined, new Map()];
  vi.useFakeTimers();
  vi.spyOn(console, "warn").mockImplementation(() => {});
  vi.stubGlobal("fetch", async (url: string, init) => {
    const body = JSON.parse(init.body);
    sent[url.split("/").at(-1)].push(body);
    if (trouble) return trouble(init.signal);
    if (body.events) return Response.json({ accepted: body.events.length, rejected: [] });
    const { placements } = deliverSchema.parse(body);
    return Response.json({ placements: Object.fromEntries(placements.map((name) => [name, live])) });
  });
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe("asking", () => {
  test("placements with the same data share a request, each with its own limit", async () => {
    live = [offer("one"), offer("two")];
    const client = clientOf("mika", { data: { a: 1, b: 1 } });
    const answers = await Promise.all([
      client.deliver("top"),
      client.deliver("item", 1, { b: 2 }),
      client.deliver("feed", 999),
      client.deliver("feed", NaN),
    ]);
    expect(answers.map((answer) => answer.length)).toEqual([1, 1, 2, 1]);
    expect(sent.deliver).toMatchObject([
      { placements: ["top", "feed"], data: { a: 1, b: 1 }, limits: { top: 1, feed: 50 } },
      { placements: ["item"], data: { a: 1, b: 2 }, client: { schemaVersion: 3, platform: "web" } },
    ]);
  });

  test("more placements than a request takes are split", async () => {
    const client = clientOf("mika");
    await Promise.all(Array.from({ length: 51 }, (_, index) => client.deliver(`slot${index}`)));
    expect(sent.deliver.map(({ placements }) => placements.length)).toEqual([50, 1]);
  });

  test("a server that never answers is given up on", async () => {
    vi.useRealTimers();
    trouble = (signal) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)));
    await expect(clientOf("mika", { timeout: 5 }).deliver("top")).rejects.toMatchObject({
      name: "TimeoutError",
    });
  });
});

describe("the last good answer", () => {
  test("stands in for a failure that may pass, and not for a refusal", async () => {
    await clientOf("mika").deliver("top");
    for (trouble of [offline, portal, status(429), status(503)])
      expect(await clientOf("mika").deliver("top")).toEqual(live);
    trouble = status(401);
    await expect(clientOf("mika").deliver("top")).rejects.toThrow("No 401");
  });

  test("is only for the same user asking the same thing", async () => {
    const gold = { user: { attributes: { email: "a@example.com" } } };
    await Promise.all([clientOf("mika").deliver("top"), clientOf(undefined, gold).deliver("top")]);
    expect([...disk.values()].join()).not.toContain("example.com");
    trouble = offline;
    const others = [
      clientOf("omar").deliver("top"),
      clientOf(undefined).deliver("top"),
      clientOf("mika").deliver("feed"),
      clientOf("mika").deliver("top", 1, { item: 2 }),
      clientOf("mika", { locale: "he" }).deliver("top"),
      clientOf("mika", { url: "http://other.test" }).deliver("top"),
    ];
    expect((await Promise.allSettled(others)).map((each) => each.status)).toEqual(Array(6).fill("rejected"));
    expect(await clientOf(undefined, gold).deliver("top")).toEqual(live);
    clientOf("omar").clearCache();
    await expect(clientOf("mika").deliver("top")).rejects.toThrow();
  });

  test("stays with the user who asked when another signs in meanwhile", async () => {
    const storage = openTab();
    let answer;
    trouble = () => new Promise((resolve) => (answer = resolve));
    const asked = clientOf("mika", { storage }).deliver("top");
    await vi.waitFor(() => expect(answer).toBeDefined());
    const omar = clientOf("omar", { storage });
    answer(Response.json({ placements: { top: live } }));
    await asked;
    trouble = offline;
    await expect(omar.deliver("top")).rejects.toThrow();
    expect(await clientOf("mika").deliver("top")).toEqual(live);
  });

  test("leaves out what has been dismissed, reached its cap or ended, and lasts a day", async () => {
    const endsAt = new Date(Date.now() + HOUR).toISOString();
    live = [
      offer("closed"),
      offer("capped", { frequencyCap: { count: 1, hours: 2 } }),
      offer("ends", { endsAt }),
    ];
    const client = clientOf("mika");
    const [closed, capped] = await client.deliver("feed", 3);
    client.log("dismiss", closed);
    client.log("impression", capped);
    trouble = offline;
    const shownAfter = async (hours: number) => {
      vi.setSystemTime(Date.now() + hours * HOUR);
      return (await client.deliver("feed", 3)).map(({ campaign }) => campaign);
    };
    expect([await shownAfter(0), await shownAfter(1), await shownAfter(1)]).toEqual([
      ["ends"],
      [],
      ["capped"],
    ]);
    await expect(shownAfter(22)).rejects.toThrow();
  });

  test("is replaced by an empty answer, also when storage is too full to take it", async () => {
    await clientOf("mika").deliver("top");
    live = [];
    const full = clientOf("mika", { storage: openTab({ setItem: refuse }) });
    await full.deliver("top");
    trouble = offline;
    expect(await full.deliver("top")).toEqual([]);
    await expect(clientOf("mika").deliver("top")).rejects.toThrow();
  });

  test("takes a bounded share of storage, and none when it is turned off", async () => {
    await clientOf("mika", { cacheSeconds: 0 }).deliver("top");
    expect(disk.size).toBe(0);
    live = [{ ...offer("big"), card: "x".repeat(200_000) }];
    for (const id of ["a", "b", "c"]) await clientOf(id).deliver("top");
    expect(JSON.parse([...disk.values()][0]).map(({ user }) => user)).toEqual(["c", "b"]);
  });
});

describe("history", () => {
  test("is sent for its own user, from every tab, as the ages of the latest 50 impressions", async () => {
    const tabs = [clientOf("mika"), clientOf("mika")];
    for (let second = 0; second < 60; second++) {
      tabs[second % 2].log("impression", offer("one"));
      vi.setSystemTime(Date.now() + 1000);
    }
    tabs[0].log("dismiss", offer("two"));
    tabs[0].log("tap", offer("three"));
    for (const id of ["mika", "omar", undefined]) await clientOf(id).deliver("top");
    const shown = Array.from({ length: 50 }, (_, index) => index + 1);
    expect(sent.deliver.map(({ history }) => history)).toEqual([
      { one: { shown }, two: { shown: [], dismissed: true } },
      {},
      {},
    ]);
  });

  test("keeps the latest 300 campaigns", async () => {
    const client = clientOf("mika");
    for (let index = 0; index <= 300; index++) client.log("impression", offer(`c${index}`));
    await client.deliver("top");
    const campaigns = Object.keys(sent.deliver[0].history);
    expect([campaigns.length, campaigns.includes("c0")]).toEqual([300, false]);
  });
});

describe("events", () => {
  test("go in one batch, with ids that need no randomUUID", async () => {
    vi.stubGlobal("crypto", { getRandomValues: crypto.getRandomValues.bind(crypto) });
    const client = clientOf("mika");
    client.log("tap", offer("one"), "buy");
    client.convert("purchase", 12.5);
    client.convert("signup", NaN);
    clientOf(undefined).convert("purchase");
    await vi.advanceTimersByTimeAsync(HOUR);
    expect(sent.events).toHaveLength(1);
    const [{ events, sentAt }] = sent.events;
    expect(events.map((event) => eventSchema.parse(event))).toMatchObject([
      { type: "tap", token: "one", node: "buy" },
      { type: "conversion", name: "purchase", userId: "mika", value: 12.5 },
      { name: "signup" },
    ]);
    expect(new Set(events.map(({ id }) => id)).size).toBe(3);
    expect(Date.parse(sentAt) - Date.parse(events[0].at)).toBe(1000);
  });

  test.each([offline, portal, status(429), status(503)])(
    "are retried ever more slowly, unchanged (%#)",
    async (fault) => {
      vi.spyOn(Math, "random").mockReturnValue(1);
      trouble = fault;
      clientOf("mika").convert("purchase");
      await vi.advanceTimersByTimeAsync(10_000);
      trouble = undefined;
      await vi.advanceTimersByTimeAsync(HOUR);
      const { events } = sent.events[0];
      expect(sent.events.map(({ sentAt }) => Date.parse(sentAt) - Date.parse(events[0].at))).toEqual([
        1000, 3000, 7000, 15_000,
      ]);
      expect(sent.events[3].events).toEqual(events);
      expect(disk.size).toBe(0);
    },
  );

  test.each([
    status(401),
    status(422),
    async () => Response.json({ accepted: 0, rejected: [{ message: "No" }] }),
  ])("that are refused for good are dropped, with a warning (%#)", async (refusal) => {
    trouble = refusal;
    clientOf("mika").convert("purchase");
    await vi.advanceTimersByTimeAsync(HOUR);
    expect([sent.events.length, disk.size]).toEqual([1, 0]);
    expect(console.warn).toHaveBeenCalledWith(expect.stringContaining("refused. No"));
  });

  test("survive a reload, the latest thousand of them, and go in batches that a closing page may send", async () => {
    const client = clientOf("mika");
    for (let value = 0; value <= 1000; value++) client.convert("purchase", value);
    await clientOf("omar").flush();
    const values = sent.events.flatMap(({ events }) => events.map(({ value }) => value));
    expect(values).toEqual(Array.from({ length: 1000 }, (_, index) => index + 1));
    for (const batch of sent.events) expect(JSON.stringify(batch).length).toBeLessThan(65_536);
  });

  test("are sent at once when the page is hidden or left, in a request that outlives it", async () => {
    const [page, document] = [new EventTarget(), Object.assign(new EventTarget(), { hidden: false })];
    vi.stubGlobal("document", document);
    vi.stubGlobal("addEventListener", page.addEventListener.bind(page));
    const fetch = vi.spyOn(globalThis, "fetch");
    const client = clientOf("mika");
    client.convert("left");
    page.dispatchEvent(new Event("pagehide"));
    client.convert("hidden");
    document.hidden = true;
    document.dispatchEvent(new Event("visibilitychange"));
    client.convert("later");
    expect(sent.events.map(({ events }) => events.map(({ name }) => name))).toEqual([
      ["left"],
      ["hidden"],
      ["later"],
    ]);
    expect(fetch.mock.calls.map(([, init]) => init.keepalive)).toEqual([true, true, true]);
    await client.flush();
    expect(disk.size).toBe(0);
  });

  test("are sent though another tab wrote over them", async () => {
    const client = clientOf("mika");
    client.convert("mine");
    disk.clear();
    clientOf("mika").convert("theirs");
    await client.flush();
    expect(sent.events[0].events.map(({ name }) => name)).toEqual(["theirs", "mine"]);
  });
});

test.each([
  { getItem: refuse, setItem: refuse, removeItem: refuse },
  { setItem: refuse },
  ...["{", "7", "null", '[null, 3, { "shown": 1, "deliveries": [null] }]'].map((text) => ({
    getItem: (key) => disk.get(key) ?? text,
  })),
])("storage that is forbidden, full or spoilt loses nothing while the page is open (%#)", async (faults) => {
  const storage = openTab(faults);
  const [delivery] = await clientOf("mika", { storage }).deliver("top");
  const client = clientOf("mika", { storage });
  client.log("impression", delivery);
  await client.flush();
  trouble = offline;
  expect(await client.deliver("top")).toEqual(live);
  expect(sent.deliver[1].history).toEqual({ one: { shown: [0] } });
  expect(sent.events).toMatchObject([{ events: [{ type: "impression" }] }]);
});
