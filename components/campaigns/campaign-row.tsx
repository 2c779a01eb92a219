import Link from "next/link";
import type { ReactNode } from "react";
import { showsCard, type CampaignRecord } from "@/lib/api/campaigns";
import { VersionPreview } from "../cards/version-preview";
import { ACTIONS_COLUMN, type Column } from "../ui/table";
import { CampaignControls } from "./campaign-controls";
import { useCampaignChanges } from "./changes";
import { useStanding } from "./standing";
import { StatusBadge } from "./status-badge";

export const CAMPAIGN_COLUMNS: Column[] = [
  { title: "Campaign" },
  { title: "Status", className: "w-1/4" },
  { title: "Placement", className: "w-1/5" },
  { title: "Priority", className: "w-24" },
  ACTIONS_COLUMN,
];

/** A campaign's thumbnail, name and card. */
export function CampaignSummary({
  campaign: { id, name, variants },
}: {
  campaign: CampaignRecord;
}): ReactNode {
  const first = variants.find(showsCard);
  return (
    <div className="flex items-center gap-3">
      {first && <VersionPreview of={first} className="h-16 w-26" />}
      <div className="min-w-0">
        <Link
          href={`/campaigns/${id}`}
          prefetch={false}
          className="block w-fit max-w-full truncate font-semibold hover:underline"
        >
          {name}
        </Link>
        <p className="truncate text-muted">
          {variants.map(({ cardName, version }) => `${cardName}, v${version}`).join(" · ")}
        </p>
      </div>
    </div>
  );
}

interface CampaignRowProps {
  campaign: CampaignRecord;
  onChange: () => Promise<unknown>;
}

export function CampaignRow({ campaign, onChange }: CampaignRowProps): ReactNode {
  const { placement, ahead } = useStanding(campaign);
  const changes = useCampaignChanges(campaign, onChange);
  return (
    <tr>
      <td>
        <CampaignSummary campaign={campaign} />
      </td>
      <td>
        <StatusBadge status={campaign.status} />
        {ahead[0] && (
          <>
            <p className="mt-1 truncate text-sm text-amber-800">Hidden behind “{ahead[0].name}”</p>
            <p className="text-xs text-muted">unless the app shows {ahead.length + 1} or more cards there</p>
          </>
        )}
      </td>
      <td className="truncate">{placement?.name ?? campaign.placement}</td>
      <td className="tabular-nums">{campaign.priority}</td>
      <td>
        <CampaignControls campaign={campaign} changes={changes} compact />
      </td>
    </tr>
  );
}
