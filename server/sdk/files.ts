import { hash } from "node:crypto";
import fs from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { SDK_PATH } from "@/lib/api/snippet";
import { ApiError, notFound } from "../http/errors";
import { ROOT } from "../paths";

const FILE_NAME = /^[\w-]{1,64}\.(js|tgz)$/;

interface Built {
  data: Buffer;
  gzipped?: Buffer;
  etag: string;
}

const loaded = new Map<string, Built>();

async function load(name: string): Promise<Built> {
  const data = await fs.readFile(path.join(ROOT, "sdk/dist", name)).catch(() => undefined);
  if (!data) throw notFound("file");
  const gzipped = name.endsWith(".js") ? gzipSync(data) : undefined;
  const built = { data, gzipped, etag: `W/"${hash("sha256", data, "base64url")}"` };
  loaded.set(name, built);
  return built;
}

/** Serves the SDK's tarball, its script and the script's lazy chunks to anyone. */
export async function answerSdk(request: IncomingMessage, response: ServerResponse, url: URL): Promise<void> {
  response.setHeader("access-control-allow-origin", "*");
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.setHeader("allow", "GET");
    throw new ApiError("method_not_allowed", "This address takes GET.");
  }
  const name = url.pathname.slice(SDK_PATH.length);
  if (!FILE_NAME.test(name)) throw notFound("file");
  const { data, gzipped, etag } = loaded.get(name) ?? (await load(name));

  // A chunk is named by its content. The others change with the server.
  const lifetime = name.startsWith("chunk-") ? "max-age=31536000, immutable" : "no-cache";
  const caching = { etag, vary: "accept-encoding", "cache-control": `public, ${lifetime}` };
  if (request.headers["if-none-match"]?.includes(etag)) return void response.writeHead(304, caching).end();
  const body = (request.headers["accept-encoding"]?.includes("gzip") && gzipped) || data;
  response.writeHead(200, {
    ...caching,
    ...(body === gzipped && { "content-encoding": "gzip" }),
    "content-type": name.endsWith(".js") ? "text/javascript; charset=utf-8" : "application/gzip",
    "content-length": body.length,
    "x-content-type-options": "nosniff",
    "cross-origin-resource-policy": "cross-origin",
  });
  response.end(body);
}
