import type { DeliveredAction } from "@/lib/card/live";
import { isUnsafeLink } from "@/lib/card/url";
import type { Edit } from "./edits";
import type { Handlers } from "./handlers";
import type { Scope } from "./scope";
import type { Timers } from "./timers";

/** What set a list of actions off. */
export interface Origin {
  /** Such as "tap" or "watcher". */
  trigger: string;
  scope: Scope;
  node?: string;
  element?: Element;
}

/** The actions of schema version 3, which an extension carries out. */
export type FlowAction = "call" | "submit" | "reset" | "fill" | "focus" | "navigate" | "back" | "refresh";

/** The actions that need a screen. Whoever draws the card carries them out. */
export type Effect = Exclude<DeliveredAction, Edit | { type: "emit" | "track" | "timer" | FlowAction }>;
export type Perform = (effect: Effect, origin: Origin) => void | Promise<void>;

interface Means {
  handlers: Handlers;
  timers: Timers;
  edit: (edit: Edit, scope: Scope) => void;
  perform: Perform;
}

export function runAction(action: DeliveredAction, origin: Origin, means: Means): void | Promise<void> {
  switch (action.type) {
    case "set":
    case "insert":
    case "put":
    case "remove":
      return means.edit(action, origin.scope);
    case "timer":
      return means.timers.command(action.name, action.command);
    case "emit":
      return means.handlers.onEmit?.(action.name ?? "", action.params ?? {});
    case "track":
      return means.handlers.onTrack?.(action.name ?? "", origin.node ?? "");
    case "open":
    case "share":
      if (action.url ? isUnsafeLink(action.url) : action.type === "open")
        throw new Error("Its link cannot be opened safely.");
      return means.perform(action, origin);
    case "dismiss":
    case "copy":
    case "toast":
    case "menu":
    case "tooltip":
    case "scrollTo":
    case "play":
    case "pause":
      return means.perform(action, origin);
    default:
      action.type satisfies FlowAction;
      throw new Error("This app does not know it.");
  }
}
