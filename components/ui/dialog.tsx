import clsx from "clsx";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useState, type ReactNode } from "react";
import { IconButton } from "./button";

const WIDTHS = { sm: "w-105", md: "w-140", lg: "w-210", xl: "w-320" };

interface DialogProps {
  title: string;
  description?: ReactNode;
  width?: keyof typeof WIDTHS;
  /** Left out where a choice must be made. */
  onClose?: () => void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. Focus goes back to where it was. */
export function Dialog({ title, description, width = "sm", onClose, children }: DialogProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay data-modal className="fixed inset-0 z-40 grid place-items-center bg-zinc-900/40 p-4">
          <Radix.Content
            {...(description ? {} : { "aria-describedby": undefined })}
            onCloseAutoFocus={() =>
              document.activeElement === document.body && (opener as HTMLElement | null)?.focus()
            }
            className={clsx(
              "relative flex max-h-[calc(100dvh-2rem)] max-w-[calc(100vw-2rem)] animate-pop flex-col rounded-2xl bg-white shadow-pop outline-none",
              WIDTHS[width],
            )}
          >
            <div className="px-5 pt-5 pr-12">
              <Radix.Title className="text-[16px] font-semibold wrap-anywhere">{title}</Radix.Title>
              {description && (
                <Radix.Description className="mt-1 text-sm text-muted">{description}</Radix.Description>
              )}
            </div>
            <div className="flex min-h-0 flex-col gap-4 overflow-y-auto p-5 pt-4">{children}</div>
            {onClose && (
              <IconButton icon={X} label="Close" onClick={onClose} className="absolute top-4 right-4" />
            )}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function DialogActions({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex items-center justify-end gap-2 pt-1">{children}</div>;
}
