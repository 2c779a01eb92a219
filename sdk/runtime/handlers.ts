import type { CallValues, Reply } from "@/lib/api/calls";
import type { DeliveredAction } from "@/lib/card/live";
import type { Json } from "@/lib/card/values";

export type Variables = Readonly<Record<string, Json>>;

/** Something that was left out so that the rest of the card could work. */
export interface Skipped {
  node?: string;
  message: string;
  cause?: unknown;
}

/** One thing that happened in a running card. `node` is absent for the card's own watchers, timers and state. */
export type Trace =
  | { type: "action"; trigger: string; node?: string; action: DeliveredAction }
  | { type: "state"; node?: string; name: string; value: Json };

/** What `onCall` rejects with. Without a status, no server has answered. */
export interface CallError extends Error {
  status?: number;
  problems?: { path: string; message: string }[];
}

export interface Handlers {
  /** Opens a link. By default web links open in a new tab, and others go to the system. */
  onOpen?: (url: string) => void;
  onEmit?: (name: string, params: Record<string, Json>) => void;
  /** `node` is empty for a watcher or a timer. */
  onTrack?: (name: string, node: string) => void;
  /** Hears of a tap before its actions run. One that only closes the card is not a tap. */
  onTap?: (node: string) => void;
  onDismiss?: () => void;
  /** Shows a message in the app's own way. By default it is shown over the card. */
  onToast?: (text: string) => void;
  /** By default the device's share sheet opens, and where there is none the text is copied. */
  onShare?: (shared: { text?: string; url?: string }) => void;
  /** Hears of whatever was skipped so that the rest of the card could work. By default it is logged. */
  onSkip?: (skipped: Skipped) => void;
  /** Hears of every action and every change of state. */
  onTrace?: (trace: Trace) => void;
  /** Sends a request of the card to the server. A placement supplies it. */
  onCall?: (values: CallValues) => Promise<Reply>;
  /** The app's words for the SDK's own, by their English: `{ "Try again": "Réessayer" }`. */
  words?: Readonly<Record<string, string>>;
  /** Keeps sheets, dialogs and drawers inside the nearest element with `contain: layout`, in place of the viewport. */
  framed?: boolean;
}

export function reportSkipped(handlers: Handlers, skipped: Skipped): void {
  if (handlers.onSkip) handlers.onSkip(skipped);
  else console.warn(`Cardstock: ${skipped.message}`, skipped.cause ?? "");
}
