import { useEffect, useState, type ReactNode } from "react";
import { ErrorState, Loading } from "../ui/states";
import { refreshLibrary, useLibrary } from "./use-library";

/** Holds back what draws cards until the real brand has come, and asks for it again on each visit. */
export function WithLibrary({ children }: { children: ReactNode }): ReactNode {
  const [error, setError] = useState<unknown>();
  const load = (): void => {
    setError(undefined);
    refreshLibrary().catch(setError);
  };
  useEffect(load, []);
  if (useLibrary().loaded) return children;
  if (error) return <ErrorState title="The brand could not be loaded" error={error} onRetry={load} />;
  return <Loading label="Loading the brand" />;
}
