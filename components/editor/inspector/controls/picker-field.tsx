import clsx from "clsx";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Popover } from "../../../ui/popover";
import { FIELD_CLASS } from "./control";

interface PickerFieldProps {
  label: string;
  /** What the field shows while closed. */
  summary: ReactNode;
  /** Given when there is something to clear. */
  onClear?: () => void;
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  children: ReactNode;
}

/** A field that opens a picker beside the inspector. */
export function PickerField({ label, summary, onClear, children, ...state }: PickerFieldProps): ReactNode {
  const trigger = (
    <button
      type="button"
      aria-label={label}
      className={clsx(FIELD_CLASS, "text-left hover:bg-field-hover", onClear && "pr-7")}
    >
      {summary}
    </button>
  );
  return (
    <div className="relative min-w-0 flex-1">
      <Popover label={`Choose: ${label}`} side="left" trigger={trigger} {...state}>
        {children}
      </Popover>
      {onClear && (
        <button
          type="button"
          aria-label={`Clear ${label.toLowerCase()}`}
          onClick={onClear}
          className="absolute top-0.5 right-0.5 grid size-6 place-items-center rounded text-muted hover:text-ink"
        >
          <X size={13} />
        </button>
      )}
    </div>
  );
}
