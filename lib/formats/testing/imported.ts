import type { CardNode } from "../../card/card";
import { walk } from "../../card/tree";
import { importJson, type ImportOptions } from "../import";

/** An import that is expected to work, with its nodes as a list. */
export function imported(json: unknown, options?: ImportOptions) {
  const result = importJson(json, options);
  if (!result.ok) throw new Error(result.problems[0]?.message);
  const nodes: (CardNode & Record<string, any>)[] = [];
  walk(result.card.root, (node) => nodes.push(node));
  return { ...result, nodes, node: (id: string) => nodes.find((node) => node.id === id) };
}
