import type { ReactNode } from "react";
import type { PlacementRecord } from "@/lib/api/placements";
import { Dialog } from "../ui/dialog";
import { PlacementSnippet } from "./snippet";

export function SnippetDialog({
  placement,
  onClose,
}: {
  placement: PlacementRecord;
  onClose: () => void;
}): ReactNode {
  return (
    <Dialog
      title={`Add “${placement.name}” to your app`}
      description="A developer does this once. After that, campaigns decide what it shows."
      width="lg"
      onClose={onClose}
    >
      <PlacementSnippet placement={placement.key} />
    </Dialog>
  );
}
