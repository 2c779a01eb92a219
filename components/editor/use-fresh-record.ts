import { useEffect, useState } from "react";
import { useSWRConfig } from "swr";
import { api } from "../api";
import { loadImagesIn, refreshLibrary } from "../library/use-library";

interface Fresh<T> {
  record?: T;
  error?: unknown;
}

/** The canvas is first drawn with the real brand and the images' real sizes. */
async function fetchWithLibrary<T>(path: string): Promise<T> {
  const [record] = await Promise.all([api<T>("GET", path), refreshLibrary()]);
  await loadImagesIn(record);
  return record;
}

/** Fetches what an editor opens, once and never from a cache: a stale draft would be edited in vain. */
export function useFreshRecord<T>(path: string): Fresh<T> & { retry: () => void } {
  const { mutate } = useSWRConfig();
  const [fresh, setFresh] = useState<Fresh<T>>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    let wanted = true;
    setFresh({});
    fetchWithLibrary<T>(path).then(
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
