import { useDraggable } from "@dnd-kit/core";
import type { ButtonHTMLAttributes } from "react";
import type { CardNode } from "@/lib/card/card";
import { addNode } from "../commands/node-actions";
import { creating } from "../drag/subject";
import { useEditorStore } from "../store/context";

/** Props for a button that adds a node when clicked, and can be dragged onto the canvas or into the layers. */
export function usePaletteItem(id: string, create: () => CardNode): ButtonHTMLAttributes<HTMLButtonElement> {
  const store = useEditorStore();
  const { listeners } = useDraggable({ id: `palette-${id}`, data: creating(create) });
  return { type: "button", ...listeners, onClick: () => addNode(store, create()) };
}
