import { Popover } from "radix-ui";
import { useMemo, type ReactNode } from "react";
import { LazyPart } from "../../ui/lazy-part";

interface FloatingProps {
  label: string;
  anchor: HTMLElement;
  onClose: () => void;
  /** Takes the place of handing focus back to the anchor. */
  onClosed?: () => void;
  children: ReactNode;
}

/** A popover that exists only while it is open, beside any element: a chip inside a text, say. */
export function Floating({ label, anchor, onClose, onClosed, children }: FloatingProps): ReactNode {
  const virtualRef = useMemo(() => {
    // An edit may redraw the anchor, and the popover must not jump to the corner.
    let box = anchor.getBoundingClientRect();
    const getBoundingClientRect = (): DOMRect =>
      anchor.isConnected ? (box = anchor.getBoundingClientRect()) : box;
    return { current: { getBoundingClientRect } };
  }, [anchor]);
  return (
    <Popover.Root open onOpenChange={onClose}>
      <Popover.Anchor virtualRef={virtualRef} />
      <Popover.Portal>
        <Popover.Content
          aria-label={label}
          align="start"
          sideOffset={6}
          collisionPadding={12}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (document.activeElement !== document.body) return;
            if (onClosed) onClosed();
            else anchor.focus();
          }}
          className="z-50 max-h-(--radix-popover-content-available-height) w-78 animate-pop overflow-y-auto rounded-xl bg-white p-3 text-sm shadow-pop outline-none"
        >
          <LazyPart what="the picker">{children}</LazyPart>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
