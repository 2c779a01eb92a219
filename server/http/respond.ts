import type { ServerResponse } from "node:http";
import { ERROR_STATUS, type ErrorAnswer } from "@/lib/api/errors";
import { isReachable } from "../db/client";
import type { Services } from "../services";
import { ApiError } from "./errors";

/** An answer that is JSON text already. */
export class Serialised {
  constructor(readonly json: string) {}
}

export function sendJson(response: ServerResponse, status: number, answer: unknown): void {
  const json = answer instanceof Serialised ? answer.json : JSON.stringify(answer);
  sendText(response, status, "application/json", json);
}

export function sendText(response: ServerResponse, status: number, type: string, text: string): void {
  response.writeHead(status, {
    "content-type": `${type}; charset=utf-8`,
    "content-length": Buffer.byteLength(text),
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  });
  response.end(text);
}

export function redirect(response: ServerResponse, location: string): void {
  response.writeHead(307, { location, "cache-control": "no-store" }).end();
}

export async function sendError(
  services: Services,
  response: ServerResponse,
  thrown: unknown,
): Promise<void> {
  const { code, message, status, problems } =
    thrown instanceof ApiError ? thrown : await explain(services, thrown);
  if (response.headersSent) return void response.destroy();
  if (code === "unauthorized") response.setHeader("www-authenticate", "Bearer");
  sendJson(response, ERROR_STATUS[code], {
    error: { code, message, status, problems },
  } satisfies ErrorAnswer);
}

/** An outage surfaces as many kinds of error, so the database itself is asked. */
async function explain({ db, log }: Services, thrown: unknown): Promise<ApiError> {
  if (!(await isReachable(db))) {
    return new ApiError("unavailable", "The database cannot be reached just now. Try again in a moment.");
  }
  log.error("A request failed.", thrown);
  return new ApiError("internal", "Something went wrong on the server. Its output has the details.");
}
