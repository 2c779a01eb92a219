import { useSyncExternalStore } from "react";
import type { Theme } from "@/lib/card/color";

const DARK = "(prefers-color-scheme: dark)";
const CALM = "(prefers-reduced-motion: reduce)";

function subscribe(notify: () => void): () => void {
  const queries = [matchMedia(DARK), matchMedia(CALM)];
  for (const query of queries) query.addEventListener("change", notify);
  return () => queries.forEach((query) => query.removeEventListener("change", notify));
}

export function useTheme(choice: Theme | "auto"): Theme {
  return useSyncExternalStore(
    subscribe,
    () => (choice !== "auto" ? choice : matchMedia(DARK).matches ? "dark" : "light"),
    () => (choice !== "auto" ? choice : "light"),
  );
}

export const prefersReducedMotion = (): boolean => matchMedia(CALM).matches;

export function useReducedMotion(): boolean {
  return useSyncExternalStore(subscribe, prefersReducedMotion, () => true);
}
