import type { ReactNode } from "react";
import { Dialog } from "../../ui/dialog";
import { formatShortcut } from "./shortcut";
import { COMMANDS, shortcutOf } from "./table";

type Entries = Map<string, string[]>;

/** Commands that share a label, such as the four nudges, share a line. */
function sections(): Map<string, Entries> {
  const groups = new Map<string, Entries>();
  for (const command of COMMANDS) {
    const shortcut = shortcutOf(command);
    if (!shortcut) continue;
    const entries: Entries = groups.get(command.group) ?? new Map();
    const earlier = entries.get(command.label) ?? [];
    groups.set(
      command.group,
      entries.set(command.label, [...earlier, earlier.length > 0 ? shortcut.slice(-1) : shortcut]),
    );
  }
  return groups.set(
    "With the pointer",
    new Map([
      ["Add to the selection", [`${formatShortcut("Shift")} click`]],
      ["Pan", ["Space drag"]],
      ["Zoom", [`${formatShortcut("Mod")} scroll`]],
      ["Pad all sides", [`${formatShortcut("Shift")} drag`]],
      ["Place without snapping", [`${formatShortcut("Mod")} drag`]],
    ]),
  );
}

export function ShortcutSheet({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" width="xl" onClose={onClose}>
      <div tabIndex={0} role="group" aria-label="Shortcuts" className="columns-3 gap-10 outline-none">
        {[...sections()].map(([group, entries]) => (
          <section key={group} className="mb-5 break-inside-avoid">
            <h3 className="mb-1 text-sm font-semibold">{group}</h3>
            <dl className="text-sm">
              {[...entries].map(([label, keys]) => (
                <div key={label} className="flex h-7 items-center justify-between gap-3">
                  <dt className="truncate text-zinc-700">{label}</dt>
                  <dd className="flex shrink-0 gap-1">
                    {keys.map((key) => (
                      <kbd
                        key={key}
                        className="min-w-5 rounded border bg-field px-1.5 text-center font-sans text-xs leading-5"
                      >
                        {key}
                      </kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
