import type { Drive, DrivenReply } from "@/lib/api/backend";
import type { Reply } from "@/lib/api/calls";
import type { DeliveredNode, DeliveredOf } from "@/lib/resolve/delivered";
import type { Origin } from "../../runtime/actions";
import { keep, scopeIn, type Scope } from "../../runtime/scope";
import { send, valuesFor } from "../call";
import { enclosing, flowOf, targetOf, toast, type ActionOf } from "../flow";
import { driveValues, takeDriven } from "./driven";
import { takePage, takeReply } from "./reply";

export type Status = "loading" | "ready" | "empty" | "error";

/** A remote node as it runs. It keeps what it has loaded while it is hidden. */
export interface Remote {
  node: DeliveredOf<"remote">;
  /** What its inputs read. */
  around: Scope;
  /** What its children read. Its `names` hold `result`. */
  scope: Scope;
  status: Status;
  /** What it last asked for, as JSON. */
  asked?: string;
  /** It is loading again, and meanwhile shows what it has. */
  reloading?: boolean;
  next?: Reply["next"];
  /** How the next page is doing. */
  paging?: "loading" | "error";
  /** Goes up with each load, so that the reply to an earlier one is ignored. */
  turn: number;
  /** Where the backend sends nodes: those, the context that it was last told, and the keys that it wants to hear of. */
  nodes?: DeliveredNode[];
  context?: Drive["context"];
  reloadOn?: string[];
}

const remotes = new WeakMap<Scope, Remote>();

export const remoteAround = (scope: Scope): Remote | undefined => enclosing(remotes, scope);

export function remoteOf(node: DeliveredOf<"remote">, around: Scope): Remote {
  return keep(around, "remote", node, () => {
    const scope = scopeIn(around, { names: { result: undefined } });
    const remote: Remote = { node, around, scope, status: "loading", turn: 0 };
    remotes.set(scope, remote);
    return remote;
  });
}

/** The request as it would be made now, as JSON. When this changes, the remote loads again. */
export function wantedBy({ node, around }: Remote): string | undefined {
  return node.request && JSON.stringify(valuesFor(node.request, around, node.id));
}

function update(remote: Remote, changes: Partial<Remote>): void {
  flowOf(remote.scope).runtime.change(() => Object.assign(remote, changes));
}

/** Loads from the first page. A backend that sends nodes is told of the action that asks for it. */
export async function load(
  remote: Remote,
  origin: Origin = { trigger: "reply", scope: remote.scope },
  action?: Drive["action"],
): Promise<void> {
  const asked = wantedBy(remote);
  if (!asked) return update(remote, { status: "empty" });
  const turn = ++remote.turn;
  const reloading = remote.status === "ready";
  // What is shown answers another question, unless the last load for this one came through.
  const stillTrue = reloading && asked === remote.asked && !remote.reloading;
  const drive = remote.node.nodes ? driveValues(remote, origin.scope, action) : undefined;
  update(remote, { asked, reloading, paging: undefined, status: reloading ? "ready" : "loading" });
  const outcome = await send({ ...JSON.parse(asked), drive }, remote.scope);
  if (turn !== remote.turn) return;
  flowOf(remote.scope).runtime.change(() => {
    remote.reloading = false;
    if ("reply" in outcome)
      return outcome.reply.driven
        ? takeDriven(remote, outcome.reply.result as DrivenReply, origin)
        : takeReply(remote, outcome.reply);
    if (stillTrue) return toast("This could not be loaded.", { trigger: "reply", scope: remote.scope });
    remote.scope.names = { result: outcome.failure };
    Object.assign(remote, { status: "error", next: undefined });
  });
}

export async function loadNextPage(remote: Remote): Promise<void> {
  const { asked, next: page, turn } = remote;
  if (!asked || page === undefined || remote.reloading || remote.paging === "loading") return;
  update(remote, { paging: "loading" });
  const outcome = await send({ ...JSON.parse(asked), page }, remote.scope);
  if (turn !== remote.turn) return;
  flowOf(remote.scope).runtime.change(() => {
    remote.paging = "reply" in outcome ? undefined : "error";
    if ("reply" in outcome) takePage(remote, outcome.reply);
  });
}

export function refresh({ target, name, params }: ActionOf<"refresh">, origin: Origin): Promise<void> {
  const around = remoteAround(origin.scope);
  const named = target !== undefined && target !== around?.node.id;
  const remote = named ? targetOf<Remote>("remote", target, origin).model : around;
  if (!remote) throw new Error("There is no remote node around it.");
  return load(remote, origin, name || params ? { name, params } : undefined);
}
