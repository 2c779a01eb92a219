import { isCapped } from "@/lib/targeting/admit";
import type { Shelf } from "../runtime/memory";
import { storedList } from "./list";
import type { Delivery, History } from "./request";

/** The highest frequency cap. */
const KEPT_IMPRESSIONS = 50;
/** Pairs of a person and a campaign. Even full ones fit in a request. */
const KEPT_ENTRIES = 300;

/** Instants are in milliseconds. Visitors with no id share the empty one. */
interface Entry {
  user: string;
  campaign: string;
  shown: number[];
  dismissed?: number;
}

export interface DeviceHistory {
  note(user: string, campaign: string, type: "impression" | "dismiss"): void;
  /** As a request carries it. */
  of(user: string): History;
  /** Of what was delivered at `since`, whatever has not ended, reached its cap or been dismissed. */
  stillDue(user: string, deliveries: Delivery[], since: number): Delivery[];
  clear(): void;
}

// A clock that was put back must not give a negative age.
const agesOf = (instants: number[]): number[] =>
  instants.map((at) => Math.max(0, Math.floor((Date.now() - at) / 1000)));

/** What each person has seen and dismissed on this device. */
export function createHistory(storage: Shelf | undefined, key: string): DeviceHistory {
  const list = storedList<Entry>(
    storage,
    key,
    ({ shown }) => Array.isArray(shown) && shown.every(Number.isFinite),
  );
  const entriesOf = (user: string): Entry[] => list.read().filter((entry) => entry.user === user);
  return {
    note(user, campaign, type) {
      const entries = list.read();
      const before = entries.find((entry) => entry.user === user && entry.campaign === campaign);
      const entry = { user, campaign, shown: [], ...before } as Entry;
      if (type === "dismiss") entry.dismissed = Date.now();
      else entry.shown = [Date.now(), ...entry.shown].slice(0, KEPT_IMPRESSIONS);
      list.write([entry, ...entries.filter((other) => other !== before)].slice(0, KEPT_ENTRIES));
    },
    of: (user) =>
      Object.fromEntries(
        entriesOf(user).map(({ campaign, shown, dismissed }) => [
          campaign,
          { shown: agesOf(shown), dismissed: dismissed ? true : undefined },
        ]),
      ),
    stillDue(user, deliveries, since) {
      const entries = entriesOf(user);
      return deliveries.filter(({ campaign, rules: { endsAt = "", frequencyCap, untilDismissed } = {} }) => {
        const { shown = [], dismissed } = entries.find((entry) => entry.campaign === campaign) ?? {};
        if (dismissed && (untilDismissed || dismissed >= since)) return false;
        return !(Date.parse(endsAt) <= Date.now() || (frequencyCap && isCapped(frequencyCap, agesOf(shown))));
      });
    },
    clear: () => void list.write([]),
  };
}
