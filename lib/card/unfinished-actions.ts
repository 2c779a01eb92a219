import { ACTIONS } from "./action";
import { actionsIn } from "./action-lists";
import type { DeliveredAction } from "./live";
import { quote, type Fault } from "./problem";
import { didYouMean } from "./suggest";
import { isCompleteLink } from "./url";
import { valueAt } from "./values";

const isBlank = (value: unknown): boolean =>
  Array.isArray(value) ? value.length === 0 : String(value ?? "").trim() === "";

/** The gaps in the actions of an expanded node, or of a card's watchers and timers. */
export function unfinishedActions(holder: object): Fault[] {
  return actionsIn(holder).flatMap(([action, path]): Fault[] => {
    const live = (action as DeliveredAction).live?.map((entry) => entry.path[0]) ?? [];
    const required =
      action.type === "share" && !action.url && !live.includes("url")
        ? { text: "text or link" }
        : ACTIONS[action.type].required;
    const gaps = Object.entries(required ?? {}).filter(
      ([key]) => !live.includes(key) && isBlank(valueAt(action, [key])),
    );
    const faults = gaps.map(([key, noun]) => ({
      path: [...path, key],
      message: `This action has no ${noun} yet.`,
    }));
    if (!("url" in action) || !action.url || isCompleteLink(action.url)) return faults;
    const message = `${quote(action.url)} is not a complete link. Start it with https://, your app's scheme, tel:, sms: or mailto:.`;
    return [...faults, { path: [...path, "url"], message }];
  });
}

/** What actions can name in a card. */
export interface Names {
  /** Each node's type by its id. */
  nodes: ReadonlyMap<string, string>;
  timers: readonly string[];
}

/** Actions that name a node or a timer that the card does not have. */
export function danglingActions(holder: object, { nodes, timers }: Names): Fault[] {
  return actionsIn(holder).flatMap(([action, path]): Fault[] => {
    if (action.type === "timer" && action.name && !timers.includes(action.name)) {
      return [
        {
          path: [...path, "name"],
          message: `There is no timer called ${quote(action.name)}.${didYouMean(action.name, timers)}`,
        },
      ];
    }
    if (!("target" in action) || !action.target) return [];
    const video = action.type === "play" || action.type === "pause";
    const type = nodes.get(action.target);
    return (video ? type === "video" : type)
      ? []
      : [
          {
            path: [...path, "target"],
            message: `There is no ${video ? "video" : "node"} with the id ${quote(action.target)}.`,
          },
        ];
  });
}
