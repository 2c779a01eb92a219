import { own, type Json } from "@/lib/card/values";
import type { DeliveredNode, DeliveredScreen } from "@/lib/resolve/delivered";
import type { Origin } from "../../runtime/actions";
import { scopeIn, type Scope } from "../../runtime/scope";
import { ancestry } from "../dom";
import { enclosing, flowOf, runWithResult, targetOf, type ActionOf, type Flow } from "../flow";

const DEEPEST = 20;

/** An open screen or drawer. */
export interface Entry {
  key: number;
  as: "push" | "sheet" | "dialog" | "drawer";
  root: DeliveredNode;
  scope: Scope;
  /** For a drawer: which drawing of it. */
  drawer?: object;
  /** It gets the focus back. */
  opener?: Element;
  /** How far everything around the opener was scrolled. */
  scrolled?: [Element, number][];
  onResult?: (result: Json) => void;
}

const entries = new WeakMap<Scope, Entry>();
let made = 0;

/** The screen that a scope is on. Nothing for the card's root. */
export const screenAround = (scope: Scope): Entry | undefined => enclosing(entries, scope);

/** A parameter that is missing takes its default. */
export function screenScope({ params }: DeliveredScreen, given: Record<string, Json>, card: Scope): Scope {
  const present = Object.entries(given).filter(([, value]) => value !== null);
  return scopeIn(card, { names: { params: { ...params, ...Object.fromEntries(present) } } });
}

function setStack(flow: Flow, stack: Entry[]): void {
  if (stack.length > DEEPEST) throw new Error(`At most ${DEEPEST} screens can be open.`);
  flow.runtime.change(() => (flow.stack = stack));
}

type Opening = Pick<ActionOf<"navigate">, "screen" | "params" | "as">;

export function openScreen(opening: Opening, origin: Origin, onResult?: Entry["onResult"]): void {
  const { screen: name = "", params = {}, as } = opening;
  const flow = flowOf(origin.scope);
  const screen = own(flow.card.screens ?? {}, name);
  if (!screen) throw new Error(`There is no screen called “${name}”.`);
  const scope = screenScope(screen, params, flow.runtime.scope);
  flow.runtime.change(() =>
    flow.visits.set(name, openEntry({ root: screen.root, scope, as, onResult }, origin)),
  );
}

export function openEntry(
  { root, scope, as = "push", onResult }: Pick<Entry, "root" | "scope" | "onResult"> & Pick<Opening, "as">,
  origin: Origin,
): Entry {
  const flow = flowOf(scope);
  // A drawer closes when it has led somewhere.
  const below = flow.stack.filter(({ drawer }) => !drawer);
  const opener = flow.stack.find(({ drawer }) => drawer)?.opener ?? origin.element;
  const replaced = as === "replace" ? below.pop() : undefined;
  const entry: Entry = {
    as: as === "replace" ? "push" : as,
    opener,
    scrolled: ancestry(opener).map((element) => [element, element.scrollTop]),
    ...replaced,
    key: ++made,
    root,
    scope,
    onResult: onResult ?? replaced?.onResult,
  };
  entries.set(entry.scope, entry);
  setStack(flow, [...below, entry]);
  return entry;
}

export function navigate(action: ActionOf<"navigate">, origin: Origin): void {
  const { target, onResult: actions } = action;
  const onResult = actions?.length
    ? (result: Json) => runWithResult(actions, result, origin, "result")
    : undefined;
  if (target === undefined || action.screen) return openScreen(action, origin, onResult);
  const flow = flowOf(origin.scope);
  const { model: drawer } = targetOf("drawer", target, origin);
  const below = flow.stack.filter((entry) => !entry.drawer);
  const { root, scope } = below.at(-1) as Entry;
  setStack(flow, [
    ...below,
    { key: ++made, as: "drawer", root, scope, drawer, opener: origin.element, onResult },
  ]);
}

/** Closes an entry and all above it. The lowest one stays. */
export function close(flow: Flow, entry: Entry | undefined, result?: Json): void {
  const index = flow.stack.indexOf(entry as Entry);
  if (index < 1) return;
  flow.runtime.change(() => {
    setStack(flow, flow.stack.slice(0, index));
    if (result !== undefined) entry?.onResult?.(result);
  });
}

export function back({ result }: ActionOf<"back">, origin: Origin): void {
  const flow = flowOf(origin.scope);
  const screen = screenAround(origin.scope);
  // A reply that comes after its screen was closed must not close another one.
  if (origin.trigger === "reply" && screen && !flow.stack.includes(screen)) return;
  close(flow, flow.stack.at(-1), result);
}
