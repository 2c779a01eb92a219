import { useSyncExternalStore } from "react";
import type { Theme } from "@/lib/card/color";

const prefersDark = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");

function subscribe(notify: () => void): () => void {
  const query = prefersDark();
  query.addEventListener("change", notify);
  return () => query.removeEventListener("change", notify);
}

export function useTheme(choice: Theme | "auto"): Theme {
  return useSyncExternalStore(
    subscribe,
    () => (choice !== "auto" ? choice : prefersDark().matches ? "dark" : "light"),
    () => (choice !== "auto" ? choice : "light"),
  );
}
