import { ACTIONS } from "../../../card/action";
import { onlyCloses } from "../../../card/closing";
import { makesRequest } from "../../../card/connect";
import type { DeliveredAction } from "../../../card/live";
import type { DeliveredNode } from "../../../resolve/delivered";
import { eventUrl } from "../../exporter";
import { callUrl, NOT_SENT, SENT } from "../../plain-call";
import { note, type Scene } from "./scene";
import type { HostAction, Steps } from "./widget";

/** The route or event under which a list of actions reaches the host app. */
export const HOST_KEY = "cardstock";

/** The rest need state, or a way to reach another node. */
const HOST_ACTIONS: readonly string[] = ["open", "dismiss", "track", "emit", "copy", "share", "toast"];

export function lackedBy(action: DeliveredAction): string | undefined {
  if (!HOST_ACTIONS.includes(action.type) && !makesRequest(action))
    return `the action “${ACTIONS[action.type].label}”`;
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
    tapped && !onlyCloses(actions) ? eventUrl(context, "tap", node) : undefined,
    actions.some(({ type }) => type === "dismiss") ? eventUrl(context, "dismiss", node) : undefined,
  ];
  return [...events.flatMap((url) => (url ? { type: "report", url } : [])), ...(actions as HostAction[])];
}

/** Outside a delivery there is nobody to ask, and a request fails. */
function posted(action: DeliveredAction, node: DeliveredNode, scene: Scene): Steps {
  if (action.type !== "call" && action.type !== "submit") return [action as HostAction];
  const { context, dialect, forms } = scene;
  const then = (actions: DeliveredAction[] = [], text: string): HostAction[] =>
    actions.length === 0 && action.type === "submit"
      ? [{ type: "toast", text }]
      : hostActions(actions, node.id, scene, false);
  const [onSuccess, onError] = [then(action.onSuccess, SENT), then(action.onError, NOT_SENT)];
  note(scene, node, "shows nothing while a request is under way, or where the server cannot be reached.");
  if (context.token === undefined || !action.request) return onError;
  const [url, fields] = [callUrl(context, dialect.route), forms.sentBy(action, node)];
  return [{ url, token: context.token, request: action.request.sealed, fields, onSuccess, onError }];
}

/** The same for a node's own gesture, which may also make a request. */
export function stepsOf(actions: DeliveredAction[], node: DeliveredNode, scene: Scene, tapped = true): Steps {
  return hostActions(actions, node.id, scene, tapped).flatMap((action) =>
    posted(action as DeliveredAction, node, scene),
  );
}
