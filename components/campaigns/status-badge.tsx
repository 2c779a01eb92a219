import type { ComponentProps, ReactNode } from "react";
import type { CampaignRecord, CampaignStatus } from "@/lib/api/campaigns";
import { dayNumber } from "@/lib/targeting/schedule";
import { Badge } from "../ui/badge";

type Tone = ComponentProps<typeof Badge>["tone"];

export const STATUSES: Record<CampaignStatus, { label: string; tone: Tone }> = {
  running: { label: "Running", tone: "good" },
  scheduled: { label: "Scheduled", tone: "accent" },
  draft: { label: "Draft", tone: "neutral" },
  paused: { label: "Paused", tone: "warning" },
  ended: { label: "Ended", tone: "neutral" },
};

/** Days are counted from the start of the phase, as its results are. */
export function StatusBadge({ campaign }: { campaign: CampaignRecord }): ReactNode {
  const { status, phaseStartedAt, timeZone } = campaign;
  const { label, tone } = STATUSES[status];
  const day = status === "running" && phaseStartedAt && dayNumber(phaseStartedAt, Date.now(), timeZone);
  return <Badge tone={tone}>{day ? `${label} · day ${day}` : label}</Badge>;
}
