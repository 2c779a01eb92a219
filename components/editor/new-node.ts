import type { CardNode } from "@/lib/card/card";
import type { NodeType } from "@/lib/card/nodes";
import { starterNode } from "@/lib/edit/starter";
import { endOfDayIn } from "./inspector/controls/instant";

/** A node as the palette and the Add commands make it. */
export function newNode(type: NodeType): CardNode {
  return starterNode(type, endOfDayIn(7));
}
