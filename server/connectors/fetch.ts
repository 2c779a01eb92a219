// Every request to a connector goes through here.
import { isRecord, type Json } from "@/lib/card/values";
import { isInside } from "./address";
import { badReply, ConnectorError } from "./failure";
import { jsonOf, readBytes, refusalOf } from "./reply";

const MOST_REDIRECTS = 3;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

export interface Outgoing {
  base: URL;
  url: URL;
  method: string;
  headers: Record<string, string>;
  secretHeaders: Record<string, string>;
  body?: string;
}

export interface Fetched {
  status: number;
  json: Json;
  bytes: number;
  cacheControl: string;
}

/** `signal` ends the request wherever it is, the reading of its body included. */
export async function guardedFetch(request: Outgoing, signal: AbortSignal): Promise<Fetched> {
  const secrets = Object.values(request.secretHeaders);
  const { response, bytes } = await follow(request, signal).catch(unreachable);
  const { ok, status, headers } = response;
  if (!ok) throw refusalOf(bytes, status, secrets);
  const json = jsonOf(bytes, status, secrets);
  // A write that is answered with "OK" has happened, and calling it a failure would have it made again.
  if (json === undefined && request.method === "GET")
    throw badReply("The service's reply is not JSON.", status);
  return {
    status,
    json: json ?? null,
    bytes: bytes.length,
    cacheControl: headers.get("cache-control") ?? "",
  };
}

async function follow(
  request: Outgoing,
  signal: AbortSignal,
): Promise<{ response: Response; bytes: Buffer }> {
  let { url, method, body } = request;
  for (let hops = 0; ; hops++) {
    const headers = new Headers({ accept: "application/json", "user-agent": "Cardstock" });
    if (body !== undefined) headers.set("content-type", "application/json");
    for (const [name, value] of Object.entries({ ...request.secretHeaders, ...request.headers }))
      headers.set(name, value);
    const response = await fetch(url, { method, headers, body, signal, redirect: "manual" });
    const { status } = response;
    const location = REDIRECTS.has(status) ? response.headers.get("location") : null;
    if (location === null) return { response, bytes: await readBytes(response) };

    await response.body?.cancel();
    const next = URL.parse(location, url.href);
    if (!next || !isInside(request.base, next))
      throw badReply("The service redirected to an address outside the connector's base URL.", status);
    if (hops === MOST_REDIRECTS) throw badReply("The service redirected too many times.", status);
    url = next;
    if (status === 303 || (status < 303 && method === "POST")) [method, body] = ["GET", undefined];
  }
}

const CAUSES: [RegExp, string][] = [
  [/^ECONNREFUSED/, "Nothing is listening at the base URL."],
  [/^(ENOTFOUND|EAI_)/, "The base URL's host name is not known."],
  [/CERT|TLS|SSL|SIGNATURE/, "Its certificate or its TLS is not accepted."],
  [/^(ECONNRESET|UND_ERR_SOCKET)/, "It closed the connection."],
];

/** Only the code of a network error is read, since its message can quote a header. */
function unreachable(error: unknown): never {
  if (error instanceof ConnectorError) throw error;
  const code = error instanceof Error && isRecord(error.cause) ? error.cause.code : undefined;
  const detail =
    typeof code === "string"
      ? (CAUSES.find(([pattern]) => pattern.test(code))?.[1] ?? `(${code})`)
      : undefined;
  throw badReply("The service cannot be reached.", undefined, detail);
}
