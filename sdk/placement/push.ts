import type { DeliveredNode } from "@/lib/resolve/delivered";
import type { Client } from "../client/client";
import type { Data, Delivery } from "../client/request";

/** `root` is the card's root once it has been patched. */
export type Shown = Delivery & { root?: DeliveredNode };

interface Slot {
  placement: string;
  limit: number;
  data: Data;
  /** When what it shows was asked for. */
  since: number;
  /** `change` gets nothing while the slot has no answer, and may then give nothing. */
  update(change: (shown?: Shown[]) => Shown[] | undefined): void;
  onError(error: Error): void;
}

/** Keeps a slot up to date with what is pushed, until the returned function is called. */
export function followPush(
  client: Client,
  { placement, limit, data, since, update, onError }: Slot,
): () => void {
  let askedAt = since;
  let listening = true;
  // A card that is still live goes on running. After a failure, all of them do.
  const take = (next: Delivery[]): void =>
    update((shown) => next.map((one) => shown?.find(({ token }) => token === one.token) ?? one));
  const stop = client.listen({
    placement,
    onChange(at) {
      if (at < askedAt) return;
      const turn = (askedAt = Date.now());
      client
        .deliver(placement, limit, data)
        .then((next) => listening && turn === askedAt && take(next), onError);
    },
    onPatch(patch, only) {
      const patched = (one: Shown): Shown =>
        one.card && (only ?? one.campaign) === one.campaign
          ? { ...one, root: patch(one.root ?? one.card.root) }
          : one;
      update((shown) => shown?.map(patched));
    },
  });
  return () => {
    listening = false;
    stop();
  };
}
