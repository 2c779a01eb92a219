import type { DrivenReply } from "@/lib/api/backend";
import type { CallValues } from "@/lib/api/calls";
import type { Origin } from "../../runtime/actions";
import { send, type Outcome } from "../call";
import { flowOf, type ActionOf } from "../flow";
import { driveValues, takeDriven } from "../remote/driven";
import { remoteAround } from "../remote/remote";

/** Sends a form. Where a backend drew it, that one's reply has been carried out, and the outcome is `driven`. */
export async function sendForm(
  values: CallValues,
  { name }: ActionOf<"submit">,
  origin: Origin,
): Promise<Outcome & { driven?: true }> {
  const remote = remoteAround(origin.scope);
  if (!remote?.node.nodes) return send(values, origin.scope);
  const outcome = await send({ ...values, drive: driveValues(remote, origin.scope, { name }) }, origin.scope);
  if (!("reply" in outcome) || !outcome.reply.driven) return outcome;

  const reply = outcome.reply.result as DrivenReply;
  flowOf(origin.scope).runtime.change(() => {
    // A load that is still under way would undo this.
    Object.assign(remote, { turn: remote.turn + 1, reloading: false });
    takeDriven(remote, reply, origin);
  });
  const problems = Object.entries(reply.errors ?? {}).map(([field, message]) => ({
    path: `form.${field}`,
    message,
  }));
  if (!reply.error && problems.length === 0) return { ...outcome, driven: true };
  return { failure: { status: 200, message: reply.error ?? "" }, problems, driven: true };
}
