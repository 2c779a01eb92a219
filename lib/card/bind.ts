import type { Scope } from "../expression/evaluate";
import { ExpressionError } from "../expression/tree";
import type { CardNode } from "./card";
import { checkFilled } from "./check-node";
import { fill } from "./fill";
import type { Fault } from "./problem";
import { setValue } from "./set-value";
import { isTextAt, mapTemplates } from "./templates";

export interface Bound {
  /** Always a sound node. With a fault, it is the best that the canvas can show. */
  node: CardNode;
  fault?: Fault;
}

/** Replaces a node's own expressions with their values, which are never looked at for expressions again. */
export function bindNode(source: CardNode, scope: Scope): Bound {
  let fault: Fault | undefined;
  let node = mapTemplates(source, (text, path) => {
    try {
      return fill(text, path, scope);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      fault ??= { path, message: error.message };
      return isTextAt(path) ? text : undefined;
    }
  });
  if (node === source) return { node, fault };
  // A value is as untrusted as whoever gave it, so the node is checked as if it had been typed.
  for (let [wrong] = checkFilled(node); wrong; [wrong] = checkFilled(node)) {
    fault ??= wrong;
    const key = wrong.path.slice(0, wrong.path[0] === "style" ? 2 : 1);
    node = setValue(node, key, undefined) as CardNode;
  }
  return { node, fault };
}
