import type { ErrorAnswer } from "@/lib/api/errors";
import { API } from "../http/route";
import { reasonOf, StartupError } from "../startup-error";

const TIMEOUT_MS = 60_000;

export const HOW_TO_GET_A_KEY =
  "In the studio, open Settings, choose New key with the role Admin, and pass it as --key KEY or in CARDSTOCK_ADMIN_KEY.";

/** Calls the API: a POST where there is a body. A failure is a sentence for whoever ran the command. */
export type Client = <Answer>(path: string, body?: object) => Promise<Answer>;

export function createClient(origin: string, key: string): Client {
  return async <Answer>(path: string, body?: object) => {
    const response = await fetch(`${origin}${API}${path}`, {
      method: body ? "POST" : "GET",
      headers: { authorization: `Bearer ${key}`, "content-type": "application/json" },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((error: Error) => {
      throw new StartupError(
        `Cannot reach ${origin} (${reasonOf(error.cause ?? error)}). Start it with npm start, or give its address with --url.`,
      );
    });
    const answer: unknown = await response.json().catch(() => undefined);
    if (response.ok && answer) return answer as Answer;
    if (response.status === 401 || response.status === 403)
      throw new StartupError(`That is not an admin key of ${origin}. ${HOW_TO_GET_A_KEY}`);
    const message = (answer as Partial<ErrorAnswer> | undefined)?.error?.message;
    throw new StartupError(
      message ?? `${origin} gave an answer (${response.status}) that is not Cardstock's.`,
    );
  };
}
