"use client";

import type { ReactNode } from "react";
import { SWRConfig, type SWRConfiguration } from "swr";
import { ApiError } from "../api";
import { useHydrated } from "../ui/use-hydrated";
import { signInAgain } from "./session";

const DATA: SWRConfiguration = {
  // A cache of their own, so that the editor never opens on a draft that one of these pages fetched earlier.
  provider: () => new Map(),
  // What one page changes another shows, so each visit and each return to the window asks again.
  dedupingInterval: 0,
  focusThrottleInterval: 0,
  onError(error) {
    if (error instanceof ApiError && error.status === 401) signInAgain();
  },
};

/**
 * Wraps pages that hold no unsaved work: when the session has ended they go straight to sign-in.
 * They are drawn in the browser only, where their data is fetched, so no control shows before it works.
 */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  return <SWRConfig value={DATA}>{useHydrated() && children}</SWRConfig>;
}
