import { DEMO_USERS, demoSchema } from "@/lib/api/demo";
import { signatureOf } from "../connectors/signing";
import { API, route } from "../http/route";
import { derivedKey } from "../keys/derived";
import { DEMO_PLACEMENTS } from "./service";

export const demoRoutes = [
  route({
    method: "GET",
    path: `${API}/demo`,
    name: "getDemo",
    summary: "The demo shop's client key and placements. A revoked key is replaced",
    permission: "view",
    answer: demoSchema,
    handle: async (call) => ({
      clientKey: await derivedKey(call, { name: "Demo shop", demo: true }),
      signatures: Object.fromEntries(Object.values(DEMO_USERS).map((id) => [id, signatureOf(call, id)])),
      placements: DEMO_PLACEMENTS.map(({ key }) => key),
    }),
  }),
];
