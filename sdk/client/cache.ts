import type { Shelf } from "../runtime/memory";
import { storedList } from "./list";
import type { Delivery } from "./request";

const KEPT_ANSWERS = 50;
/** A tenth of what browsers give a site, which needs the rest itself. */
const KEPT_CHARACTERS = 500_000;

interface Cached {
  user: string;
  /** A hash of the request, so that attributes and data are not stored. */
  asked: number;
  at: number;
  deliveries: Delivery[];
}

export interface Cache {
  keep(user: string, request: string, deliveries: Delivery[]): void;
  find(user: string, request: string): Cached | undefined;
  clear(): void;
}

/** 53 bits from two FNV-1a lanes. The browser's own hashes are asynchronous and need HTTPS. */
function hashOf(text: string): number {
  let [low, high] = [0x811c9dc5, text.length];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(index), 0x5bd1e995) ^ (high >>> 15);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** The last good answer to each of the latest requests. */
export function createCache(storage: Shelf | undefined, key: string): Cache {
  const list = storedList<Cached>(
    storage,
    key,
    ({ deliveries }) => Array.isArray(deliveries) && deliveries.every((delivery) => delivery?.token),
  );
  return {
    keep(user, request, deliveries) {
      const asked = hashOf(request);
      const others = list.read().filter((entry) => entry.user !== user || entry.asked !== asked);
      let room = KEPT_CHARACTERS;
      const kept = [{ user, asked, at: Date.now(), deliveries }, ...others]
        .filter((entry) => {
          const size = JSON.stringify(entry).length;
          return size <= room && (room -= size) >= 0;
        })
        .slice(0, KEPT_ANSWERS);
      if (list.write(kept)) return;
      // The answer that this one replaces must not come back after a reload.
      list.write([]);
      list.write(kept);
    },
    find(user, request) {
      const asked = hashOf(request);
      return list.read().find((entry) => entry.user === user && entry.asked === asked);
    },
    clear: () => void list.write([]),
  };
}
