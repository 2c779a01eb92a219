import type { ReactNode } from "react";
import { CheckStatus } from "./check-status";
import type { Warnings } from "./use-warnings";
import { NoteList, WarningList } from "./warning-list";

interface PublishWarningsProps {
  warnings: Warnings;
  blocking: number;
  onGo: () => void;
}

/** The last look at a card before it is published. */
export function PublishWarnings({ warnings, blocking, onGo }: PublishWarningsProps): ReactNode {
  const { total, checking } = warnings;
  const losses = warnings.notes.filter(({ kind }) => kind === "format");
  return (
    <div
      data-problems
      tabIndex={-1}
      aria-busy={checking}
      className="flex flex-col gap-3 outline-none empty:hidden"
    >
      {total > 0 && (
        <div className="rounded-xl border border-amber-200 p-1.5">
          <p className="px-2 py-1 text-sm">
            <span className="mr-2 font-semibold text-amber-800">
              {total === 1 ? "1 warning" : `${total.toLocaleString("en")} warnings`}
            </span>{" "}
            <span className="text-muted">
              {checking ? "Checking again…" : "Warnings do not stop you from publishing."}
            </span>
          </p>
          <div className="max-h-44 overflow-y-auto">
            <WarningList {...warnings} onGo={onGo} />
          </div>
        </div>
      )}
      {losses.length > 0 && (
        <div className="rounded-xl border p-1.5">
          <p className="px-2 py-1 text-sm font-semibold">What changes in native apps</p>
          <div className="max-h-32 overflow-y-auto">
            <NoteList {...warnings} notes={losses} onGo={onGo} />
          </div>
        </div>
      )}
      <CheckStatus warnings={warnings} blocking={blocking} />
    </div>
  );
}
