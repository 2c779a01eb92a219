import { AppWindow } from "lucide-react";
import { useState, type ReactNode } from "react";
import { definitionOf, DRAWN_TYPES, type NodeType } from "@/lib/card/nodes";
import { isField } from "@/lib/form/rule";
import { Segmented } from "../../ui/segmented";
import { useCommand } from "../commands/command-controls";
import { newNode } from "../new-node";
import { NodeIcon } from "../node-icon";
import { useEditor } from "../store/context";
import { usePaletteItem } from "./use-palette-item";

const TILE =
  "flex h-10.5 touch-none flex-col items-center justify-center gap-0.5 rounded-lg bg-field text-[11px] leading-3.5 text-zinc-700 transition-colors select-none hover:bg-accent-soft hover:text-accent-strong";

function PaletteItem({ type }: { type: NodeType }): ReactNode {
  const { label, description } = definitionOf(type);
  return (
    <button
      {...usePaletteItem(type, () => newNode(type))}
      title={description}
      className={`${TILE} cursor-grab!`}
    >
      <NodeIcon type={type} size={16} />
      {label}
    </button>
  );
}

function ScreenTile(): ReactNode {
  const { run, disabled } = useCommand("addScreen");
  return (
    !disabled && (
      <button type="button" title="Another screen, which an action opens." onClick={run} className={TILE}>
        <AppWindow size={16} strokeWidth={1.75} />
        Screen
      </button>
    )
  );
}

const ofVersion = (version: number): NodeType[] =>
  DRAWN_TYPES.filter((type) => definitionOf(type).schemaVersion === version);
const isOfForms = (type: NodeType): boolean => type === "form" || isField({ type });

/** The newer types take turns in one place, which leaves room for the layers. */
const GROUPS = {
  Interactive: { version: 2, types: ofVersion(2) },
  Forms: { version: 3, types: ofVersion(3).filter(isOfForms) },
  Flows: { version: 3, types: ofVersion(3).filter((type) => !isOfForms(type)) },
};
type Group = keyof typeof GROUPS;
const CHOICES = (Object.keys(GROUPS) as Group[]).map((value) => ({ value, label: value }));

export function NodePalette(): ReactNode {
  const [group, setGroup] = useState<Group>("Interactive");
  const { version, types } = GROUPS[group];
  const aboveTarget = useEditor(({ card }) => version > card.schemaVersion);
  return (
    <>
      <div
        role="group"
        aria-label="Basic"
        className="grid grid-cols-[repeat(auto-fill,minmax(48px,1fr))] gap-1"
      >
        {ofVersion(1).map((type) => (
          <PaletteItem key={type} type={type} />
        ))}
      </div>
      <Segmented
        label="More nodes"
        value={group}
        choices={CHOICES}
        onChange={setGroup}
        className="mt-1 h-6! text-xs!"
      />
      <div
        role="group"
        aria-label={group}
        className="grid grid-cols-[repeat(auto-fill,minmax(66px,1fr))] gap-1"
      >
        {types.map((type) => (
          <PaletteItem key={type} type={type} />
        ))}
        {group === "Flows" && <ScreenTile />}
      </div>
      <p className="-mb-2 flex justify-between px-0.5 text-[11px] leading-4 text-muted">
        Needs schema {version}
        {aboveTarget && <span className="text-amber-800">above the target</span>}
      </p>
    </>
  );
}
