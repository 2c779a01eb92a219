import type { Json } from "@/lib/card/values";
import type { DeliveredCard } from "@/lib/resolve/delivered";

/** The newest schema version that this renderer can draw. */
export const SCHEMA_VERSION = 1;

export interface ClientOptions {
  /** The address of the Cardstock server. */
  url: string;
  /** A client key. It is public, and safe to ship in an app. */
  clientKey: string;
  user?: { id?: string; attributes?: Record<string, Json> };
  appVersion?: string;
  /** Default: the browser's. */
  locale?: string;
}

export interface Delivery {
  campaign: string;
  variant: string;
  token: string;
  /** Null for a holdout. */
  card: DeliveredCard | null;
}

export interface Client {
  deliver(placement: string, limit: number): Promise<Delivery[]>;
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
  const { user, appVersion } = options;
  const client = {
    schemaVersion: SCHEMA_VERSION,
    platform: "web",
    appVersion,
    locale: options.locale ?? locale,
    timeZone,
    components,
  };
  const response = await fetch(`${options.url.replace(/\/$/, "")}/api/v1/deliver`, {
    method: "POST",
    headers: { authorization: `Bearer ${options.clientKey}`, "content-type": "application/json" },
    body: JSON.stringify({ placements, user, client, limit }),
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

/** Placements that ask in the same tick share one request. */
export function createClient(options: ClientOptions, components: string[] = []): Client {
  let batch: { placements: Set<string>; limit: number; answer: Promise<Answer> } | undefined;

  const openBatch = (): NonNullable<typeof batch> => {
    const opened: NonNullable<typeof batch> = {
      placements: new Set(),
      limit: 1,
      answer: Promise.resolve().then(() => {
        batch = undefined;
        return request(options, components, [...opened.placements], opened.limit);
      }),
    };
    return opened;
  };

  return {
    async deliver(placement, limit) {
      batch ??= openBatch();
      batch.placements.add(placement);
      batch.limit = Math.max(batch.limit, limit);
      return ((await batch.answer)[placement] ?? []).slice(0, limit);
    },
  };
}
