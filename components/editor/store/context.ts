import { createContext, useContext } from "react";
import { useStore } from "zustand";
import { placeOf, type Place } from "@/lib/edit/locate";
import type { EditorState, EditorStore } from "./store";

export const EditorContext = createContext<EditorStore | undefined>(undefined);

export function useEditorStore(): EditorStore {
  const store = useContext(EditorContext);
  if (!store) throw new Error("This part of the editor needs an EditorContext around it.");
  return store;
}

export function useEditor<T>(selector: (state: EditorState) => T): T {
  return useStore(useEditorStore(), selector);
}

export function selectedPlaces({ card, selection }: EditorState): Place[] {
  return selection.flatMap((id) => placeOf(card.root, id) ?? []);
}

/** The most recently chosen of the selected nodes. */
export function leadPlace({ card, selection }: EditorState): Place | undefined {
  return placeOf(card.root, selection.at(-1));
}
