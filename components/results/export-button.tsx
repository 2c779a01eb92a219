import { Download } from "lucide-react";
import type { ReactNode } from "react";
import type { CampaignRecord } from "@/lib/api/campaigns";
import { buttonClass } from "../ui/button";

/** Downloads the results of every phase. A campaign that never started has none. */
export function ExportResultsButton({ campaign }: { campaign: CampaignRecord }): ReactNode {
  if (!campaign.startedAt) return null;
  return (
    <a href={`/api/v1/campaigns/${campaign.id}/results.csv`} download className={buttonClass()}>
      <Download size={15} />
      Export CSV
    </a>
  );
}
