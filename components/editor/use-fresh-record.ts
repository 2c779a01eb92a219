import { useEffect, useState } from "react";
import { useSWRConfig } from "swr";
import { api } from "../api";

interface Fresh<T> {
  record?: T;
  error?: unknown;
}

/** Fetches what an editor opens, once and never from a cache: a stale draft would be edited in vain. */
export function useFreshRecord<T>(path: string): Fresh<T> & { retry: () => void } {
  const { mutate } = useSWRConfig();
  const [fresh, setFresh] = useState<Fresh<T>>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    let wanted = true;
    setFresh({});
    api<T>("GET", path).then(
      (record) => {
        if (!wanted) return;
        void mutate(path, record, { revalidate: false });
        setFresh({ record });
      },
      (error: unknown) => wanted && setFresh({ error }),
    );
    return () => {
      wanted = false;
    };
  }, [path, attempt, mutate]);
  return { ...fresh, retry: () => setAttempt(attempt + 1) };
}
