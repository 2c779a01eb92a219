import type { DeliveredAction } from "@/lib/card/live";
import { own } from "@/lib/card/values";
import type { DeliveredCard } from "@/lib/resolve/delivered";
import type { Origin } from "../runtime/actions";
import type { Handlers } from "../runtime/handlers";
import type { Runtime } from "../runtime/runtime";
import { scopeIn, type Scope, type Shared } from "../runtime/scope";
import type { Entry } from "./screens/stack";

export type ActionOf<T extends DeliveredAction["type"]> = Extract<DeliveredAction, { type: T }>;

/** A drawn node that an action can name as its target. */
export interface Mounted<Model extends object = object> {
  type: string;
  id: string;
  model: Model;
  element: HTMLElement;
}

/** What a running card of schema version 3 has beside its state. Change it inside `runtime.change`. */
export interface Flow {
  card: DeliveredCard;
  runtime: Runtime;
  handlers: () => Handlers;
  /** The open screens and drawers, lowest first. */
  stack: Entry[];
  /** The last time that each screen was opened, by name. */
  visits: Map<string, Entry>;
  mounted: Set<Mounted>;
}

const flows = new WeakMap<Shared, Flow>();

export function createFlow(runtime: Runtime, card: DeliveredCard, handlers: () => Handlers): Flow {
  const first: Entry = { key: 0, as: "push", root: card.root, scope: runtime.scope };
  const flow = { card, runtime, handlers, stack: [first], visits: new Map(), mounted: new Set<Mounted>() };
  flows.set(runtime.scope.shared, flow);
  return flow;
}

export const flowOf = (scope: Scope): Flow => flows.get(scope.shared) as Flow;

/** What belongs to the nearest scope that has one, such as the form around a node. */
export function enclosing<T>(table: Pick<WeakMap<Scope, T>, "get">, scope: Scope | undefined): T | undefined {
  return scope && (table.get(scope) ?? enclosing(table, scope.parent));
}

/** The drawing of a node that is nearest to an element, so that a row's action means that row's copy. */
export function findMounted<Model extends object>(
  flow: Flow,
  wanted: (mounted: Mounted) => boolean,
  from?: Element,
): Mounted<Model> | undefined {
  const all = [...flow.mounted].filter(wanted) as Mounted<Model>[];
  for (let around = from ?? null; around && all.length > 1; around = around.parentElement) {
    const inside = all.find(({ element }) => around?.contains(element));
    if (inside) return inside;
  }
  return all.at(-1);
}

export function targetOf<Model extends object>(type: string, id: string, origin: Origin): Mounted<Model> {
  const wanted = (mounted: Mounted): boolean => mounted.type === type && mounted.id === id;
  const found = findMounted<Model>(flowOf(origin.scope), wanted, origin.element);
  if (!found) throw new Error(`The ${type} “${id}” is not being shown.`);
  return found;
}

/** Runs the actions that follow a reply or a screen. Their row, or their card, may have gone by now. */
export function runWithResult(
  actions: DeliveredAction[] | undefined,
  result: unknown,
  origin: Origin,
  trigger = "reply",
): void {
  const scope = scopeIn(origin.scope, { names: { result } });
  flowOf(scope).runtime.run(actions, { ...origin, trigger, scope });
}

/** One of the SDK's own English texts, in the app's words where it has given some. */
export function say(scope: Scope | undefined, text: string): string {
  return (scope && own(flowOf(scope).handlers().words ?? {}, text)) || text;
}

export function toast(text: string, origin: Origin): void {
  const action = { type: "toast", text: say(origin.scope, text) } as const;
  flowOf(origin.scope).runtime.run([action], { ...origin, trigger: "reply" });
}
