import clsx from "clsx";
import { Popover as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";

interface PopoverProps extends Pick<Radix.PopoverProps, "open" | "onOpenChange"> {
  label: string;
  trigger: ReactElement;
  side?: "top" | "right" | "bottom" | "left";
  className?: string;
  /** Takes the place of handing focus back to the trigger. */
  onClosed?: () => void;
  children: ReactNode;
}

export function Popover({
  label,
  trigger,
  side = "bottom",
  className,
  onClosed,
  children,
  ...state
}: PopoverProps): ReactNode {
  return (
    <Radix.Root {...state}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          side={side}
          onCloseAutoFocus={(event) => {
            if (!onClosed) return;
            event.preventDefault();
            onClosed();
          }}
          align="start"
          sideOffset={side === "left" ? 22 : 8}
          collisionPadding={12}
          className={clsx(
            "z-50 max-h-(--radix-popover-content-available-height) animate-pop overflow-y-auto rounded-xl bg-white p-3 text-sm shadow-pop outline-none",
            className,
          )}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
