import { idParamsSchema } from "@/lib/api/common";
import { requestCountsSchema, requestsQuerySchema, withheldCountsSchema } from "@/lib/api/reach";
import { getCampaign } from "../campaigns/records";
import { API, route } from "../http/route";
import { readRequests, readWithheld } from "./store";

export const reachRoutes = [
  route({
    method: "GET",
    path: `${API}/requests`,
    name: "getRequestCounts",
    summary: "The last seven days' requests, by schema version, platform and app version",
    permission: "view",
    query: requestsQuerySchema,
    answer: requestCountsSchema,
    async handle({ db, counter, query }) {
      await counter.flush();
      return readRequests(db, query.placements?.split(","));
    },
  }),
  route({
    method: "GET",
    path: `${API}/campaigns/{id}/withheld`,
    name: "getWithheldCounts",
    summary: "How often a campaign's card was withheld in the last seven days, and why",
    permission: "view",
    params: idParamsSchema,
    answer: withheldCountsSchema,
    async handle({ db, counter, params }) {
      await getCampaign(db, params.id);
      await counter.flush();
      return readWithheld(db, params.id);
    },
  }),
];
