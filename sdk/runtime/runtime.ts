import { onlyCloses } from "@/lib/card/closing";
import { LIMITS } from "@/lib/card/limits";
import type { DeliveredAction } from "@/lib/card/live";
import { isEqual, own, valueAt, type Json } from "@/lib/card/values";
import type { DeliveredCard } from "@/lib/resolve/delivered";
import { runAction, type FlowAction, type Origin, type Perform } from "./actions";
import { checkSize, edited, withValue, type Edit } from "./edits";
import { reportSkipped, type Handlers, type Skipped, type Variables } from "./handlers";
import { currentAction } from "./live";
import { createMemory, type Shelf } from "./memory";
import { holderOf, read, type Scope } from "./scope";
import { createTimers } from "./timers";
import { watching } from "./watchers";

/** What schema version 3 adds to a runtime. */
export interface Extension {
  actions: Record<FlowAction, (action: never, origin: Origin) => void | Promise<void>>;
  /** The scope in which an action's live values are read. */
  readable(scope: Scope): Scope;
  /** An action as a trace may show it. */
  traceable(action: DeliveredAction, scope: Scope): DeliveredAction;
}

export interface RuntimeOptions {
  /** Asked for each time, so that the app can change them while the card runs. */
  handlers: () => Handlers;
  perform: Perform;
  host?: Variables;
  /** Whose remembered keys these are: a card and a user. Without it nothing is remembered. */
  memoryKey?: string;
  storage?: Shelf;
  extend?: (runtime: Runtime, card: DeliveredCard, handlers: () => Handlers) => Extension;
}

/** A running card: its state, and whatever changes it. */
export interface Runtime {
  scope: Scope;
  subscribe(listener: () => void): () => void;
  /** Picks the actions whose conditions hold now, and runs them in turn. One that fails is reported, and the rest run. */
  run(actions: DeliveredAction[] | undefined, origin: Origin): void;
  /** For changing anything but the state that live values, watchers or views read. */
  change(work: () => unknown): void;
  setHost(host: Variables): void;
  /** Recalls remembered keys, and starts watchers and timers. Until then it touches nothing, so a server can draw it. */
  start(): void;
  stop(): void;
}

export function createRuntime(card: DeliveredCard, options: RuntimeOptions): Runtime {
  const { handlers, perform } = options;
  const listeners = new Set<() => void>();
  const warned = new Set<string>();
  const memory = createMemory(card, options.memoryKey, options.storage);
  let started = false;

  const warn = (skipped: Skipped): void => {
    const key = `${skipped.node} ${skipped.message}`;
    if (!warned.has(key)) queueMicrotask(() => reportSkipped(handlers(), skipped));
    warned.add(key);
  };
  const names = { host: options.host ?? {}, client: card.client };
  const shared = { version: 0, warn };
  const scope: Scope = { shared, names, state: card.state ?? {}, room: LIMITS.nodes, kept: new Map() };
  const timers = createTimers(card.timers ?? [], (timer) => run(timer.do, { trigger: "timer", scope }));
  const watch = watching(card.watch ?? [], scope, (watcher) =>
    run(watcher.do, { trigger: "watcher", scope }),
  );

  /** Does something, and then tells the listeners once if anything has changed. */
  let depth = 0;
  function batch(work: () => void): void {
    const before = shared.version;
    depth++;
    try {
      work();
    } finally {
      if (--depth === 0 && shared.version !== before) for (const listener of [...listeners]) listener();
    }
  }

  function write(holder: Scope, name: string, value: Json): void {
    holder.state = { ...holder.state, [name]: value };
    shared.version++;
    handlers().onTrace?.({ type: "state", node: holder.owner, name, value });
  }

  function edit(action: Edit, from: Scope): void {
    if (!action.path) throw new Error("It has no path.");
    const [name = "", ...inside] = action.path.split(".");
    const holder = holderOf(from, name);
    const whole = valueAt(holder.state, [name]);
    const before = valueAt(whole, inside);
    const after = edited(before, action);
    const value = withValue(whole, inside, after) as Json;
    checkSize(value);
    if (isEqual(before, after)) return;
    if (holder === scope) memory.store(name, value);
    write(holder, name, value);
    if (started) watch();
  }

  function runOne(source: DeliveredAction, origin: Origin): void {
    const { trigger, node } = origin;
    const skip = (cause: unknown): void =>
      reportSkipped(handlers(), { node, message: `The action “${source.type}” was skipped.`, cause });
    try {
      const action = currentAction(source, extension?.readable(origin.scope) ?? origin.scope, node);
      handlers().onTrace?.({
        type: "action",
        trigger,
        node,
        action: extension?.traceable(action, origin.scope) ?? action,
      });
      const carryOut = (extension && own(extension.actions, action.type)) ?? runAction;
      Promise.resolve(
        carryOut(action as never, origin, { handlers: handlers(), timers, edit, perform }),
      ).catch(skip);
    } catch (cause) {
      skip(cause);
    }
  }

  function reportTap(node: string): void {
    try {
      handlers().onTap?.(node);
    } catch (cause) {
      reportSkipped(handlers(), { node, message: "onTap failed.", cause });
    }
  }

  function run(actions: DeliveredAction[] = [], origin: Origin): void {
    const picked = actions.filter((action) => !action.if || read(action.if, origin.scope, origin.node));
    if (origin.trigger === "tap" && !onlyCloses(picked)) reportTap(origin.node ?? "");
    batch(() => picked.forEach((action) => runOne(action, origin)));
  }

  const change = (work: () => unknown): void =>
    batch(() => {
      work();
      shared.version++;
      if (started) watch();
    });

  const runtime: Runtime = {
    scope,
    run,
    change,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    setHost(host) {
      if (!isEqual(host, names.host)) change(() => (names.host = host));
    },
    start: () =>
      batch(() => {
        if (!started) for (const [name, value] of Object.entries(memory.recall())) write(scope, name, value);
        started = true;
        timers.resume();
        watch();
      }),
    stop: timers.suspend,
  };
  const extension = options.extend?.(runtime, card, handlers);
  return runtime;
}
