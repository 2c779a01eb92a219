// What a reply means to a remote node, and what the node then shows. Drawing and forms both go by this.
import type { Reply } from "@/lib/api/calls";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import type { Remote, Status } from "./remote";

const isNothing = (result: unknown): boolean =>
  result === null || result === undefined || (Array.isArray(result) && result.length === 0);

/** Takes the reply to a first load, or to a later one from the start. */
export function takeReply(remote: Remote, { result, next }: Reply): void {
  remote.scope.names = { result };
  remote.status = isNothing(result) ? "empty" : "ready";
  remote.next = remote.status === "ready" && Array.isArray(result) ? next : undefined;
}

/** Adds a further page to the list. An empty one is the last, and so is one that names itself as the next. */
export function takePage(remote: Remote, { result, next }: Reply): void {
  const items = Array.isArray(result) ? result : [];
  remote.scope.names = { result: (remote.scope.names?.result as unknown[]).concat(items) };
  remote.next = items.length > 0 && next !== remote.next ? next : undefined;
}

export function childrenDuring({ children = [] }: DeliveredNode, status: Status): DeliveredNode[] {
  return children.filter(({ during = "ready" }) => during === status);
}

export function shownChildren({ node, status, nodes }: Remote): DeliveredNode[] {
  return (status === "ready" && nodes) || childrenDuring(node, status);
}
