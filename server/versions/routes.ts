import { idParamsSchema, pageQuerySchema } from "@/lib/api/common";
import {
  publishSchema,
  publishedSchema,
  versionPageSchema,
  versionParamsSchema,
  versionRecordSchema,
} from "@/lib/api/versions";
import { API, route } from "../http/route";
import { getVersion, listVersions, publish } from "./service";

export const versionRoutes = [
  route({
    method: "POST",
    path: `${API}/cards/{id}/versions`,
    name: "publishCard",
    summary: "Publish the draft as the next version, and put it live if asked",
    permission: "publish",
    params: idParamsSchema,
    body: publishSchema,
    status: 201,
    answer: publishedSchema,
    handle: ({ catalogue, actor, params, body }) =>
      catalogue.change((tx) => publish(tx, params.id, actor, body)),
  }),
  route({
    method: "GET",
    path: `${API}/cards/{id}/versions`,
    name: "listVersions",
    summary: "List a card's versions, the newest first",
    permission: "view",
    params: idParamsSchema,
    query: pageQuerySchema,
    answer: versionPageSchema,
    handle: ({ db, params, query }) => listVersions(db, params.id, query),
  }),
  route({
    method: "GET",
    path: `${API}/cards/{id}/versions/{version}`,
    name: "getVersion",
    summary: "Get one version",
    permission: "view",
    params: versionParamsSchema,
    answer: versionRecordSchema,
    handle: ({ db, params }) => getVersion(db, params.id, params.version),
  }),
];
