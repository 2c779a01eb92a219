import type { Action } from "@/lib/card/action";
import { isUnsafeLink } from "@/lib/card/url";
import type { Json } from "@/lib/card/values";
import type { Skipped } from "../renderer/host";

export interface Handlers {
  /** Opens a link. By default web links open in a new tab, and others go to the system. */
  onOpen?: (url: string) => void;
  onEmit?: (name: string, params: Record<string, Json>) => void;
  onTrack?: (name: string, node: string) => void;
  onDismiss?: () => void;
  /** Hears of whatever was skipped so that the rest of the card could work. By default it is logged. */
  onSkip?: (skipped: Skipped) => void;
}

export function reportSkipped(handlers: Handlers, skipped: Skipped): void {
  if (handlers.onSkip) handlers.onSkip(skipped);
  else console.warn(`Cardstock: ${skipped.message}`, skipped.cause ?? "");
}

function openInBrowser(url: string): void {
  if (/^https?:/i.test(url)) window.open(url, "_blank", "noopener");
  else window.location.assign(url);
}

function runAction(action: Action, node: string, handlers: Handlers): void {
  switch (action.type) {
    case "open":
      if (!action.url || isUnsafeLink(action.url)) throw new Error("Its link cannot be opened safely.");
      return (handlers.onOpen ?? openInBrowser)(action.url);
    case "emit":
      return handlers.onEmit?.(action.name ?? "", action.params ?? {});
    case "track":
      return handlers.onTrack?.(action.name ?? "", node);
    case "dismiss":
      return handlers.onDismiss?.();
    default:
      action satisfies never;
      throw new Error("This app does not know it.");
  }
}

/** Runs actions in order. One that fails or is unknown is reported, and the rest still run. */
export function runActions(actions: Action[], node: string, handlers: Handlers): void {
  for (const action of actions) {
    try {
      runAction(action, node, handlers);
    } catch (cause) {
      reportSkipped(handlers, { node, message: `The action “${action.type}” was skipped.`, cause });
    }
  }
}
