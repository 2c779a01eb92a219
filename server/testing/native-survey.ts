// Browser tests use this too, so nothing here imports Vitest.
import type { Api } from "./api";

/** What must reach the server as it was typed, in any format. */
export const AWKWARD = 'It\'s @{1 + 1} \\ "fine" {x} & 100% 日本';

export async function deliverAs(api: Api, placement: string, format: string, user?: object) {
  const request = { placements: [placement], format, user, client: { schemaVersion: 3 } };
  return (await api.post("/deliver", request)).placements[placement][0].card;
}

/** The answers in Responses, from the first to the last. */
export async function answersTo(api: Api, cardId: string) {
  const { items } = await api.get(`/cards/${cardId}/responses?form=survey`);
  return items.map(({ answers }: { answers: object }) => answers).reverse();
}
