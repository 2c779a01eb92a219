import { LIMIT_MESSAGES } from "@/lib/card/limits";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import { currentNode } from "./live";
import { rowsOf } from "./rows";
import { keyOf, type Scope } from "./scope";

/** One drawing of a node. */
export interface Copy {
  key: string;
  node: DeliveredNode;
  /** Absent where the card does not run. */
  scope?: Scope;
  tab?: string;
}

const templates = new WeakMap<DeliveredNode, DeliveredNode>();

/** What a node is drawn as just now: nothing while it is hidden, and its rows or empty state where it repeats. */
export function copiesOf(node: DeliveredNode, scope: Scope | undefined, key = keyOf(node)): Copy[] {
  if (!scope || !node.repeat) {
    const { visible, tab } = scope ? currentNode(node, scope) : node;
    return visible === false ? [] : [{ key, node, scope, tab }];
  }
  const { limit = Infinity, empty } = node.repeat;
  const template = templates.get(node) ?? { ...node, repeat: undefined };
  templates.set(node, template);
  const { rows, cut } = rowsOf(node, scope);
  const copies = rows.flatMap((row) => copiesOf(template, row.scope, `${key}/${row.key}`)).slice(0, limit);
  if (cut && copies.length < limit)
    scope.shared.warn({ node: node.id, message: `Some rows were left out. ${LIMIT_MESSAGES.nodes}` });
  return copies.length === 0 && empty ? copiesOf(empty, scope) : copies;
}
