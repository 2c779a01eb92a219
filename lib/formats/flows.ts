// How much of schema version 3 a format has. Whatever it does not list takes its fallback.
import { ACTIONS, type ActionType } from "../card/action";
import { actionsIn } from "../card/action-lists";
import type { DeliveredAction } from "../card/live";
import { definitionOf, type DrawnType } from "../card/nodes";
import type { DeliveredNode } from "../resolve/delivered";

export interface Flows {
  nodes: readonly DrawnType[];
  actions: readonly ActionType[];
}

export const NO_FLOWS: Flows = { nodes: [], actions: [] };

/** Of the actions of a node, or of a card's watchers and timers. */
export function lacksFlowAction(holder: object, { actions }: Flows): string | undefined {
  const beyond = actionsIn(holder)
    .map(([action]) => (action as DeliveredAction).type)
    .find((type) => ACTIONS[type].schemaVersion > 2 && !actions.includes(type));
  return beyond && `the action “${ACTIONS[beyond].label}”`;
}

export function lacksFlow(node: DeliveredNode, flows: Flows): string | undefined {
  const { schemaVersion, label } = definitionOf(node.type);
  return schemaVersion > 2 && !flows.nodes.includes(node.type)
    ? `the ${label.toLowerCase()}`
    : lacksFlowAction(node, flows);
}

/** Stands in an exporter's table for what its limits never let through. */
export function refused({ type }: { type: string }): never {
  throw new Error(`A ${type} should have been held back from this format.`);
}

/** For an exporter's table, before the entries of the nodes that it does have. */
export const FLOW_NODES_REFUSED = {
  ...{ form: refused, textField: refused, select: refused, checkbox: refused, radio: refused },
  ...{ switch: refused, slider: refused, rating: refused, date: refused, duration: refused, picker: refused },
  ...{ remote: refused, table: refused, appBar: refused, drawer: refused, web: refused },
};
