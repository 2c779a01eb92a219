import { newId } from "../runtime/id";
import type { Shelf } from "../runtime/memory";
import { storedList } from "./list";
import { isRefusal, post, type Connection } from "./request";

const KEPT_EVENTS = 1000;
/** With the longest user ids, a batch is still within what the server and a closing page allow. */
const BATCH_BYTES = 50_000;
const GATHER_MS = 1000;
const LONGEST_WAIT_MS = 300_000;

export type Happening =
  | { type: "impression" | "tap" | "dismiss"; token: string; node?: string }
  | { type: "conversion"; name: string; userId: string; value?: number };

export type CardstockEvent = Happening & { id: string; at: string };

export interface Queue {
  add(happening: Happening, connection: Connection): CardstockEvent;
  /** Sends what is waiting, earlier visits' events too. It never rejects. */
  flush(connection: Connection): Promise<void>;
}

function firstBatch(events: CardstockEvent[]): CardstockEvent[] {
  let bytes = 0;
  const end = events.findIndex(
    (event) => (bytes += new TextEncoder().encode(JSON.stringify(event)).length + 1) > BATCH_BYTES,
  );
  return end < 0 ? events : events.slice(0, end || 1);
}

/** Keeps each event until the server has it. Its id never changes, so two tabs or two tries count it once. */
export function createQueue(storage: Shelf | undefined, key: string): Queue {
  const list = storedList<CardstockEvent>(storage, key, ({ id }) => id);
  // Storage has no locks, so another tab can write over what this one has just added.
  let mine: CardstockEvent[] = [];
  const underWay = new Map<string, Promise<boolean>>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;
  let latest: Connection | undefined;

  const waiting = (): CardstockEvent[] =>
    [...new Map([...list.read(), ...mine].map((event) => [event.id, event])).values()].slice(-KEPT_EVENTS);

  /** Resolves to whether these are done with. */
  async function send(events: CardstockEvent[], connection: Connection): Promise<boolean> {
    const ids = new Set(events.map(({ id }) => id));
    const warn = ({ message }: { message: string }): void =>
      console.warn(`Cardstock: an event was refused. ${message}`);
    try {
      const body = JSON.stringify({ events, sentAt: new Date().toISOString() });
      const init = { body, keepalive: true };
      (await post<{ rejected: Error[] }>(connection, "events", init, "rejected")).rejected.forEach(warn);
    } catch (error) {
      if (!isRefusal(error)) return false;
      warn(error as Error);
    }
    mine = mine.filter(({ id }) => !ids.has(id));
    list.write(list.read().filter(({ id }) => !ids.has(id)));
    return true;
  }

  function sendLater(): void {
    // The jitter keeps a server that has just come back from getting every app's events at once.
    const backOff = Math.min(GATHER_MS * 2 ** failures, LONGEST_WAIT_MS) * (0.5 + Math.random() / 2);
    timer ??= setTimeout(flush, failures ? backOff : GATHER_MS);
  }

  async function flush(): Promise<void> {
    clearTimeout(timer);
    timer = undefined;
    while (latest) {
      const batch = firstBatch(waiting().filter(({ id }) => !underWay.has(id)));
      if (batch.length === 0) break;
      const sending = send(batch, latest);
      for (const { id } of batch) underWay.set(id, sending);
      const done = await sending;
      for (const { id } of batch) underWay.delete(id);
      failures = done ? 0 : failures + 1;
      if (!done) return sendLater();
    }
    await Promise.all(underWay.values());
  }

  function connect(connection: Connection): void {
    if (!latest && typeof document !== "undefined") {
      addEventListener("online", flush);
      addEventListener("pagehide", flush);
      document.addEventListener("visibilitychange", () => document.hidden && flush());
    }
    latest = connection;
  }

  return {
    add(happening, connection) {
      connect(connection);
      const event = { ...happening, id: newId(), at: new Date().toISOString() };
      mine = [...mine, event].slice(-KEPT_EVENTS);
      list.write(waiting());
      // A hidden page may be closed with no further warning.
      if (globalThis.document?.hidden && !failures) void flush();
      else sendLater();
      return event;
    },
    flush(connection) {
      connect(connection);
      return flush();
    },
  };
}
