import type { ReactNode } from "react";
import { definitionOf, NODE_TYPES, type NodeType } from "@/lib/card/nodes";
import { createNode } from "@/lib/edit/create";
import { NodeIcon } from "../node-icon";
import { usePaletteItem } from "./use-palette-item";

function PaletteItem({ type }: { type: NodeType }): ReactNode {
  const { label, description } = definitionOf(type);
  return (
    <button
      {...usePaletteItem(type, () => createNode(type))}
      title={description}
      className="flex h-14 cursor-grab! touch-none flex-col items-center justify-center gap-1 rounded-lg bg-field text-xs text-zinc-700 transition-colors select-none hover:bg-accent-soft hover:text-accent-strong"
    >
      <NodeIcon type={type} size={18} />
      {label}
    </button>
  );
}

export function Palette(): ReactNode {
  return (
    <section aria-label="Add" className="border-b px-3.5 pb-3.5">
      <h2 className="flex h-11 items-center text-sm font-semibold">Add</h2>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(52px,1fr))] gap-1.5">
        {NODE_TYPES.map((type) => (
          <PaletteItem key={type} type={type} />
        ))}
      </div>
    </section>
  );
}
