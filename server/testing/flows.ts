// Browser tests use these too, so nothing here imports Vitest.
import { createHmac, randomUUID } from "node:crypto";
import type { Api } from "./api";

/** A `user` as a customer's backend signs it. */
export async function verifiedUser(api: Api, id: string) {
  const { secret } = await api.get("/signing-secret");
  return { id, signature: createHmac("sha256", secret).update(id).digest("hex") };
}

export function flowOf(children: object[], keys: object = {}) {
  return { schemaVersion: 3, ...keys, root: { id: "root", type: "column", children } };
}

export const tapping = (action: object, id = "go") => ({ id, type: "button", text: "Go", onTap: [action] });

/** The sealed requests of a delivered card, in the order of its JSON. */
export function sealsIn(card: object): string[] {
  return [...JSON.stringify(card).matchAll(/"sealed":"([^"]+)"/g)].map(([, sealed = ""]) => sealed);
}

/** Starts a campaign for a card. `open` delivers it, and its `call` makes the card's first request. */
export async function liveFlow(api: Api, card: object) {
  const { key: placement } = await api.post("/placements", { key: `slot_${randomUUID().slice(0, 8)}` });
  const { id: cardId } = await api.post("/cards", { name: "A flow", card });
  const { live } = await api.post(`/cards/${cardId}/versions`, { goLive: { placement } });
  async function open(user?: object, client: object = {}) {
    const request = { placements: [placement], user, client: { schemaVersion: 3, ...client } };
    const [delivery] = (await api.post("/deliver", request)).placements[placement];
    if (!delivery) return undefined;
    const body = { token: delivery.token, request: sealsIn(delivery.card)[0] };
    return {
      ...delivery,
      body,
      call: (values: object = {}) => api.send("POST", "/calls", { ...body, ...values }),
    };
  }
  return { id: live[0].campaign, cardId, placement, open };
}
