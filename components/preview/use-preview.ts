import { useEffect, useState } from "react";
import type { Preview } from "@/lib/api/previews";
import { api, ApiError } from "../api";

const POLL_MS = 1000;
/** A phone that changes network can leave a request hanging for minutes. */
const TIMEOUT_MS = 15_000;

export type Ending = "expired" | "revoked" | "unknown";

export interface PreviewState {
  draft?: Extract<Preview, { status: "active" }>;
  ending?: Ending;
  /** The last request got no answer. */
  offline?: boolean;
}

async function ask(token: string, state: PreviewState): Promise<PreviewState> {
  const path = `/previews/${encodeURIComponent(token)}?seen=${state.draft?.stamp ?? ""}`;
  try {
    const answer = await api<Preview>("GET", path, undefined, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (answer.status === "active") return { draft: answer };
    if (answer.status !== "unchanged") return { ending: answer.status };
    return state.offline ? { draft: state.draft } : state;
  } catch (error) {
    return error instanceof ApiError && error.status === 404
      ? { ending: "unknown" }
      : { ...state, offline: true };
  }
}

/**
 * Follows a link's draft for as long as the link works and the page is in view. Asking again, unlike a
 * stream, needs nothing from proxies, can reach any server, and cannot miss a change while the phone sleeps.
 */
export function usePreview(token: string): PreviewState {
  const [state, setState] = useState<PreviewState>({});
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let stopped = false;
    async function follow(last: PreviewState): Promise<void> {
      const next = document.hidden && last.draft ? last : await ask(token, last);
      if (stopped) return;
      setState(next);
      if (!next.ending) timer = setTimeout(() => void follow(next), POLL_MS);
    }
    void follow({});
    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [token]);
  return state;
}
