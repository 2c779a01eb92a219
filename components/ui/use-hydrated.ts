import { useSyncExternalStore } from "react";

const neverChanges = () => (): void => {};

/** False in the server's HTML, where a control would be visible but deaf. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
}
