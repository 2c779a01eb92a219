import type { Json } from "@/lib/card/values";
import type { DeliveredCard } from "@/lib/resolve/delivered";

/** The newest schema version that this renderer can draw. */
export const SCHEMA_VERSION = 3;

const TIMEOUT_MS = 10_000;
const MAX_LIMIT = 50;

export type Data = Record<string, Json>;

export interface User {
  id?: string;
  attributes?: Data;
  /** An HMAC of the id, made by your backend. */
  signature?: string;
}

export interface Connection {
  /** The address of the Cardstock server. */
  url: string;
  /** A client key. It is public, and safe to ship in an app. */
  clientKey: string;
  /** How many milliseconds to wait for an answer. Default: 10,000. */
  timeout?: number;
}

export interface RequestOptions extends Connection {
  user?: User;
  appVersion?: string;
  /** Default: the browser's. */
  locale?: string;
  /** Default: the browser's. */
  timeZone?: string;
  /** Values for cards to read as `data.name`. */
  data?: Data;
  /** Declares an older schema version than this renderer's, to see what an older app gets. */
  schemaVersion?: number;
}

export interface Delivery {
  campaign: string;
  variant: string;
  token: string;
  /** What can stop this card from being shown later. */
  rules?: { endsAt?: string; frequencyCap?: { count: number; hours?: number }; untilDismissed?: boolean };
  /** Null for a holdout. */
  card: DeliveredCard | null;
}

export type Placements = Record<string, Delivery[] | undefined>;

/** By campaign id: how many seconds ago each impression was, and whether it was dismissed. */
export type History = Record<string, { shown?: number[]; dismissed?: boolean }>;

/** Whether the server has refused a request for good. Any other failure may pass. */
export function isRefusal(error: unknown): boolean {
  const { status = 0 } = error as { status?: number };
  return status >= 400 && status < 500 && status !== 408 && status !== 429;
}

/** An answer without `key`, such as a Wi-Fi portal's page, is a failure. */
export async function post<T>(
  { url, clientKey, timeout = TIMEOUT_MS }: Connection,
  path: string,
  init: { body: string; keepalive?: boolean },
  key: keyof T,
): Promise<T> {
  const signal = AbortSignal.timeout(timeout);
  const response = await fetch(`${url.replace(/\/$/, "")}/api/v1/${path}`, {
    ...init,
    method: "POST",
    headers: { authorization: `Bearer ${clientKey}`, "content-type": "application/json" },
    credentials: "omit",
    signal,
  });
  const { ok, status } = response;
  const answer = await response.json().catch(() => signal.throwIfAborted());
  if (ok && answer?.[key] !== undefined) return answer;
  // Where a connector has failed, the error has the status that its service gave.
  throw Object.assign(new Error(`The server answered ${status}.`), { status }, answer?.error);
}

/** One placement's wrong limit must not get the whole page's request refused. */
export const boundLimit = (limit: number): number => Math.min(Math.max(Math.trunc(limit) || 1, 1), MAX_LIMIT);

/** Everything in a request that says who is asking, and from what app. */
export interface Asker {
  user?: User;
  data?: Data;
  client: object;
}

export function askerOf(options: RequestOptions, components: string[] = []): Asker {
  const { user, data, appVersion, locale, timeZone, schemaVersion = SCHEMA_VERSION } = options;
  const client = { platform: "web", appVersion, locale, timeZone, components };
  return { user, data, client: { ...client, schemaVersion: Math.min(schemaVersion, SCHEMA_VERSION) } };
}

/** Asks for placements, given with their limits, in one request. */
export async function requestPlacements(
  connection: Connection,
  asker: object,
  wanted: [name: string, limit: number][],
  history?: History,
): Promise<Placements> {
  const limits = Object.fromEntries(wanted.map(([name, limit]) => [name, boundLimit(limit)]));
  const body = JSON.stringify({ ...asker, placements: Object.keys(limits), limits, history });
  return (await post<{ placements: Placements }>(connection, "deliver", { body }, "placements")).placements;
}
