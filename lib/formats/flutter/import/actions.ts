import { isRecord } from "../../../card/values";
import type { Source } from "../../import/source";

/** The actions of a card that was exported, without the events of that delivery. */
export function ownActions(list: Source): object[] {
  return list
    .items()
    .map((item) => item.data())
    .filter((action) => isRecord(action) && action.type !== "report") as object[];
}

/** A route that is a link is opened. Any other is the app's to follow. */
export function navigation(source: Source, route: string, extra: unknown): object[] {
  if (/^[a-z][\w+.-]*:/i.test(route)) return [{ type: "open", url: route }];
  source.approximated("Going to a route becomes the message “navigate” to the app.");
  return [{ type: "emit", name: "navigate", params: { ...(isRecord(extra) && extra), route } }];
}
