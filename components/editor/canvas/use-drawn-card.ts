import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { fallbackOf } from "@/lib/card/tree";
import { isFallback, lineage } from "@/lib/edit/locate";
import { rewrite } from "@/lib/edit/rewrite";
import type { DeliveredCard } from "@/lib/resolve/delivered";
import { createDesignResolver } from "@/lib/resolve/resolve";
import { useLibrary } from "../../library/use-library";
import { leadPlace, useEditor } from "../store/context";
import { useRequest } from "../store/request";
import type { EditorState } from "../store/store";

/** The nodes whose fallback holds the selection. The canvas shows those fallbacks in their place. */
export function replacedIds(state: EditorState): string[] {
  return lineage(leadPlace(state))
    .filter(isFallback)
    .flatMap(({ parent }) => parent?.node.id ?? []);
}

/** The card as the canvas draws it. */
export function useDrawnCard(): DeliveredCard {
  const card = useEditor((state) => state.card);
  const { library } = useLibrary(card);
  const resolve = useMemo(() => createDesignResolver({ library, baseUrl: "" }), [library]);
  const request = useRequest();
  const replaced = useEditor(useShallow(replacedIds));
  return useMemo(
    () =>
      resolve({ ...card, root: rewrite(card.root, replaced, (node) => fallbackOf(node) ?? node) }, request),
    [resolve, card, replaced, request],
  );
}
