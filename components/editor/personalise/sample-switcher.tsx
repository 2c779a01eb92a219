import { Check, ChevronDown, UserRound } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { LONG, LONG_NAME, MISSING, MISSING_SAMPLE } from "@/lib/personalise/samples";
import { Button } from "../../ui/button";
import { Menu, MENU_ITEM_CLASS, MenuSeparator } from "../../ui/menu";
import { CommandItem } from "../commands/command-controls";
import { useEditor, useEditorStore } from "../store/context";
import { sampleIndexOf } from "../store/request";

type Entry = readonly [index: number, name: string];

const BUILT_IN: Entry[] = [
  [LONG, LONG_NAME],
  [MISSING, MISSING_SAMPLE.name],
];

/** The card's own samples, then the built-in ones. */
export function useSampleEntries(): Entry[] {
  const samples = useEditor((state) => state.card.samples) ?? [];
  const own = samples.map(({ name }, index): Entry => [index, name || `Sample ${index + 1}`]);
  return [...(own.length > 0 ? own : [[0, "No sample"] as const]), ...BUILT_IN];
}

/** Chooses who the canvas draws the card for. */
export function SampleSwitcher(): ReactNode {
  const store = useEditorStore();
  const entries = useSampleEntries();
  const chosen = useEditor(sampleIndexOf);
  const name = entries.find(([index]) => index === chosen)?.[1];
  const trigger = (
    <Button aria-label={`Sample: ${name}`} title={name} className="max-w-44 min-w-16 shrink! px-2.5!">
      <UserRound size={15} className="shrink-0" />
      <span className="truncate">{name}</span>
      <ChevronDown size={14} className="shrink-0 text-muted" />
    </Button>
  );
  return (
    <Menu trigger={trigger} align="start">
      <DropdownMenu.RadioGroup
        value={String(chosen)}
        onValueChange={(index) => store.setState({ sample: Number(index) })}
        className="max-h-[60vh] max-w-72 overflow-y-auto"
      >
        {entries.map(([index, label]) => (
          <DropdownMenu.RadioItem key={index} value={String(index)} className={MENU_ITEM_CLASS}>
            <Check size={15} className={index === chosen ? "shrink-0" : "invisible shrink-0"} />
            <span className="truncate">{label}</span>
            {index < 0 && <span className="ml-auto pl-6 text-xs text-muted">Built in</span>}
          </DropdownMenu.RadioItem>
        ))}
      </DropdownMenu.RadioGroup>
      <MenuSeparator />
      <CommandItem id="addSample" />
      <CommandItem id="editSamples" />
    </Menu>
  );
}
