import { useState, type ReactNode } from "react";
import useSWR from "swr";
import type { CampaignRecord, CardVariant } from "@/lib/api/campaigns";
import type { CardRecord } from "@/lib/api/cards";
import type { VersionRef } from "../cards/version-preview";
import { useAll } from "../shell/paging";
import { Dialog } from "../ui/dialog";
import { DialogForm } from "../ui/form-dialog";
import { ErrorState, Loading } from "../ui/states";
import { isPublished, VersionFields } from "./campaign-fields";
import type { CampaignChanges } from "./changes";

interface ChangeCardDialogProps {
  campaign: CampaignRecord;
  variant: CardVariant;
  changes: CampaignChanges;
  onClose: () => void;
}

export function ChangeCardDialog({ campaign, variant, changes, onClose }: ChangeCardDialogProps): ReactNode {
  const active = useAll<CardRecord>("/cards");
  // Fetched by itself, because it may have been archived since.
  const current = useSWR<CardRecord, unknown>(`/cards/${variant.card}`);
  const [chosen, setChosen] = useState<VersionRef>({ card: variant.card, version: variant.version });
  const cards = active.data &&
    current.data && [current.data, ...active.data.filter(({ id }) => id !== variant.card)];
  const error = active.error ?? current.error;

  const save = (): Promise<void> =>
    changes.update({
      variants: campaign.variants.map(({ cardName: _cardName, ...other }) =>
        other.key === variant.key ? { ...other, ...chosen } : other,
      ),
    });

  return (
    <Dialog
      title="Change card or version"
      description={
        campaign.status === "running" && "This campaign is running, so apps get the change at once."
      }
      width="md"
      onClose={onClose}
    >
      {cards ? (
        <DialogForm submitLabel="Save" onSubmit={() => save().then(onClose)} onCancel={onClose}>
          <VersionFields cards={cards.filter(isPublished)} value={chosen} onChange={setChosen} />
        </DialogForm>
      ) : error ? (
        <ErrorState
          title="The cards could not be loaded"
          error={error}
          onRetry={() => Promise.all([active.mutate(), current.mutate()])}
        />
      ) : (
        <Loading label="Loading cards" />
      )}
    </Dialog>
  );
}
