import { snippetSchema } from "@/lib/api/snippet";
import { publicOrigin } from "../http/origin";
import { API, route } from "../http/route";
import { derivedKey } from "../keys/derived";

export const sdkRoutes = [
  route({
    method: "GET",
    path: `${API}/snippet`,
    name: "getSnippet",
    summary: "The address and the client key that the studio's snippets hold. A revoked key is replaced",
    permission: "view",
    answer: snippetSchema,
    handle: async (call) => ({
      url: publicOrigin(call.request, call.settings),
      clientKey: await derivedKey(call, { name: "Snippets", demo: false }),
    }),
  }),
];
