// A remote node whose backend sends nodes: what it tells the backend, and what it does with a reply.
import type { Drive, DrivenReply } from "@/lib/api/backend";
import { applyPatches, asArrived } from "@/lib/backend/patch";
import { isEqual, own, type Json } from "@/lib/card/values";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import type { Origin } from "../../runtime/actions";
import { scopeIn, type Scope } from "../../runtime/scope";
import { enclosing, flowOf, toast } from "../flow";
import { close, openEntry, type Entry } from "../screens/stack";
import type { Remote } from "./remote";

/** Each screen keeps the state that came with it, so that going back also takes the backend back. */
const states = new WeakMap<Scope, { value: Json | undefined }>();

const contextOf = (scope: Scope): Record<string, Json> =>
  flowOf(scope).runtime.scope.names?.host as Record<string, Json>;

/** What is sent along with a request that comes from `from`. */
export function driveValues(remote: Remote, from: Scope, action?: Drive["action"]): Drive {
  if (!states.has(remote.scope)) states.set(remote.scope, { value: undefined });
  remote.context = contextOf(remote.scope);
  return { context: remote.context, action, state: stateAt(remote, from)?.value };
}

function isWithin(scope: Scope | undefined, outer: Scope): boolean {
  return scope !== undefined && (scope === outer || isWithin(scope.parent, outer));
}

function stateAt(remote: Remote, from: Scope): { value: Json | undefined } | undefined {
  return enclosing(states, isWithin(from, remote.scope) ? from : remote.scope);
}

/** The values that the backend has asked to hear of, as JSON, where one differs from what it was last told. */
export function changedContext({ reloadOn = [], context = {}, scope }: Remote): string | undefined {
  const valuesIn = (values: Record<string, Json>): unknown[] => reloadOn.map((key) => own(values, key));
  const current = valuesIn(contextOf(scope));
  return isEqual(current, valuesIn(context)) ? undefined : JSON.stringify(current);
}

function screensOf({ scope }: Remote): Entry[] {
  return flowOf(scope).stack.filter((entry) => entry.scope.parent === scope && !entry.drawer);
}

function openBackendScreen(remote: Remote, { screen, state }: DrivenReply, origin: Origin): void {
  if (!screen) return;
  const scope = scopeIn(remote.scope, {});
  states.set(scope, { value: state === undefined ? stateAt(remote, origin.scope)?.value : state });
  // It looks like the card that it covers.
  const { root: card } = flowOf(scope).card;
  const { color, background, border, radius, padding, gap, fontFamily } = card.style ?? {};
  const style = { color, background, border, radius, padding, gap, fontFamily };
  const root: DeliveredNode = {
    id: `${remote.node.id}/screen`,
    type: "column",
    style,
    children: asArrived(screen.nodes),
  };
  openEntry({ root, scope, as: screen.as }, origin);
}

/** Carries out a reply. Call it inside `runtime.change`. */
export function takeDriven(remote: Remote, reply: DrivenReply, origin: Origin): void {
  const { nodes, patches = [], screen, redirect, error, state, reloadOn = remote.reloadOn } = reply;
  const flow = flowOf(remote.scope);
  const stateHere = stateAt(remote, nodes ? remote.scope : origin.scope);
  if (stateHere && state !== undefined && (nodes || !screen)) stateHere.value = state;
  if (nodes) close(flow, screensOf(remote)[0]);
  const shown = nodes ? asArrived(nodes) : remote.nodes;
  Object.assign(remote, { reloadOn, status: "ready", nodes: applyPatches(shown ?? [], patches) });
  for (const entry of patches.length > 0 ? screensOf(remote) : [])
    entry.root = { ...entry.root, children: applyPatches(entry.root.children ?? [], patches) };
  openBackendScreen(remote, reply, origin);

  if (error && !shown?.length) {
    remote.scope.names = { result: { status: 200, message: error } };
    remote.status = "error";
  }
  if (error) toast(error, origin);
  if (redirect) flow.runtime.run([{ type: "open", url: redirect }], { ...origin, trigger: "reply" });
}
