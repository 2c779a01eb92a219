import type { State } from "@/lib/card/behaviour";
import type { Path } from "@/lib/card/problem";
import { evaluate } from "@/lib/expression/evaluate";
import type { Expression } from "@/lib/expression/tree";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import type { Skipped } from "./handlers";

/** What all the scopes of one running card share. */
export interface Shared {
  /** Goes up with every change, so that what was worked out can be used until then. */
  version: number;
  /** Reports a fault that is found while drawing: once, and after the drawing. */
  warn(skipped: Skipped): void;
  /** Checks live results at the keys of schema version 3. */
  fits?: (holder: { type: string }, path: Path, value: unknown) => boolean | undefined;
}

/** What a part of the card can read. The card has one, and so has each repeated row and each node with state. */
export interface Scope {
  shared: Shared;
  parent?: Scope;
  /** The node whose state this is. */
  owner?: string;
  state?: State;
  /** `host` and `client` for the card, and the item and `index` for a row. */
  names?: Record<string, unknown>;
  /** Brings a row's names up to date with its list. */
  refresh?: () => unknown;
  /** How many nodes a repeat in here may make. */
  room: number;
  kept: Map<string, unknown>;
}

export const keyOf = (node: DeliveredNode): string => node.key ?? node.id;

export function scopeIn(parent: Scope, own: Partial<Scope>): Scope {
  return { shared: parent.shared, parent, room: parent.room, kept: new Map(), ...own };
}

/** Something of a node's that lasts as long as its scope: through being hidden, but not past its row. */
export function keep<T>(scope: Scope, kind: string, node: DeliveredNode, make: () => T): T {
  const key = `${kind} ${keyOf(node)}`;
  if (!scope.kept.has(key)) scope.kept.set(key, make());
  return scope.kept.get(key) as T;
}

/** The scope that a node and its descendants read, given the one around it. */
export function scopeOf(node: DeliveredNode, around: Scope): Scope {
  return node.state
    ? keep(around, "state", node, () => scopeIn(around, { state: node.state, owner: keyOf(node) }))
    : around;
}

/** The nearest scope that declares a name, or else the card's. */
export function holderOf(scope: Scope, name: string): Scope {
  return !scope.parent || Object.hasOwn(scope.state ?? {}, name) ? scope : holderOf(scope.parent, name);
}

export function valuesIn(scope: Scope): { state?: State } {
  const outer = scope.parent ? valuesIn(scope.parent) : {};
  scope.refresh?.();
  return { ...outer, ...scope.names, state: scope.state ? { ...outer.state, ...scope.state } : outer.state };
}

/** An expression's value. One that breaks a limit is missing, and reported. */
export function read(expression: Expression, scope: Scope, node?: string): unknown {
  try {
    return evaluate(expression, valuesIn(scope));
  } catch (cause) {
    scope.shared.warn({ node, message: "A live value could not be worked out.", cause });
    return undefined;
  }
}
