import type { Edit, Warning } from "@/lib/audit/warning";
import type { CardNode } from "@/lib/card/card";
import type { Brand } from "@/lib/card/brand";

/** A warning whose fixes are still to be worked out. */
export interface Finding extends Warning {
  /** The card copes as it was designed to, as with a text that ends in an ellipsis at its line limit. */
  graceful?: boolean;
  /** `lineage` is the node as it is written, then its ancestors. */
  suggest?(lineage: [CardNode, ...CardNode[]], brand: Brand): Suggestion[];
}

/** An edit that may clear a warning. Unless it is certain to, it is tried on the stage before it is offered. */
export interface Suggestion extends Edit {
  certain?: boolean;
}
