import { demoSchema } from "@/lib/api/demo";
import { API, route } from "../http/route";
import { DEMO_PLACEMENTS, findDemoKey, findOrCreateDemoKey } from "./service";

export const demoRoutes = [
  route({
    method: "GET",
    path: `${API}/demo`,
    name: "getDemo",
    summary: "The demo shop's client key and placements. A revoked key is replaced",
    permission: "view",
    answer: demoSchema,
    handle: async ({ db, catalogue, secrets }) => ({
      clientKey:
        (await findDemoKey(db, secrets.demoKeys)) ??
        (await catalogue.change((tx) => findOrCreateDemoKey(tx, secrets.demoKeys))),
      placements: DEMO_PLACEMENTS.map(({ key }) => key),
    }),
  }),
];
