import { createContext, useContext, type ComponentType } from "react";
import type { Theme } from "@/lib/card/color";
import type { Skipped } from "../runtime/handlers";
import type { Runtime } from "../runtime/runtime";

/** A component of the host app. It gets a custom node's `props`. */
export type CustomComponent = ComponentType<never>;

export interface Host {
  theme: Theme;
  components: Readonly<Record<string, CustomComponent>>;
  rtl?: boolean;
  locale?: string;
  /** Absent where the card is only a picture, as on the canvas. */
  runtime?: Runtime;
  report: (skipped: Skipped) => void;
}

export const HostContext = createContext<Host>({ theme: "light", components: {}, report: () => {} });

export function useHost(): Host {
  return useContext(HostContext);
}
