import type { Server } from "node:http";
import type { PageHandler } from "./app";
import { ROOT } from "./paths";

/** Starts Next for the studio's pages. In development it reloads them over `httpServer`'s web socket. */
export async function startPages(dev: boolean, httpServer: Server, port: number): Promise<PageHandler> {
  const { default: next } = await import("next");
  const app = next({ dev, dir: ROOT, httpServer, hostname: "localhost", port });
  await app.prepare();
  const handle = app.getRequestHandler();
  return (request, response) => handle(request, response);
}
