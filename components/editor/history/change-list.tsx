import { useState, type ReactNode } from "react";
import type { Change } from "@/lib/edit/change";
import { Button } from "../../ui/button";
import { KindSign } from "./kind-sign";

const BATCH = 200;

interface ChangeListProps {
  changes: Change[];
  /** The cards are the same, and only what they use of the library differs. */
  libraryOnly: boolean;
  focus?: Change;
  onFocus: (change: Change | undefined) => void;
}

export function ChangeList({ changes, libraryOnly, focus, onFocus }: ChangeListProps): ReactNode {
  const [shown, setShown] = useState(BATCH);
  const { length } = changes;
  return (
    <section aria-label="Changes" className="flex max-h-[35%] shrink-0 flex-col text-sm">
      <p role="status" className="pb-1 text-muted">
        <b className="font-semibold text-ink">
          {length === 0
            ? "No differences."
            : `${length.toLocaleString("en")} ${length === 1 ? "change" : "changes"}`}
        </b>
        {length === 0 && " Both sides are the same."}
        {libraryOnly && " · The card itself is the same. Only brand values or blocks that it uses differ."}
      </p>
      <ul className="-mx-2 overflow-y-auto">
        {changes.slice(0, shown).map((change, index) => (
          <li key={index}>
            <button
              type="button"
              aria-pressed={change === focus}
              onClick={() => onFocus(change === focus ? undefined : change)}
              className="flex w-full gap-2 rounded-md px-2 py-1 text-left -outline-offset-2 hover:bg-field aria-pressed:bg-accent-soft"
            >
              <span className="pt-px">
                <KindSign kind={change.kind} />
              </span>
              <span className="wrap-anywhere">
                <b className="font-medium">{change.subject}:</b> {change.text}
              </span>
            </button>
          </li>
        ))}
        {length > shown && (
          <li>
            <Button variant="link" size="sm" onClick={() => setShown(shown + BATCH)}>
              Show more changes
            </Button>
          </li>
        )}
      </ul>
    </section>
  );
}
