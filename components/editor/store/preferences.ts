import { create } from "zustand";
import { persist } from "zustand/middleware";
import { DEFAULT_FRAMES, type Frame } from "../devices/devices";

export type DockTab = "json" | "problems" | "delivered";

interface Preferences {
  frames: Frame[];
  /** Apart from the others, since nothing can be edited in it. */
  divkitFrame?: Frame;
  leftWidth: number;
  rightWidth: number;
  dockHeight: number;
  dockOpen: boolean;
  dockTab: DockTab;
}

const DEFAULTS: Preferences = {
  frames: DEFAULT_FRAMES,
  leftWidth: 244,
  rightWidth: 288,
  dockHeight: 200,
  dockOpen: true,
  dockTab: "json",
};

/** How this person has arranged the editor. It is kept in the browser and is no part of any card. */
export const usePreferences = create<Preferences>()(
  persist(() => DEFAULTS, { name: "cardstock:editor", version: 1 }),
);

export function showDock(dockTab: DockTab): void {
  usePreferences.setState({ dockTab, dockOpen: true });
}
