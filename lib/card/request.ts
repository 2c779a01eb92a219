import type { Card } from "./card";
import { canonicalLocale } from "./locale";
import type { Sample } from "./samples";

/** Who a card is for. All of it is as untrusted as the caller. */
export interface Request {
  /** The person's id and attributes. */
  user?: Readonly<Record<string, unknown>>;
  data?: Readonly<Record<string, unknown>>;
  client?: {
    platform?: string;
    appVersion?: string;
    locale?: string;
    timeZone?: string;
    bounds?: { width?: number; height?: number };
  };
  /** The replies of the card's sources, by name. One that failed has none. */
  sources?: Readonly<Record<string, unknown>>;
  /** An ISO instant. */
  now?: string;
}

/** A request with no values. Expansion is remembered by request, so all who need one share this. */
export const NOBODY: Request = {};

/** What a card is drawn for where nobody has chosen: its first sample. */
export function defaultRequest(card: Card): Request {
  return (card.samples?.[0] satisfies Sample | undefined) ?? NOBODY;
}

export function localeOf(card: Card, request: Request): string {
  return canonicalLocale(request.client?.locale) ?? canonicalLocale(card.locale) ?? "en";
}

const zones = new Map<string, boolean>();

export function isTimeZone(timeZone: string): boolean {
  if (!zones.has(timeZone)) {
    if (zones.size >= 1000) zones.clear();
    try {
      zones.set(timeZone, Boolean(new Intl.DateTimeFormat("en", { timeZone })));
    } catch {
      zones.set(timeZone, false);
    }
  }
  return zones.get(timeZone) === true;
}

/** An unknown zone is UTC, so that a device with a new one still gets its card. */
export function timeZoneOf({ client }: Request): string {
  return client?.timeZone !== undefined && isTimeZone(client.timeZone) ? client.timeZone : "UTC";
}
