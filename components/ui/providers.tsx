"use client";

import { Tooltip } from "radix-ui";
import type { ReactNode } from "react";
import { Toaster } from "sonner";
import { SWRConfig, type SWRConfiguration } from "swr";
import { api, ApiError } from "../api";

const DATA: SWRConfiguration = {
  // A key is a path of the API, so `useSWR<T>("/cards")` is all that a page needs.
  fetcher: (path: string) => api("GET", path),
  shouldRetryOnError: (error) => !(error instanceof ApiError) || error.status === 0 || error.status >= 500,
};

export function Providers({ children }: { children: ReactNode }): ReactNode {
  return (
    <SWRConfig value={DATA}>
      <Tooltip.Provider delayDuration={400}>{children}</Tooltip.Provider>
      <Toaster position="bottom-center" toastOptions={{ className: "font-sans" }} />
    </SWRConfig>
  );
}
