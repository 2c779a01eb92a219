import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as wait } from "node:timers/promises";
import { createStore, ROUTES, type Answer, type Asked, type Store } from "./routes";

const REMEMBERED_REQUESTS = 5000;

export interface ExampleService extends Store {
  url: string;
  /** The latest, oldest first. */
  requests: Asked[];
  stop(): Promise<void>;
}

async function read(request: IncomingMessage): Promise<Asked> {
  const { method = "GET", headers } = request;
  const { pathname: path, searchParams: query } = new URL(request.url ?? "/", "http://localhost");
  const user = headers["cardstock-user-id"];
  const body = await text(request);
  return {
    ...{ method, path, query, headers },
    user: typeof user === "string" ? decodeURIComponent(user) : undefined,
    body: body ? JSON.parse(body) : undefined,
  };
}

async function answer(asked: Asked, store: Store): Promise<Answer> {
  if (store.switches.delayMs > 0) await wait(store.switches.delayMs, undefined, { ref: false });
  if (store.switches.failing) return [500, { message: "The service is switched off." }];
  const [, first, ...rest] = asked.path.split("/");
  const handler = ROUTES[`${asked.method} /${first}${"/{id}".repeat(rest.length)}`];
  return (
    handler?.(asked, store, decodeURIComponent(rest.join())) ?? [404, { message: "There is nothing here." }]
  );
}

/** The backend of the templates that use the connector `example`. It listens on loopback, by default on a free port. */
export async function startExampleService(port = 0): Promise<ExampleService> {
  const store = createStore();
  const requests: Asked[] = [];
  const server = createServer(async (request, response) => {
    const [status, body] = await read(request)
      .then((asked) => {
        if (requests.push(asked) > REMEMBERED_REQUESTS) requests.shift();
        return answer(asked, store);
      })
      .catch((): Answer => [400, { message: "The request cannot be read." }]);
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    ...store,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    async stop() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
