import { lazy, type ReactNode } from "react";
import { Dialog } from "../../ui/dialog";
import { LazyPart } from "../../ui/lazy-part";
import type { Saver } from "../saving/saver";

const PhoneLink = lazy(() => import("./phone-link"));

interface PhoneDialogProps {
  cardId: string;
  saver: Saver;
  onClose: () => void;
}

export function PhoneDialog({ cardId, saver, onClose }: PhoneDialogProps): ReactNode {
  return (
    <Dialog
      title="On my phone"
      description="Anyone with the link sees this draft as you edit it, without signing in."
      width="md"
      onClose={onClose}
    >
      <LazyPart what="the link">
        <PhoneLink cardId={cardId} saver={saver} />
      </LazyPart>
    </Dialog>
  );
}
