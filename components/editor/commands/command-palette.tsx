import { Command as Menu } from "cmdk";
import { Search } from "lucide-react";
import { Dialog } from "radix-ui";
import { useRef, useState, type ReactNode } from "react";
import { useEditorStore } from "../store/context";
import type { Command } from "./command";
import { COMMANDS, isAvailable, shortcutOf } from "./table";

const GROUPS: Command["group"][] = ["Add", "Edit", "Arrange", "Select", "Card", "View"];

/** Every word typed must be in the label. Fuzzy matching would offer "Paste style" for "set". */
function filter(label: string, search: string): number {
  return Number(
    search
      .toLowerCase()
      .split(" ")
      .every((word) => label.toLowerCase().includes(word)),
  );
}

export function CommandPalette({ onClose }: { onClose: () => void }): ReactNode {
  const store = useEditorStore();
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  const chosen = useRef<Command>(undefined);
  const offered = COMMANDS.filter((command) => !command.keyOnly && isAvailable(command, store.getState()));
  // A command may move focus, so it runs once the dialog has handed focus back.
  const onCloseAutoFocus = (): void => {
    opener?.focus({ preventScroll: true });
    chosen.current?.run(store);
  };
  const choose = (command: Command): void => {
    chosen.current = command;
    onClose();
  };
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay data-modal className="fixed inset-0 z-40 bg-zinc-900/25" />
        <Dialog.Content
          aria-describedby={undefined}
          onCloseAutoFocus={onCloseAutoFocus}
          className="fixed top-[14vh] left-1/2 z-40 w-130 -translate-x-1/2 animate-pop rounded-2xl bg-white shadow-pop"
        >
          <Dialog.Title className="sr-only">Command palette</Dialog.Title>
          <Menu label="Search commands" filter={filter} loop>
            <div className="flex items-center gap-2 border-b px-4">
              <Search size={16} className="text-muted" />
              <Menu.Input placeholder="What would you like to do?" className="h-12 flex-1 outline-none" />
            </div>
            <Menu.List label="Commands" className="max-h-88 scroll-py-2 overflow-y-auto p-2 text-sm">
              <Menu.Empty className="py-8 text-center text-muted">No command matches.</Menu.Empty>
              {GROUPS.map((group) => (
                <Menu.Group
                  key={group}
                  heading={<span className="block px-2 pt-2 pb-1 text-xs text-muted">{group}</span>}
                >
                  {offered
                    .filter((command) => command.group === group)
                    .map((command) => (
                      <Menu.Item
                        key={command.label}
                        value={command.label}
                        onSelect={() => choose(command)}
                        className="flex h-9 cursor-default items-center gap-2.5 rounded-lg px-2 data-[selected=true]:bg-field"
                      >
                        <span className="w-4 text-muted">{command.icon && <command.icon size={15} />}</span>
                        {command.label}
                        <span className="ml-auto text-xs text-muted">{shortcutOf(command)}</span>
                      </Menu.Item>
                    ))}
                </Menu.Group>
              ))}
            </Menu.List>
          </Menu>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
