import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { SDK_PATH } from "@/lib/api/snippet";
import { ICON_PATH } from "@/lib/formats/icon-url";
import { answerAuth } from "./auth/exchange";
import { detour } from "./auth/page-gate";
import { ApiError } from "./http/errors";
import { redirect, sendError } from "./http/respond";
import { createRouter } from "./http/router";
import { answerIcon } from "./icons/serve";
import { MEDIA_PATH } from "./media/store";
import { ROUTES } from "./routes";
import { answerSdk } from "./sdk/files";
import type { Services } from "./services";

export type PageHandler = (request: IncomingMessage, response: ServerResponse) => Promise<void> | void;

const OUTSIDE_API = new Set(ROUTES.map(({ path }) => path).filter((path) => !path.startsWith("/api/")));

/** Answers the API itself, and hands pages to `answerPage` once the visitor may see them. */
export function createApp(services: Services, answerPage: PageHandler): RequestListener {
  const answerApi = createRouter(services, ROUTES);

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = request.url?.startsWith("/") ? URL.parse(`http://localhost${request.url}`) : null;
    if (!url) throw new ApiError("unreadable", "The request's address is not a path.");
    if (url.pathname.startsWith(MEDIA_PATH)) return services.media.answer(request, response, url);
    if (url.pathname.startsWith(ICON_PATH)) return answerIcon(request, response, url);
    if (url.pathname.startsWith(SDK_PATH)) return answerSdk(request, response, url);
    if (url.pathname.startsWith("/api/auth/")) return answerAuth(services, request, response, url);
    if (url.pathname.startsWith("/api/") || OUTSIDE_API.has(url.pathname))
      return answerApi(request, response, url);

    const elsewhere = await detour(services, request, response, url);
    if (elsewhere) return redirect(response, elsewhere);
    // Next must see the path that was let through, not another spelling of it.
    request.url = url.pathname + url.search;
    return answerPage(request, response);
  }

  return (request, response) => {
    answer(request, response).catch((error) => sendError(services, response, error));
  };
}
