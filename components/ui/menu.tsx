import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactElement, ReactNode } from "react";

export const MENU_CLASS = "z-50 min-w-48 animate-pop rounded-xl bg-white p-1 text-sm shadow-pop outline-none";
export const MENU_ITEM_CLASS =
  "flex h-8 cursor-default items-center gap-2 rounded-lg px-2 outline-none select-none data-disabled:opacity-40 data-highlighted:bg-field";
export const MENU_SEPARATOR_CLASS = "mx-2 my-1 h-px bg-line";

interface MenuProps {
  trigger: ReactElement;
  align?: "start" | "end";
  onCloseAutoFocus?: (event: Event) => void;
  children: ReactNode;
}

export function Menu({ trigger, align = "end", onCloseAutoFocus, children }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align={align}
          onCloseAutoFocus={onCloseAutoFocus}
          sideOffset={6}
          collisionPadding={8}
          className={MENU_CLASS}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps {
  icon?: LucideIcon;
  /** Quiet text at the end, such as a shortcut. */
  hint?: string;
  danger?: boolean;
  disabled?: boolean;
  onSelect: () => void;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, hint, danger, children, ...rest }: MenuItemProps): ReactNode {
  return (
    <DropdownMenu.Item className={clsx(MENU_ITEM_CLASS, danger && "text-danger")} {...rest}>
      {Icon && <Icon size={15} className={danger ? undefined : "text-muted"} />}
      {children}
      {hint && <span className="ml-auto pl-6 text-xs text-muted">{hint}</span>}
    </DropdownMenu.Item>
  );
}

export function MenuSeparator(): ReactNode {
  return <DropdownMenu.Separator className={MENU_SEPARATOR_CLASS} />;
}
