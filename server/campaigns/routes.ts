import {
  campaignPageSchema,
  campaignQuerySchema,
  campaignRecordSchema,
  createCampaignSchema,
  updateCampaignSchema,
} from "@/lib/api/campaigns";
import { idParamsSchema } from "@/lib/api/common";
import { API, route, type Route } from "../http/route";
import { getCampaign, listCampaigns } from "./records";
import { createCampaign, endCampaign, pauseCampaign, startCampaign, updateCampaign } from "./service";

function statusRoute(verb: string, summary: string, change: typeof startCampaign): Route {
  return route({
    method: "POST",
    path: `${API}/campaigns/{id}/${verb}`,
    name: `${verb}Campaign`,
    summary,
    permission: "publish",
    params: idParamsSchema,
    answer: campaignRecordSchema,
    handle: ({ catalogue, params }) => catalogue.change((tx) => change(tx, params.id)),
  });
}

export const campaignRoutes = [
  route({
    method: "GET",
    path: `${API}/campaigns`,
    name: "listCampaigns",
    summary: "List campaigns, the newest first",
    permission: "view",
    query: campaignQuerySchema,
    answer: campaignPageSchema,
    handle: ({ db, query }) => listCampaigns(db, query),
  }),
  route({
    method: "POST",
    path: `${API}/campaigns`,
    name: "createCampaign",
    summary: "Create a campaign, as a draft",
    permission: "edit",
    body: createCampaignSchema,
    status: 201,
    answer: campaignRecordSchema,
    handle: ({ catalogue, body }) => catalogue.change((tx) => createCampaign(tx, body)),
  }),
  route({
    method: "GET",
    path: `${API}/campaigns/{id}`,
    name: "getCampaign",
    summary: "Get a campaign",
    permission: "view",
    params: idParamsSchema,
    answer: campaignRecordSchema,
    handle: ({ db, params }) => getCampaign(db, params.id),
  }),
  route({
    method: "PATCH",
    path: `${API}/campaigns/{id}`,
    name: "updateCampaign",
    summary: "Change a campaign's name, priority or variants",
    permission: "publish",
    params: idParamsSchema,
    body: updateCampaignSchema,
    answer: campaignRecordSchema,
    handle: ({ catalogue, params, body }) => catalogue.change((tx) => updateCampaign(tx, params.id, body)),
  }),
  statusRoute("start", "Start or resume a campaign", startCampaign),
  statusRoute("pause", "Pause a campaign", pauseCampaign),
  statusRoute("end", "End a campaign for good", endCampaign),
];
