import { useState } from "react";
import { isEqual } from "@/lib/card/values";

interface Draft {
  text: string;
  error?: string;
}

/**
 * What someone has typed, for as long as the value is still the one that it led to. So half-typed or
 * refused text stays in the field, and an undo or a change elsewhere replaces it.
 */
export function useDraft(
  value: unknown,
): [draft: Draft | undefined, keep: (draft: Draft | undefined, forValue?: unknown) => void] {
  const [kept, setKept] = useState<{ draft?: Draft; forValue?: unknown }>({});
  const current = isEqual(kept.forValue, value);
  if (!current && kept.draft) setKept({});
  return [current ? kept.draft : undefined, (draft, forValue) => setKept({ draft, forValue })];
}
