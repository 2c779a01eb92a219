import clsx from "clsx";
import { ScanEye } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import type { Card } from "@/lib/card/card";
import { createDesignResolver } from "@/lib/resolve/resolve";
import { CardView } from "@/sdk";
import { useLibrary } from "../library/use-library";
import { EmptyState, Loading } from "../ui/states";

/** The card at a phone's width. One that is wider or taller scrolls. */
export function ImportPreview({ card, busy }: { card?: Card; busy: boolean }): ReactNode {
  const { library } = useLibrary(card);
  const drawn = useMemo(() => card && createDesignResolver({ library, baseUrl: "" })(card), [card, library]);
  return (
    <section
      aria-label="Preview"
      aria-busy={busy}
      tabIndex={0}
      className="flex w-102 shrink-0 overflow-auto rounded-xl bg-field p-4"
    >
      {drawn ? (
        <div
          inert
          className={clsx(
            "m-auto w-90 shrink-0 bg-white shadow-sm [&_[data-node-id]_[data-mark=hidden]]:hidden!",
            busy && "opacity-50",
          )}
        >
          <CardView card={drawn} theme="light" still />
        </div>
      ) : busy ? (
        <Loading label="Reading the layout…" />
      ) : (
        <EmptyState icon={ScanEye} title="Nothing to show yet">
          You will see the card here before anything is saved.
        </EmptyState>
      )}
    </section>
  );
}
