import type { ReactNode } from "react";

/** The control's is grey. None is the green or the red that tell better from worse. */
const COLORS = [
  ...["#71717a", "#4f46e5", "#f59e0b", "#0891b2", "#db2777", "#854d0e"],
  ...["#a855f7", "#18181b", "#60a5fa", "#84cc16", "#fb7185"],
];

export function colorOf(index: number): string | undefined {
  return COLORS[index % COLORS.length];
}

/** A variant's name, after the dot of the colour that it has in the chart. */
export function VariantLabel({ name, index }: { name: string; index: number }): ReactNode {
  return (
    <span className="flex min-w-0 items-center gap-1.5">
      <span className="size-2 shrink-0 rounded-full" style={{ background: colorOf(index) }} />
      <span className="truncate" title={name}>
        {name}
      </span>
    </span>
  );
}
