import { Minus } from "lucide-react";
import type { ReactNode } from "react";
import { useEffect, useState } from "react";
import { create } from "zustand";
import { IconButton } from "../../ui/button";
import { Popover } from "../../ui/popover";

const useAdded = create<{ label?: string }>(() => ({}));

/** Makes the row with this label open when it appears, so that what was just added can be filled in. */
export function openNext(label: string): void {
  useAdded.setState({ label });
}

interface EntryRowProps {
  /** Its accessible name, such as "Timer tick". */
  label: string;
  name: string;
  summary: string;
  side?: "left" | "right";
  onRemove: () => void;
  /** Its editor. */
  children: ReactNode;
}

/** One line of a list, which opens its editor beside the panel. */
export function EntryRow({
  label,
  name,
  summary,
  side = "right",
  onRemove,
  children,
}: EntryRowProps): ReactNode {
  const [open, setOpen] = useState(false);
  const added = useAdded((state) => state.label === label);
  if (added && !open) setOpen(true);
  useEffect(() => void (added && useAdded.setState({ label: undefined })), [added]);
  const trigger = (
    <button
      type="button"
      aria-label={`${label}: ${summary}`}
      className="flex h-7 min-w-0 flex-1 items-center justify-between gap-2 rounded-md bg-field px-2 text-sm hover:bg-field-hover data-[state=open]:bg-accent-soft"
    >
      <span className="max-w-[70%] shrink-0 truncate">{name}</span>
      <span className="truncate text-xs text-muted">{summary}</span>
    </button>
  );
  return (
    <div className="-mr-1.5 flex gap-0.5">
      <Popover
        label={label}
        trigger={trigger}
        side={side}
        open={open}
        onOpenChange={setOpen}
        className="w-80"
      >
        <div className="flex flex-col gap-1.5">{children}</div>
      </Popover>
      <IconButton
        icon={Minus}
        label={`Remove ${label.charAt(0).toLowerCase()}${label.slice(1)}`}
        onClick={onRemove}
      />
    </div>
  );
}
