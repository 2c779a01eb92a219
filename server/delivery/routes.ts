import { deliveriesSchema, deliverSchema } from "@/lib/api/deliver";
import { publicOrigin } from "../http/origin";
import { Serialised } from "../http/respond";
import { API, route } from "../http/route";
import { choose, serialise } from "./service";

export const deliveryRoutes = [
  route({
    method: "POST",
    path: `${API}/deliver`,
    name: "deliver",
    summary: "The cards that an app should show in its placements",
    permission: "deliver",
    cors: true,
    body: deliverSchema,
    answer: deliveriesSchema,
    handle({ catalogue, counter, secrets, settings, request, body }) {
      const source = {
        catalogue,
        counter,
        tokenSecret: secrets.tokens,
        baseUrl: publicOrigin(request, settings),
      };
      return new Serialised(serialise(choose(source, body)));
    },
  }),
];
