import { Play, RotateCcw } from "lucide-react";
import type { Command } from "../commands/command";
import type { EditorStore } from "../store/store";

export function setPreviewing(store: EditorStore, previewing: boolean): void {
  store.setState({ previewing, editingText: undefined, renaming: undefined, hovered: undefined });
  store.getState().announce(previewing ? "Preview. The card is running." : "Design.");
}

export const PREVIEW_COMMANDS = {
  togglePreview: {
    label: "Switch between Design and Preview",
    group: "View",
    icon: Play,
    shortcuts: ["Alt+P"],
    inPreview: true,
    run: (store) => setPreviewing(store, !store.getState().previewing),
  },
  restartPreview: {
    label: "Restart the preview",
    group: "View",
    icon: RotateCcw,
    inPreview: true,
    available: ({ previewing }) => previewing,
    run: (store) => store.setState(({ restarts }) => ({ restarts: restarts + 1 })),
  },
} satisfies Record<string, Command>;
