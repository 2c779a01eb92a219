import { lazy, type ReactNode } from "react";
import type { CardRecord } from "@/lib/api/cards";
import { Dialog } from "../../ui/dialog";
import { LazyPart } from "../../ui/lazy-part";

const History = lazy(() => import("./history"));

export function HistoryDialog({ record, onClose }: { record: CardRecord; onClose: () => void }): ReactNode {
  return (
    <Dialog title="History" width="xl" onClose={onClose}>
      <div className="flex h-190 min-h-100 gap-4">
        <LazyPart what="the history">
          <History record={record} onClose={onClose} />
        </LazyPart>
      </div>
    </Dialog>
  );
}
