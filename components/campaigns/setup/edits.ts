import { create } from "zustand";
import { createJSONStorage, persist } from "zustand/middleware";
import type { Setup } from "./setup";

type Edits = Partial<Setup>;

/** By campaign, what was changed and not saved. It outlasts the Back button, a reload and a visit to the editor. */
export const useEdits = create<Partial<Record<string, Edits>>>()(
  persist(() => ({}), { name: "cardstock:setups", storage: createJSONStorage(() => sessionStorage) }),
);

export function editSetup(campaign: string, edits: Edits): void {
  useEdits.setState((all) => ({ [campaign]: { ...all[campaign], ...edits } }));
}

export function discardEdits(campaign: string): void {
  useEdits.setState({ [campaign]: undefined });
}
