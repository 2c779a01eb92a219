import { makesRequest, SEALED_KEYS } from "../../../../card/connect";
import type { DeliveredAction, Live } from "../../../../card/live";
import { quote } from "../../../../card/problem";
import { pathsIn } from "../../../../expression/tree";
import { isField } from "../../../../form/rule";
import type { DeliveredNode } from "../../../../resolve/delivered";
import { stepsOf, type FieldNode } from "./model";

export const FLOW_ACTIONS = ["call", "submit", "reset", "fill"] as const;

/** A watcher that changed a field could set itself off for ever. */
export const CARD_ACTIONS = ["call", "submit"] as const;

const MOST_STEPS = 1_000_000;

/** The keys that only fields have, and that follow a live value. */
export const LIVE_IN_FIELDS = /^(?:hint|placeholder|required)$/;

export function lacksInField(node: DeliveredNode): string | undefined {
  if (!isField(node)) return undefined;
  const field = node as FieldNode;
  const fixed = ["value", "max", ...(field.type === "select" ? ["disabled"] : [])];
  const stiff = field.live?.map(({ path }) => `${path[0]}`).find((key) => fixed.includes(key));
  if (stiff) return `a live ${quote(stiff)} of a field`;
  const tooFine = field.type === "slider" && stepsOf(field).last - stepsOf(field).first > MOST_STEPS;
  return tooFine ? "a slider with over a million steps" : undefined;
}

/** The server works such a value out. The app only sends what it reads. */
export const isSealed = (action: DeliveredAction, { path }: Live): boolean =>
  makesRequest(action) && SEALED_KEYS.includes(`${path[0]}`);

export function lacksInRequest(action: DeliveredAction): string | undefined {
  const paths = (action.live ?? []).flatMap((live) => (isSealed(action, live) ? pathsIn(live.value) : []));
  if (paths.some(([root]) => root === "result")) return "a request's reply";
  const [whole] =
    paths.find(
      ([root, key]) => key === undefined && (root === "state" || (root === "form" && action.type === "call")),
    ) ?? [];
  return whole && `the whole ${whole} as one value`;
}
