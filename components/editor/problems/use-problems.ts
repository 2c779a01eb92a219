import { useDeferredValue, useMemo } from "react";
import type { Problem } from "@/lib/card/problem";
import { findUnfinished } from "@/lib/card/unfinished";
import { useLibrary } from "../../library/use-library";
import { useEditor } from "../store/context";

/** What keeps the card from being published. It trails typing, so that it never slows it. */
export function useProblems(): Problem[] {
  const { library, complete } = useLibrary();
  const card = useDeferredValue(useEditor((state) => state.card));
  return useMemo(() => (complete ? findUnfinished(card, library) : []), [card, library, complete]);
}
