import type { Json } from "@/lib/card/values";
import type { DeliveredCard } from "@/lib/resolve/delivered";

/** The newest schema version that this renderer can draw. */
export const SCHEMA_VERSION = 2;

export type Data = Record<string, Json>;

export interface ClientOptions {
  /** The address of the Cardstock server. */
  url: string;
  /** A client key. It is public, and safe to ship in an app. */
  clientKey: string;
  user?: { id?: string; attributes?: Record<string, Json> };
  appVersion?: string;
  /** Default: the browser's. */
  locale?: string;
  /** Values for cards to read as `data.name`. */
  data?: Data;
  /** Declares an older schema version than this renderer's, to see what an older app gets. */
  schemaVersion?: number;
}

export interface Delivery {
  campaign: string;
  variant: string;
  token: string;
  /** Null for a holdout. */
  card: DeliveredCard | null;
}

export interface Client {
  /** `data` lies over the client's own, key by key. */
  deliver(placement: string, limit: number, data?: Data): Promise<Delivery[]>;
}

type Answer = Record<string, Delivery[] | undefined>;

const TIMEOUT_MS = 10_000;

async function request(
  options: ClientOptions,
  components: string[],
  placements: string[],
  limit: number,
): Promise<Answer> {
  const { locale, timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const { user, appVersion, data, schemaVersion = SCHEMA_VERSION } = options;
  const client = {
    schemaVersion: Math.min(schemaVersion, SCHEMA_VERSION),
    platform: "web",
    appVersion,
    locale: options.locale ?? locale,
    timeZone,
    components,
  };
  const response = await fetch(`${options.url.replace(/\/$/, "")}/api/v1/deliver`, {
    method: "POST",
    headers: { authorization: `Bearer ${options.clientKey}`, "content-type": "application/json" },
    body: JSON.stringify({ placements, user, client, data, limit }),
    credentials: "omit",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const body = (await response.json().catch(() => ({}))) as {
    placements?: Answer;
    error?: { message: string };
  };
  if (!body.placements) throw new Error(body.error?.message ?? `The server answered ${response.status}.`);
  return body.placements;
}

interface Batch {
  placements: Set<string>;
  limit: number;
  answer: Promise<Answer>;
}

/** Placements that ask in the same tick, with the same data, share one request. */
export function createClient(options: ClientOptions, components: string[] = []): Client {
  const batches = new Map<string, Batch>();

  const batchFor = (own: Data | undefined): Batch => {
    const key = JSON.stringify(own ?? {});
    const data = own ? { ...options.data, ...own } : options.data;
    const batch: Batch = batches.get(key) ?? {
      placements: new Set(),
      limit: 1,
      answer: Promise.resolve().then(() => {
        batches.delete(key);
        return request({ ...options, data }, components, [...batch.placements], batch.limit);
      }),
    };
    batches.set(key, batch);
    return batch;
  };

  return {
    async deliver(placement, limit, data) {
      const batch = batchFor(data);
      batch.placements.add(placement);
      batch.limit = Math.max(batch.limit, limit);
      return ((await batch.answer)[placement] ?? []).slice(0, limit);
    },
  };
}
