// How much of schema version 3 a format has. Whatever it does not list takes its fallback.
import { ACTIONS, type ActionType } from "../card/action";
import { actionsIn } from "../card/action-lists";
import type { DeliveredAction } from "../card/live";
import { definitionOf, type DrawnType } from "../card/nodes";
import type { DeliveredNode } from "../resolve/delivered";

const FIELDS = ["textField", "select", "checkbox", "radio", "switch", "slider", "rating"] as const;

/** Every format has these, in some form. */
const NODES: readonly DrawnType[] = ["form", ...FIELDS];

/** Of the actions of a node, or of a card's watchers and timers. */
export function lacksFlowAction(holder: object, actions: readonly ActionType[]): string | undefined {
  const beyond = actionsIn(holder)
    .map(([action]) => (action as DeliveredAction).type)
    .find((type) => ACTIONS[type].schemaVersion > 2 && !actions.includes(type));
  return beyond && `the action “${ACTIONS[beyond].label}”`;
}

export function lacksFlow(node: DeliveredNode, actions: readonly ActionType[]): string | undefined {
  const { schemaVersion, label } = definitionOf(node.type);
  if ("multiple" in node && node.multiple) return "a choice of several";
  return schemaVersion > 2 && !NODES.includes(node.type)
    ? `the ${label.toLowerCase()}`
    : lacksFlowAction(node, actions);
}

/** Stands in an exporter's table for what its limits never let through. */
export function refused({ type }: { type: string }): never {
  throw new Error(`A ${type} should have been held back from this format.`);
}

/** For an exporter's table: the nodes that no format has. */
export const FLOW_NODES_REFUSED = {
  ...{ date: refused, duration: refused, picker: refused, remote: refused },
  ...{ table: refused, appBar: refused, drawer: refused, web: refused },
};

/** For an exporter's table: the same entry for each field that the formats have. */
export function forEachField<Entry>(entry: Entry): Record<(typeof FIELDS)[number], Entry> {
  return Object.fromEntries(FIELDS.map((type) => [type, entry])) as never;
}
