import { createContext, useContext } from "react";
import type { Theme } from "@/lib/card/color";
import type { Skipped } from "../runtime/handlers";
import type { Runtime } from "../runtime/runtime";
import type { CustomComponent } from "./options";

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
