import { expect, onTestFinished, test, vi } from "vitest";
import { verifiedUser } from "../testing/flows";
import { ADMIN_KEY, newPlacement, ownServer, runCampaign, sharedServer, textCard } from "../testing/server";

const server = sharedServer();

/** Opens a stream. `next` gives its next event, or nothing once it has ended. */
async function listen(url: string, body: object) {
  const response = await fetch(`${url}/api/v1/stream`, {
    method: "POST",
    headers: { authorization: `Bearer ${ADMIN_KEY}` },
    body: JSON.stringify(body),
  });
  expect(response.headers.get("content-type")).toMatch(/^text\/event-stream/);
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  onTestFinished(() => reader.cancel().catch(() => {}));
  let unread = "";
  async function next() {
    for (;;) {
      if (unread.startsWith(":\n\n")) {
        unread = unread.slice(3);
        return "heartbeat";
      }
      const found = /event: (\w+)\ndata: (.*)\n\n/.exec(unread);
      if (found) {
        unread = unread.slice(found.index + found[0].length);
        return { [found[1]]: JSON.parse(found[2]) };
      }
      const { value, done } = await reader.read();
      if (done) return undefined;
      unread += value;
    }
  }
  return async function nextEvent(withHeartbeats = false) {
    const event = await next();
    return event === "heartbeat" && !withHeartbeats ? nextEvent() : event;
  };
}

const saying = (text, more = {}) => ({
  patches: [{ id: "title", replace: [{ type: "text", text }] }],
  ...more,
});

test("another process tells its apps of a publish, a pause and a patch, and ends their streams when it stops", async () => {
  const { api } = server;
  const [placement, quiet] = [await newPlacement(api), await newPlacement(api)];
  const { id, cardId } = await runCampaign(api, placement, textCard("One"));
  const other = await ownServer({ DATABASE_URL: server.databaseUrl });
  const next = await listen(other.url, { placements: [placement, quiet] });
  expect(Object.keys((await next()).changed)).toEqual([placement, quiet]);

  await api.post(`/cards/${cardId}/versions`, { goLive: { campaigns: [id] } });
  expect(Object.keys((await next()).changed)).toEqual([placement]);
  await api.patch(`/campaigns/${id}`, { name: "Only its name" });
  // Longer than one notification, and made to look like the end of an event.
  const long = `${"é".repeat(9000)}\n\nevent: changed`;
  await api.post(`/placements/${placement}/patches`, saying("{{ data.long }}", { data: { long } }));
  expect((await next()).patch).toMatchObject({
    placement,
    patches: [{ id: "title", replace: [{ text: long }] }],
  });
  await api.post(`/campaigns/${id}/pause`);
  expect(Object.keys((await next()).changed)).toEqual([placement]);

  await other.stop();
  expect(await next()).toBeUndefined();
  expect(other.errors).toEqual([]);
});

test("a patch for one user reaches only that verified user, and each app gets what it can draw", async () => {
  const { api, url } = server;
  const placement = await newPlacement(api);
  const open = async (user, schemaVersion) => {
    const next = await listen(url, { placements: [placement], user, client: { schemaVersion } });
    await next();
    return async () => (await next()).patch.patches[0].replace[0];
  };
  const [ann, impostor] = [await open(await verifiedUser(api, "ann"), 2), await open({ id: "ann" }, 1)];
  const push = (body) => api.post(`/placements/${placement}/patches`, body);
  const bar = { type: "progress", value: 5 };
  await push(saying("Private", { userId: "ann" }));
  await push({ patches: [{ id: "title", replace: [bar] }] });
  await push({ patches: [{ id: "title", replace: [{ ...bar, fallback: { type: "text", text: "5%" } }] }] });
  expect([(await ann()).text, (await ann()).type, (await ann()).type]).toEqual([
    "Private",
    "progress",
    "progress",
  ]);
  expect((await impostor()).text).toBe("5%");

  await expect(push(saying(["x"]))).rejects.toThrow(/422.*patches\[0\]\.replace\[0\]\.text/);
  await expect(push({ patches: [{ id: "a", append: [{ type: "switch" }] }] })).rejects.toThrow(
    /422.*schema version 3/,
  );
  const many = { type: "text", text: "{{ data.long }}", repeat: { each: Array(200).fill(0) } };
  const patches = Array(3).fill({ id: "a", append: [many] });
  await expect(push({ patches, data: { long: "x".repeat(10_000) } })).rejects.toThrow(/422.*5 MB together/);
  await expect(push(saying("x".repeat(70_000)))).rejects.toThrow(/413/);
});

test("a stream has a heartbeat, and hears of a schedule that closes", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const { api, url } = await ownServer();
  const placement = await newPlacement(api);
  const { id } = await runCampaign(api, placement, textCard("One"));
  await api.patch(`/campaigns/${id}`, { endsAt: new Date(Date.now() + 17_500).toISOString() });
  const next = await listen(url, { placements: [placement] });
  await next();
  vi.advanceTimersByTime(15_000);
  expect(await next(true)).toBe("heartbeat");
  vi.advanceTimersByTime(3000);
  expect(await next()).toEqual({ changed: { [placement]: 500 } });
});
