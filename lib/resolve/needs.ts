import type { Card, CardNode } from "../card/card";
import { expandCard } from "../card/expand";
import type { Library } from "../card/library";
import { definitionOf } from "../card/nodes";
import { quote } from "../card/problem";
import { walk } from "../card/tree";

/** What an app says that it can draw. */
export interface Client {
  schemaVersion: number;
  components?: readonly string[];
}

/** Why this app cannot draw this node, or nothing when it can. */
export function unmetNeed(node: CardNode, client: Client): string | undefined {
  const { schemaVersion } = definitionOf(node.type);
  if (schemaVersion > client.schemaVersion) return `${quote(node.id)} needs schema version ${schemaVersion}.`;
  if (node.type === "custom" && !client.components?.includes(node.component ?? "")) {
    return `${quote(node.id)} needs the app's component ${quote(node.component ?? "")}.`;
  }
  return undefined;
}

/** The custom components that can change what an app gets for this card. */
export function componentsOf(card: Card, library: Library): string[] {
  const names = new Set<string>();
  walk(expandCard(card, library.blocks), (node) => {
    if (node.type === "custom" && node.component) names.add(node.component);
  });
  return [...names].sort();
}
