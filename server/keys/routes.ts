import { idParamsSchema, pageQuerySchema } from "@/lib/api/common";
import { createdKeySchema, createKeySchema, keyPageSchema, keyRecordSchema } from "@/lib/api/keys";
import { API, route } from "../http/route";
import { createKey, listKeys, revokeKey } from "./service";

export const keyRoutes = [
  route({
    method: "GET",
    path: `${API}/keys`,
    name: "listKeys",
    summary: "List keys, the newest first",
    permission: "administer",
    query: pageQuerySchema,
    answer: keyPageSchema,
    handle: ({ db, query }) => listKeys(db, query),
  }),
  route({
    method: "POST",
    path: `${API}/keys`,
    name: "createKey",
    summary: "Create a key, which is shown only in this answer",
    permission: "administer",
    body: createKeySchema,
    status: 201,
    answer: createdKeySchema,
    handle: ({ catalogue, body }) => catalogue.change((tx) => createKey(tx, body)),
  }),
  route({
    method: "POST",
    path: `${API}/keys/{id}/revoke`,
    name: "revokeKey",
    summary: "Revoke a key for good",
    permission: "administer",
    params: idParamsSchema,
    answer: keyRecordSchema,
    handle: ({ catalogue, params }) => catalogue.change((tx) => revokeKey(tx, params.id)),
  }),
];
