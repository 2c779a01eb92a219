import type { ReactNode } from "react";
import { useEditor } from "../store/context";

/** Says that something needs a newer schema version than the card targets. */
export function SchemaBadge({ version }: { version: number }): ReactNode {
  const target = useEditor((state) => state.card.schemaVersion);
  return target < version && <span className="self-center px-1 text-xs text-muted">schema {version}</span>;
}
