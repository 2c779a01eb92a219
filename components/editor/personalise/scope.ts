import { createContext, useContext, useEffect, useMemo } from "react";
import type { Labeller } from "@/lib/expression/describe";
import { labellerOf, type Attribute } from "@/lib/personalise/attribute";
import { namesInScope, type Name } from "@/lib/personalise/names";
import type { Reply } from "@/lib/personalise/reply";
import { useAll } from "../../shell/paging";
import { useEditor, useEditorStore } from "../store/context";

/** Where the controls below stand in the card: at a node, or without one in the card's own keys. */
export interface Standpoint {
  node?: string;
  /** Inside the actions that follow a request or a screen: what they read as `result`. */
  reply?: Reply;
}

/** Controls offer personalising only inside one of these. Give it `undefined` around values that must be literal. */
export const PersonalScope = createContext<Standpoint | undefined>(undefined);

export const CARD_SCOPE: Standpoint = {};
const NO_ATTRIBUTES: readonly Attribute[] = [];

/** Keeps the registry in the editor's store. An editor calls it once. Without it the samples' names still work. */
export function useRegistry(): void {
  const store = useEditorStore();
  const { data, error } = useAll<Attribute>("/attributes");
  const attributes = data ?? (error ? NO_ATTRIBUTES : undefined);
  useEffect(() => store.setState({ attributes }), [store, attributes]);
}

export function useAttributes(): readonly Attribute[] {
  return useEditor((state) => state.attributes ?? NO_ATTRIBUTES);
}

export function useNames(): Name[] {
  const { node, reply } = useContext(PersonalScope) ?? {};
  const card = useEditor((state) => state.card);
  const attributes = useAttributes();
  return useMemo(() => namesInScope(card, node, attributes, reply), [card, node, attributes, reply]);
}

export function useLabeller(): Labeller {
  return labellerOf(useAttributes());
}
