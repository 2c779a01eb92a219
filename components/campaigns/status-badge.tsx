import type { ComponentProps, ReactNode } from "react";
import type { CampaignStatus } from "@/lib/api/campaigns";
import { Badge } from "../ui/badge";

export const STATUSES: Record<CampaignStatus, { label: string; tone: ComponentProps<typeof Badge>["tone"] }> =
  {
    running: { label: "Running", tone: "good" },
    scheduled: { label: "Scheduled", tone: "accent" },
    draft: { label: "Draft", tone: "accent" },
    paused: { label: "Paused", tone: "warning" },
    ended: { label: "Ended", tone: "neutral" },
  };

export function StatusBadge({ status }: { status: CampaignStatus }): ReactNode {
  const { label, tone } = STATUSES[status];
  return <Badge tone={tone}>{label}</Badge>;
}
