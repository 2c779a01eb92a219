import { Tabs } from "radix-ui";
import { lazy, type ReactNode } from "react";
import { definitionOf, DRAWN_TYPES, type NodeType } from "@/lib/card/nodes";
import { LazyPart } from "../../ui/lazy-part";
import { newNode } from "../new-node";
import { NodeIcon } from "../node-icon";
import { useEditor, useEditorStore } from "../store/context";
import { VERSIONS } from "../target/versions";
import { BlockPalette } from "./block-palette";
import { usePaletteItem } from "./use-palette-item";

const DataTab = lazy(() => import("../personalise/data-tab"));

function PaletteItem({ type }: { type: NodeType }): ReactNode {
  const { label, description } = definitionOf(type);
  return (
    <button
      {...usePaletteItem(type, () => newNode(type))}
      title={description}
      className="flex h-10.5 cursor-grab! touch-none flex-col items-center justify-center gap-0.5 rounded-lg bg-field text-[11px] leading-3.5 text-zinc-700 transition-colors select-none hover:bg-accent-soft hover:text-accent-strong"
    >
      <NodeIcon type={type} size={16} />
      {label}
    </button>
  );
}

/** The types that came with one schema version. Those of the first have short names, and need no heading. */
function PaletteGroup({ version }: { version: number }): ReactNode {
  const aboveTarget = useEditor(({ card }) => version > card.schemaVersion);
  const types = DRAWN_TYPES.filter((type) => definitionOf(type).schemaVersion === version);
  const columns =
    version === 1
      ? "grid-cols-[repeat(auto-fill,minmax(48px,1fr))]"
      : "grid-cols-[repeat(auto-fill,minmax(66px,1fr))]";
  return (
    <div role="group" aria-label={`Schema ${version}`} className={`grid gap-1 ${columns}`}>
      {version > 1 && (
        <p className="col-span-full flex justify-between px-0.5 text-[11px] leading-4 text-muted">
          Needs schema {version}
          {aboveTarget && <span className="text-amber-800">above the target</span>}
        </p>
      )}
      {types.map((type) => (
        <PaletteItem key={type} type={type} />
      ))}
    </div>
  );
}

const TAB =
  "flex-1 rounded-[5px] font-medium text-muted hover:text-ink data-[state=active]:bg-white data-[state=active]:text-ink data-[state=active]:shadow-raised";

export function Palette(): ReactNode {
  const store = useEditorStore();
  const tab = useEditor((state) => state.paletteTab ?? "nodes");
  return (
    <Tabs.Root
      value={tab}
      onValueChange={(paletteTab) => store.setState({ paletteTab })}
      role="region"
      aria-label="Add"
      className="flex flex-col gap-2 border-b px-3.5 pt-2.5 pb-3.5"
    >
      <Tabs.List aria-label="What to add" className="flex h-7 rounded-md bg-field p-0.5 text-sm">
        <Tabs.Trigger value="nodes" className={TAB}>
          Add
        </Tabs.Trigger>
        <Tabs.Trigger value="blocks" className={TAB}>
          Blocks
        </Tabs.Trigger>
        <Tabs.Trigger value="data" className={TAB}>
          Data
        </Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="nodes" tabIndex={-1} className="flex flex-col gap-1 outline-none">
        {VERSIONS.map((version) => (
          <PaletteGroup key={version} version={version} />
        ))}
      </Tabs.Content>
      <Tabs.Content value="blocks" tabIndex={-1} className="h-61.5 outline-none">
        <BlockPalette />
      </Tabs.Content>
      <Tabs.Content
        value="data"
        tabIndex={-1}
        className="-mx-3.5 -mb-3.5 max-h-[58vh] min-h-64 overflow-x-hidden overflow-y-auto outline-none"
      >
        <LazyPart what="the card's data">
          <DataTab />
        </LazyPart>
      </Tabs.Content>
    </Tabs.Root>
  );
}
