import { lazy, type ReactNode } from "react";
import { useRegistry } from "./scope";
import { ValueEditorContext } from "./value-popover";

const PARTS = { Editor: lazy(() => import("./value-editor")) };

/** Gives an editor the registry, and its controls the value editor. */
export function Personalising({ children }: { children: ReactNode }): ReactNode {
  useRegistry();
  return <ValueEditorContext value={PARTS}>{children}</ValueEditorContext>;
}
