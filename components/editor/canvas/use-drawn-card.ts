import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { CardNode } from "@/lib/card/card";
import { screenAsCard } from "@/lib/card/screens";
import { nodeIn, type Slot } from "@/lib/card/slots";
import { lineage } from "@/lib/edit/locate";
import { rewrite } from "@/lib/edit/rewrite";
import type { DeliveredCard } from "@/lib/resolve/delivered";
import { createDesignResolver } from "@/lib/resolve/resolve";
import { useLibrary } from "../../library/use-library";
import { leadPlace, useEditor } from "../store/context";
import { useRequest } from "../store/request";
import type { EditorState } from "../store/store";
import { useShownInOlderFrame } from "../target/older-drawing";

/** The nodes whose fallback or empty state holds the selection. The canvas shows that in their place. */
function replacedNodes(state: EditorState): Map<string, Slot> {
  return new Map(
    lineage(leadPlace(state)).flatMap(({ parent, slot }) => (parent && slot ? [[parent.node.id, slot]] : [])),
  );
}

function withReplaced(root: CardNode, replaced: Map<string, Slot>): CardNode {
  return rewrite(
    root,
    [...replaced.keys()],
    (node) => nodeIn(node, replaced.get(node.id) ?? "fallback") ?? node,
  );
}

/** The card as the canvas draws it. */
export function useDrawnCard(): DeliveredCard {
  const card = useEditor((state) => state.card);
  const screen = useEditor((state) => state.screen);
  const { library } = useLibrary(card);
  const resolve = useMemo(() => createDesignResolver({ library, baseUrl: "" }), [library]);
  const request = useRequest();
  const shownBeside = useShownInOlderFrame();
  const replaced = useEditor(
    useShallow((state) => (shownBeside ? new Map<string, Slot>() : replacedNodes(state))),
  );
  return useMemo(() => {
    const shown = screenAsCard(card, screen);
    return resolve({ ...shown, root: withReplaced(shown.root, replaced) }, request);
  }, [resolve, card, screen, replaced, request]);
}
