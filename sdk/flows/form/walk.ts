import { isField, type FieldRule, type FieldType } from "@/lib/form/rule";
import type { DeliveredNode, DeliveredOf } from "@/lib/resolve/delivered";
import { currentNode } from "../../runtime/live";
import { read, scopeOf, type Scope } from "../../runtime/scope";
import { remoteOf } from "../remote/remote";
import { shownChildren } from "../remote/reply";

export type FieldNode = { [T in FieldType]: DeliveredOf<T> }[FieldType] & FieldRule;

export interface Found {
  node: FieldNode;
  around: Scope;
}

const leading = new WeakMap<DeliveredNode, boolean>();

/** Saves walking the rest of the card at each keystroke. A backend may yet send fields. */
function leadsToFields(node: DeliveredNode): boolean {
  let leads = leading.get(node);
  if (leads === undefined) {
    const inside = node.repeat ? [node.repeat.empty ?? []].flat() : (node.children ?? []);
    const open = node.type === "remote" && node.nodes === true;
    leads =
      (node.type !== "form" || Boolean(node.repeat)) && (isField(node) || open || inside.some(leadsToFields));
    leading.set(node, leads);
  }
  return leads;
}

/**
 * The fields among some nodes that are in no form below them. With `shown`, only those that are not hidden, with
 * their live values. It goes by the card and not by the page, so a field counts on any tab, and before it is drawn.
 */
export function fieldsIn(nodes: DeliveredNode[], around: Scope, shown = false): Found[] {
  return nodes.filter(leadsToFields).flatMap((source) => {
    // A row's fields are in a form of its own.
    if (source.repeat) {
      const { each, empty } = source.repeat;
      const hasRows = shown && [read(each, around, source.id) ?? []].flat().length > 0;
      return empty && !hasRows ? fieldsIn([empty], around, shown) : [];
    }
    const node = shown ? currentNode(source, around) : source;
    if (shown && node.visible === false) return [];
    if (isField(node)) return [{ node: node as FieldNode, around }];
    const scope = scopeOf(source, around);
    if (node.type !== "remote") return fieldsIn(node.children ?? [], scope, shown);
    const remote = remoteOf(source as typeof node, scope);
    return fieldsIn(shownChildren(remote), remote.scope, shown);
  });
}
