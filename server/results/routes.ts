import * as z from "zod";
import { campaignRecordSchema } from "@/lib/api/campaigns";
import { idParamsSchema } from "@/lib/api/common";
import { resultsQuerySchema, resultsSchema, type Results } from "@/lib/api/results";
import { offerDownload } from "../http/respond";
import { API, route } from "../http/route";
import { resultsCsv } from "./csv";
import { historyOf, markSimulated, resultsOf } from "./service";

export const resultRoutes = [
  route({
    method: "GET",
    path: `${API}/campaigns/{id}/results`,
    name: "getResults",
    summary: "The results and the verdict of a phase, by default the latest",
    permission: "view",
    params: idParamsSchema,
    query: resultsQuerySchema,
    answer: resultsSchema,
    async handle({ db, intake, params, query }) {
      await intake.flush();
      return resultsOf(db, await historyOf(db, params.id), query.phase);
    },
  }),
  route({
    method: "GET",
    path: `${API}/campaigns/{id}/results.csv`,
    name: "exportResults",
    summary: "The results of a phase as CSV, by default those of every phase",
    permission: "view",
    params: idParamsSchema,
    query: resultsQuerySchema,
    answer: z.string(),
    answerType: "text/csv",
    async handle({ db, intake, params, query, response }) {
      await intake.flush();
      const history = await historyOf(db, params.id);
      const numbers = query.phase ? [query.phase] : history.phases.map(({ number }) => number);
      const phases: Results[] = [];
      for (const number of numbers) phases.push(await resultsOf(db, history, number));
      offerDownload(response, history.campaign.name, "results.csv");
      return resultsCsv(history.campaign, phases);
    },
  }),
  route({
    method: "POST",
    path: `${API}/campaigns/{id}/simulated`,
    name: "markSimulated",
    summary: "Mark a campaign, for good, as holding simulated traffic",
    permission: "publish",
    params: idParamsSchema,
    answer: campaignRecordSchema,
    handle: ({ catalogue, params }) => catalogue.change((tx) => markSimulated(tx, params.id)),
  }),
];
