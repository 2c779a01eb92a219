import type { Shelf } from "../runtime/memory";
import { createCache, type Cache } from "./cache";
import { createQueue, type Queue } from "./events";
import { createHistory, type DeviceHistory } from "./history";
import type { Placements } from "./request";

interface Batch {
  limits: Map<string, number>;
  answer: Promise<Placements>;
}

/** What outlasts a client, which is made again whenever its user or data changes. */
export interface Device {
  cache: Cache;
  history: DeviceHistory;
  queue: Queue;
  /** Requests that are still taking placements, by who is asking. */
  batches: Map<string, Batch>;
}

const devices = new WeakMap<object, Map<string, Device>>();

export function deviceFor(url: string, storage?: Shelf): Device {
  const server = url.replace(/\/$/, "");
  // On a server, each client has a device of its own, so that nothing is shared between requests.
  const owner = storage ?? globalThis.document ?? {};
  const known = devices.get(owner) ?? new Map<string, Device>();
  const device = known.get(server) ?? {
    cache: createCache(storage, `cardstock:cache:${server}`),
    history: createHistory(storage, `cardstock:history:${server}`),
    queue: createQueue(storage, `cardstock:events:${server}`),
    batches: new Map(),
  };
  devices.set(owner, known.set(server, device));
  return device;
}
