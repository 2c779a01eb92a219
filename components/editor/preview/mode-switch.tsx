import { MousePointer2, Play } from "lucide-react";
import { RadioGroup } from "radix-ui";
import type { ReactNode } from "react";
import { useEditor, useEditorStore } from "../store/context";
import { setPreviewing } from "./commands";

const MODES = Object.entries({ Design: MousePointer2, Preview: Play });

export function ModeSwitch(): ReactNode {
  const store = useEditorStore();
  const previewing = useEditor((state) => state.previewing);
  return (
    <RadioGroup.Root
      aria-label="Mode"
      value={previewing ? "Preview" : "Design"}
      onValueChange={(mode) => setPreviewing(store, mode === "Preview")}
      className="flex h-8 shrink-0 rounded-lg bg-field p-0.5 text-sm"
    >
      {MODES.map(([mode, Icon]) => (
        <RadioGroup.Item
          key={mode}
          value={mode}
          className="flex items-center gap-1.5 rounded-md px-2.5 font-medium text-muted hover:text-ink data-[state=checked]:bg-white data-[state=checked]:text-ink data-[state=checked]:shadow-raised"
        >
          <Icon size={14} />
          {mode}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
