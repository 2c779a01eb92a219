import { Component } from "lucide-react";
import type { ReactNode } from "react";
import { blocksReachedFrom, CONTAINS_ITSELF } from "@/lib/card/blocks";
import type { Block } from "@/lib/card/expand";
import { createInstance } from "@/lib/edit/blocks";
import { CardPreview } from "../../library/card-preview";
import { useLibrary } from "../../library/use-library";
import { Button } from "../../ui/button";
import { useCommand } from "../commands/command-controls";
import { useEditor } from "../store/context";
import { usePaletteItem } from "./use-palette-item";

function BlockTile({ id, block }: { id: string; block: Block }): ReactNode {
  const { library } = useLibrary();
  const edited = useEditor((state) => state.blockId);
  const item = usePaletteItem(`block-${id}`, () => createInstance(id, block));
  const loops =
    edited !== undefined && blocksReachedFrom(createInstance(id, block), library.blocks).has(edited);
  return (
    <button
      {...(loops ? { disabled: true, title: CONTAINS_ITSELF } : item)}
      className="touch-none overflow-hidden rounded-lg bg-field text-xs text-zinc-700 select-none enabled:cursor-grab! enabled:hover:bg-accent-soft disabled:opacity-40"
    >
      <CardPreview card={block.card} library={library} className="h-16" />
      <span className="block truncate px-2 pb-1.5">{block.name}</span>
    </button>
  );
}

export function BlockPalette(): ReactNode {
  const blocks = Object.entries(useLibrary().library.blocks);
  const create = useCommand("createBlock");
  return (
    <div className="flex h-full flex-col gap-2">
      {blocks.length === 0 ? (
        <p className="m-auto px-2 text-center text-sm text-muted">
          A block is a part that many cards share. Select something on the canvas to make your first.
        </p>
      ) : (
        <div className="-m-0.5 grid min-h-0 flex-1 auto-rows-max grid-cols-2 gap-1.5 overflow-y-auto p-0.5">
          {blocks.map(([id, block]) => (
            <BlockTile key={id} id={id} block={block} />
          ))}
        </div>
      )}
      <Button icon={Component} disabled={create.disabled} onClick={create.run}>
        Create from selection
      </Button>
    </div>
  );
}
