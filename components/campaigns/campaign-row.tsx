import type { ReactNode } from "react";
import type { CampaignRecord } from "@/lib/api/campaigns";
import { ACTIONS_COLUMN, type Column } from "../ui/table";
import { CampaignControls } from "./campaign-controls";
import { CampaignSummary, HiddenNote } from "./campaign-summary";
import { useCampaignChanges } from "./changes";
import { useStanding } from "./standing";
import { StatusBadge } from "./status-badge";
import { describeWhen } from "./words";

export const CAMPAIGN_COLUMNS: Column[] = [
  { title: "Campaign" },
  { title: "Status", className: "w-1/4" },
  { title: "Placement", className: "w-1/5" },
  { title: "Priority", className: "w-24" },
  ACTIONS_COLUMN,
];

interface CampaignRowProps {
  campaign: CampaignRecord;
  onChange: () => Promise<unknown>;
}

export function CampaignRow({ campaign, onChange }: CampaignRowProps): ReactNode {
  const { placement, hiders } = useStanding(campaign);
  const changes = useCampaignChanges(campaign, onChange);
  return (
    <tr>
      <td>
        <CampaignSummary campaign={campaign} />
      </td>
      <td>
        <StatusBadge campaign={campaign} />
        {campaign.status === "running" && hiders.length > 0 ? (
          <HiddenNote hiders={hiders} />
        ) : (
          <p className="mt-1 text-sm text-muted first-letter:uppercase">{describeWhen(campaign)}</p>
        )}
      </td>
      <td className="truncate">{placement?.name ?? campaign.placement}</td>
      <td className="tabular-nums">{campaign.priority}</td>
      <td>
        <CampaignControls campaign={campaign} changes={changes} onDeleted={onChange} compact />
      </td>
    </tr>
  );
}
