import { ACTIONS } from "../../../card/action";
import type { DeliveredAction } from "../../../card/live";
import { eventUrl } from "../../exporter";
import type { Scene } from "./scene";
import type { HostAction } from "./widget";

/** The route or event under which a list of actions reaches the host app. */
export const HOST_KEY = "cardstock";

/** The rest need state, or a way to reach another node. */
const HOST_ACTIONS: readonly string[] = ["open", "dismiss", "track", "emit", "copy", "share", "toast"];

export function lackedBy(action: DeliveredAction): string | undefined {
  if (!HOST_ACTIONS.includes(action.type)) return `the action “${ACTIONS[action.type].label}”`;
  return action.if || action.live?.length ? "a live value" : undefined;
}

/** The actions, after the events that they amount to: a link may take the person out of the app. */
export function hostActions(
  actions: DeliveredAction[],
  node: string,
  { context }: Scene,
  tapped = true,
): HostAction[] {
  const events = [
    tapped ? eventUrl(context, "tap", node) : undefined,
    actions.some(({ type }) => type === "dismiss") ? eventUrl(context, "dismiss", node) : undefined,
  ];
  return [...events.flatMap((url) => (url ? { type: "report", url } : [])), ...(actions as HostAction[])];
}
