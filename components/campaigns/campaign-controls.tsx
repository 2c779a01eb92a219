import { CircleStop, Pause, Pencil, Play } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { CampaignRecord } from "@/lib/api/campaigns";
import { ActionsMenu, attempt } from "../ui/actions-menu";
import { Button } from "../ui/button";
import { FormDialog, RenameDialog } from "../ui/form-dialog";
import type { CampaignChanges } from "./changes";

const NEXT_STEP = {
  draft: { verb: "start", label: "Start", icon: Play },
  paused: { verb: "start", label: "Resume", icon: Play },
  running: { verb: "pause", label: "Pause", icon: Pause },
  scheduled: { verb: "pause", label: "Pause", icon: Pause },
  ended: undefined,
} as const;

interface CampaignControlsProps {
  campaign: CampaignRecord;
  changes: CampaignChanges;
  /** Puts the next step into the menu too, as a row of a table needs. */
  compact?: boolean;
}

/** Start, pause, rename and end. */
export function CampaignControls({ campaign, changes, compact = false }: CampaignControlsProps): ReactNode {
  const [dialog, setDialog] = useState<"rename" | "end">();
  const close = (): void => setDialog(undefined);
  const next = NEXT_STEP[campaign.status];
  const step = next && { ...next, run: () => changes.move(next.verb) };
  return (
    <>
      {step && !compact && (
        <Button
          variant={step.verb === "start" ? "primary" : "secondary"}
          icon={step.icon}
          onClick={() => attempt(step.run)}
        >
          {step.label}
        </Button>
      )}
      <ActionsMenu
        name={campaign.name}
        actions={[
          compact && (step ?? false),
          { label: "Rename", icon: Pencil, run: () => setDialog("rename") },
          campaign.status !== "ended" && {
            label: "End",
            icon: CircleStop,
            danger: true,
            run: () => setDialog("end"),
          },
        ]}
      />
      {dialog === "rename" && (
        <RenameDialog
          title="Rename campaign"
          name={campaign.name}
          onRename={(name) => changes.update({ name })}
          onClose={close}
        />
      )}
      {dialog === "end" && (
        <FormDialog
          title={`End “${campaign.name}”?`}
          description="An ended campaign shows its card to nobody, and cannot be started again."
          submitLabel="End campaign"
          danger
          onSubmit={() => changes.move("end")}
          onClose={close}
        />
      )}
    </>
  );
}
