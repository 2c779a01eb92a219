import type { DeliveredAction } from "@/lib/card/live";
import type { Path } from "@/lib/card/problem";
import { isEqual } from "@/lib/card/values";
import { isMissing } from "@/lib/expression/values";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import { fits } from "./checks";
import { withValue } from "./edits";
import { keep, read, scopeOf, type Scope } from "./scope";

/** Inside a custom node's props, or an action's params, any value will do. */
const isFreeAt = (path: Path): boolean => path.length > 1 && (path[0] === "props" || path[0] === "params");

const misfit = (path: Path): string => `The live value for “${path.join(".")}” is not one that it can take.`;

function filled(node: DeliveredNode, results: unknown[], { shared }: Scope): DeliveredNode {
  return (node.live ?? []).reduce((whole, { path }, index) => {
    const result = path[0] === "visible" ? Boolean(results[index]) : results[index];
    // A gradient cannot lose a stop without moving the others.
    const value = result ?? (path[0] === "style" && path.at(-2) === "gradient" ? "#00000000" : undefined);
    try {
      if (value === undefined || isFreeAt(path) || (shared.fits?.(node, path, value) ?? fits(path, value)))
        return withValue(whole, path, value) as DeliveredNode;
    } catch {
      // A path that leads nowhere is reported like a value that does not fit.
    }
    shared.warn({ node: node.id, message: misfit(path) });
    return whole;
  }, node);
}

/** A node with its live values written in. It stays the same object until one of them changes. */
export function currentNode(node: DeliveredNode, around: Scope): DeliveredNode {
  if (!node.live) return node;
  const last = keep(around, "live", node, () => ({ version: -1, results: [] as unknown[], node }));
  // A patch can give a node other children.
  if (last.node.children !== node.children) last.node = { ...last.node, children: node.children };
  if (last.version !== around.shared.version) {
    const scope = scopeOf(node, around);
    const results = node.live.map(({ value }) => read(value, scope, node.id));
    if (!isEqual(results, last.results)) last.node = filled(node, results, scope);
    Object.assign(last, { results, version: around.shared.version });
  }
  return last.node;
}

/** An action with its live values written in. It throws where one does not fit: half an action could do harm. */
export function currentAction(source: DeliveredAction, scope: Scope, node?: string): DeliveredAction {
  const { live = [], if: _picked, ...action } = source;
  return live.reduce((whole, { path, value: expression }) => {
    const value = read(expression, scope, node) ?? null;
    const free = path[0] === "value" || path[0] === "result" || isFreeAt(path);
    if (!free && (isMissing(value) || !(scope.shared.fits?.(source, path, value) ?? fits(path, value))))
      throw new Error(misfit(path));
    return withValue(whole, path, value) as DeliveredAction;
  }, action as DeliveredAction);
}
