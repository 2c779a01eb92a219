import { own, type Json } from "@/lib/card/values";
import { checkField } from "@/lib/form/check";
import { nameOfField } from "@/lib/form/rule";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import { keep, read, scopeIn, scopeOf, valuesIn, type Scope } from "../../runtime/scope";
import { enclosing, flowOf, type Flow } from "../flow";
import { screenScope } from "../screens/stack";
import { asValueOf, startOf } from "./values";
import { fieldsIn, type FieldNode, type Found } from "./walk";

/** The fields of a form node, or those of the card that are in none. */
export interface Form {
  /** Absent for the card's own. */
  node?: DeliveredNode;
  /** What the nodes inside it read. */
  scope: Scope;
  /** What a person or an action has put in. The other fields follow their `value`. */
  entered: Map<string, Json>;
  /** The fields whose faults are shown: those that have been left, and all of them after a submit. */
  judged: Set<string>;
  /** The server's complaints, each until its field changes. */
  refused: Map<string, string>;
  /** The names of its passwords, also of those that have gone from the card and left a value behind. */
  secret: Set<string>;
  busy?: boolean;
  /** The last submission, whose id the next try of it keeps. */
  last?: { id: string; request: string; content: string; sentAt?: number };
}

const forms = new WeakMap<Scope, Form>();

export const formAround = (scope: Scope): Form => enclosing(forms, scope) as Form;

export const outerForm = ({ scope }: Form): Form | undefined => enclosing(forms, scope.parent);

/** Every field of a form, shown or not. */
export function allFields({ node, scope }: Form): Found[] {
  if (node) return fieldsIn(node.children ?? [], scope);
  const { card, visits } = flowOf(scope);
  const screens = Object.entries(card.screens ?? {}).flatMap(([name, screen]) =>
    fieldsIn([screen.root], visits.get(name)?.scope ?? screenScope(screen, {}, scope)),
  );
  return [...fieldsIn([card.root], scope), ...screens];
}

function startingValue({ node, around }: Found): Json | undefined {
  const live = node.live?.filter(({ path }) => path[0] === "value" || path[0] === "min") ?? [];
  const results = live.map(({ path, value }) => ({
    path,
    value: read(value, scopeOf(node, around), node.id),
  }));
  return startOf(node, results);
}

/** Makes `form` readable in a scope: its own fields, over those of the forms around it. */
function attach(scope: Scope, node?: DeliveredNode): Form {
  const form: Form = {
    node,
    scope,
    entered: new Map(),
    judged: new Set(),
    refused: new Map(),
    secret: new Set(),
  };
  let version = -1;
  let values: Record<string, unknown> = {};
  function get(): object {
    if (version === scope.shared.version) return values;
    // From here on, a starting value that reads other fields gets what has been worked out so far.
    version = scope.shared.version;
    const outer = scope.parent && (valuesIn(scope.parent) as { form?: object }).form;
    values = { ...outer, ...Object.fromEntries(form.entered) };
    for (const found of allFields(form)) {
      const name = nameOfField(found.node);
      if (found.node.kind === "password") form.secret.add(name);
      const value = form.entered.has(name) ? form.entered.get(name) : startingValue(found);
      Object.defineProperty(values, name, {
        value: asValueOf(found.node, value),
        enumerable: true,
        configurable: true,
      });
    }
    return values;
  }
  Object.defineProperty((scope.names ??= {}), "form", { get, enumerable: true });
  forms.set(scope, form);
  return form;
}

export const createCardForm = ({ runtime }: Flow): Form => attach(runtime.scope);

/** A form node's form. It keeps its values while it is hidden. */
export function formOf(node: DeliveredNode, scope: Scope): Form {
  return Object.assign(
    keep(scope, "form", node, () => attach(scopeIn(scope, {}), node)),
    { node },
  );
}

export const valuesOf = ({ scope }: Form): Record<string, Json | undefined> =>
  scope.names?.form as Record<string, Json | undefined>;

export const valueIn = (form: Form, name: string): Json | undefined => own(valuesOf(form), name);

export function enter(form: Form, name: string, value: Json | undefined): void {
  flowOf(form.scope).runtime.change(() => {
    form.entered.set(name, value ?? null);
    form.refused.delete(name);
    if (form.last?.sentAt) form.last = undefined;
  });
}

/** The message that a field shows just now. */
export function faultOf(form: Form, node: FieldNode): string | undefined {
  const name = nameOfField(node);
  if (node.disabled) return undefined;
  return (
    form.refused.get(name) ?? (form.judged.has(name) ? checkField(node, valueIn(form, name)) : undefined)
  );
}
