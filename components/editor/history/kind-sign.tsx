import { ArrowUpDown, Minus, Pencil, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { ChangeKind } from "@/lib/edit/change";

export const KIND_COLORS: Record<ChangeKind, string> = {
  added: "#16A34A",
  removed: "#DC2626",
  moved: "#0284C7",
  changed: "#D97706",
};

const ICONS = { added: Plus, removed: Minus, moved: ArrowUpDown, changed: Pencil };

/** Each kind of change has a sign as well as a colour, for those who cannot tell the colours apart. */
export function KindSign({ kind }: { kind: ChangeKind }): ReactNode {
  const Icon = ICONS[kind];
  return (
    <span
      className="grid size-4 shrink-0 place-items-center rounded-full text-white"
      style={{ background: KIND_COLORS[kind] }}
    >
      <Icon size={10} strokeWidth={3} />
    </span>
  );
}
