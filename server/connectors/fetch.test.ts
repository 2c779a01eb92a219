import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ownService } from "../testing/connectors";
import { addressOf } from "./address";
import { guardedFetch } from "./fetch";
import { Gate, MOST_AT_ONCE, MOST_WAITING } from "./gate";

const SECRET = "sk_live_0123456789";

async function get(origin: string, path: string, more = {}) {
  const base = new URL("/v1/", origin);
  const secretHeaders = { Authorization: `Bearer ${SECRET}` };
  const request = { base, url: addressOf(base, path), method: "GET", headers: {}, secretHeaders, ...more };
  return (await guardedFetch(request, new AbortController().signal)).json;
}

test("no path leaves the base URL", async () => {
  const [service, other] = [await ownService(), await ownService()];
  const { host } = new URL(other.url);
  const refused = [
    ...[
      "..",
      "/a/../../b",
      "/./a",
      "/%2e%2E/b",
      "/.%2e",
      "/..%2fb",
      "/a%2F..%2F..",
      "/..%5cb",
      "/%252e%252e/b",
    ],
    ...["/..;/b", "/..%20/b", "/..%00", "/.\t./b", "/．．/b", "\\..\\b", "/a//b", `//${host}/`, other.url],
  ];
  for (const path of refused) await expect(get(service.url, path), path).rejects.toThrow("has to stay below");
  expect(service.heard).toEqual([]);

  for (const [path, url] of [
    ["", "/v1/"],
    ["a/b.json?x=../y#z", "/v1/a/b.json?x=../y"],
    [`@${host}`, `/v1/@${host}`],
    ["/a%2Fb/..c/.well-known", "/v1/a%2Fb/..c/.well-known"],
  ])
    expect(await get(service.url, path)).toEqual({ url });
  expect(other.heard).toEqual([]);
});

test("whatever a path is made of, it is refused or stays inside after any decoding", async () => {
  const base = new URL("/v1", (await ownService()).url);
  const pieces = fc.constantFrom(..."/ . .. %2e %2f %5c %25 2e 2f \\ @ : ; a ? #".split(" "), "\t");
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 10 }), (parts) => {
      let url;
      try {
        url = addressOf(base, parts.join(""));
      } catch (error) {
        return void expect(error.code).toBe("invalid");
      }
      for (const path of [url.pathname, unescape(url.pathname), unescape(unescape(url.pathname))])
        expect(`${new URL(url.origin + path).pathname}/`).toMatch(/^\/v1\//);
      expect(url.origin).toBe(base.origin);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("a query's values stay values", async () => {
  const base = new URL((await ownService()).url);
  const { search } = addressOf(base, "/a?q=old&b=1", { q: "x&admin=1#", ids: [1, 2], none: null });
  expect(search).toBe("?b=1&q=x%26admin%3D1%23&ids=1&ids=2");
});

test("only a redirect that stays inside is followed", async () => {
  const other = await ownService();
  const service = await ownService(({ url, method, body }, response) => {
    const query = new URLSearchParams(url.split("?")[1]);
    const location = url === "/v1/loop" ? url : query.get("to");
    if (!location) return { url, method, body };
    response.writeHead(Number(query.get("status") ?? 302), { location }).end();
  });
  const sentTo = (to, status = 302, more = {}) =>
    get(service.url, `/go?${new URLSearchParams({ to, status: String(status) })}`, more);
  const post = { method: "POST", body: "1" };
  expect(await sentTo("there", 307, post)).toEqual({ url: "/v1/there", method: "POST", body: 1 });
  expect(await sentTo("/v1/there", 303, post)).toEqual({ url: "/v1/there", method: "GET", body: null });

  const { host } = new URL(other.url);
  for (const to of [`${other.url}/v1/`, `//${host}/v1/`, `/\\${host}/v1/`, "/v10", "../a", "/v1/..%2fa"])
    await expect(sentTo(to), to).rejects.toThrow("outside the connector's base URL");
  await expect(get(service.url, "/loop")).rejects.toThrow("too many times");
  expect(other.heard).toEqual([]);
});

test("a reply is bounded in size and depth, and may be empty", async () => {
  const bodies = {
    "/v1/bomb": gzipSync(`"${"a".repeat(2_000_000)}"`),
    "/v1/deep": "[".repeat(100_000) + "]".repeat(100_000),
    "/v1/html": "<p>Hello</p>",
    "/v1/empty": "",
    "/v1/marked": '\ufeff{"a":"é"}',
  };
  const { url } = await ownService(({ url: path }, response) => {
    if (path === "/v1/endless") response.write(" ".repeat(3_000_000));
    else response.writeHead(200, path === "/v1/bomb" ? { "content-encoding": "gzip" } : {}).end(bodies[path]);
  });
  await expect(get(url, "/endless")).rejects.toThrow("larger than 2 MB");
  await expect(get(url, "/bomb")).rejects.toThrow("larger than 2 MB");
  await expect(get(url, "/deep")).rejects.toThrow("nests more than");
  await expect(get(url, "/html")).rejects.toThrow("is not JSON");
  expect(await get(url, "/html", { method: "POST" })).toBeNull();
  expect(await get(url, "/empty")).toBeNull();
  expect(await get(url, "/marked")).toEqual({ a: "é" });
});

test("a secret that a service echoes goes no further", async () => {
  const { url } = await ownService(({ url: path, headers }, response) => {
    const [, , status, kind] = path.split("/");
    if (kind === "cut") return void response.destroy();
    response.statusCode = Number(status);
    return {
      message: kind ? "That slot is taken." : `Got ${headers.authorization}`,
      [SECRET]: [`?key=${SECRET}`],
    };
  });
  expect(await get(url, "/200")).toEqual({ message: "Got [hidden]", "[hidden]": ["?key=[hidden]"] });
  for (const [path, message] of [
    ["/409/plain", "That slot is taken."],
    ["/409", "The service answered with status 409."],
    ["/401/plain", "The service answered with status 401."],
    ["/500/plain", "The service answered with status 500."],
    ["/200/cut", "The service cannot be reached."],
  ])
    await expect(get(url, path)).rejects.toMatchObject({ message });
});

test("a gate lets a bounded number through, queues a bounded number, and loses no place", async () => {
  const gate = new Gate();
  const [patient, hasty] = [new AbortController(), new AbortController()];
  let [started, open] = [0, (_?: unknown) => {}];
  const opened = new Promise((resolve) => (open = resolve));
  const enter = ({ signal } = patient) => gate.pass(signal, () => (started++, opened));
  const most = MOST_AT_ONCE + MOST_WAITING - 1;
  const all = Array.from({ length: most }, () => enter(new AbortController()));
  const last = enter(hasty);
  await expect(enter()).rejects.toThrow("busy");
  hasty.abort();
  await expect(last).rejects.toThrow("aborted");
  expect(started).toBe(MOST_AT_ONCE);
  open();
  await Promise.all(all);
  expect(started).toBe(most);
  void Array.from({ length: MOST_AT_ONCE }, () => enter());
  expect(started).toBe(most + MOST_AT_ONCE);
});
