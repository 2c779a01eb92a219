import { createContext, useContext, type ComponentType } from "react";
import type { Theme } from "@/lib/card/color";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import type { Skipped } from "../runtime/handlers";
import type { Runtime, RuntimeOptions } from "../runtime/runtime";
import type { Scope } from "../runtime/scope";
import type { FlowType, NodeProps, Views } from "./box";
import type { CustomComponent } from "./options";

/** What schema version 3 adds. It is loaded when a card needs it. */
export interface Flows {
  extend: RuntimeOptions["extend"];
  views: Views<FlowType>;
  /** Draws the card's root, and its screens. */
  Root: ComponentType<{ root: DeliveredNode }>;
  Repeat: ComponentType<NodeProps & { scope: Scope }>;
}

export interface Host {
  theme: Theme;
  components: Readonly<Record<string, CustomComponent>>;
  rtl?: boolean;
  locale?: string;
  /** Absent where the card is only a picture, as on the canvas. */
  runtime?: Runtime;
  flows?: Flows;
  report: (skipped: Skipped) => void;
}

export const HostContext = createContext<Host>({ theme: "light", components: {}, report: () => {} });

export function useHost(): Host {
  return useContext(HostContext);
}
