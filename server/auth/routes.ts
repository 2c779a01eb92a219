import { meSchema, setupSchema, setupStatusSchema } from "@/lib/api/account";
import { isDirectAndLocal } from "../http/origin";
import { API, route } from "../http/route";
import { authHeaders, passCookies } from "./exchange";
import { checkSetupCode, createFirstAccount, needsSetup, refuseSecondSetup } from "./first-account";

export const accountRoutes = [
  route({
    method: "GET",
    path: `${API}/me`,
    name: "getMe",
    summary: "Who is calling",
    permission: "view",
    answer: meSchema,
    handle: ({ actor }) => meSchema.parse(actor),
  }),
  route({
    method: "GET",
    path: `${API}/setup`,
    name: "getSetup",
    summary: "Whether the first account is still to be created",
    permission: "public",
    answer: setupStatusSchema,
    async handle({ db, request, settings }) {
      const needed = await needsSetup(db);
      return { needed, codeRequired: needed && !isDirectAndLocal(request, settings) };
    },
  }),
  route({
    method: "POST",
    path: `${API}/setup`,
    name: "setUp",
    summary: "Create the first account and sign in to it",
    permission: "public",
    body: setupSchema,
    status: 201,
    answer: meSchema,
    async handle({ db, auth, secrets, settings, request, response, body }) {
      await refuseSecondSetup(db);
      if (!isDirectAndLocal(request, settings)) checkSetupCode(body.code, secrets.setupCode);
      const id = await createFirstAccount(db, auth, body);
      const { name, email, password } = body;
      const signedIn = await auth.api.signInEmail({
        body: { email, password },
        headers: authHeaders(request),
        returnHeaders: true,
      });
      passCookies(signedIn.headers, request, response, settings);
      return { kind: "user", id, name, email, role: "admin" } as const;
    },
  }),
];
