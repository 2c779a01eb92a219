import clsx from "clsx";
import { CircleDashed, CirclePause, CircleStop, EyeOff, Radio, type LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { MAX_PRIORITY, type CampaignRecord } from "@/lib/api/campaigns";
import { attempt } from "../ui/actions-menu";
import { Button, buttonClass } from "../ui/button";
import type { CampaignChanges } from "./changes";
import type { Standing } from "./standing";

const TONES = {
  neutral: "bg-zinc-50 text-muted",
  good: "border-green-200 bg-green-50 text-green-700",
  warning: "border-amber-200 bg-amber-50 text-amber-700",
};

interface BannerProps {
  tone?: keyof typeof TONES;
  icon: LucideIcon;
  title: string;
  text: string;
  children?: ReactNode;
}

function Banner({ tone = "neutral", icon: Icon, title, text, children }: BannerProps): ReactNode {
  return (
    <div className={clsx("flex flex-wrap items-center gap-3.5 rounded-xl border px-4.5 py-3.5", TONES[tone])}>
      <Icon size={24} className="shrink-0" />
      <div role="status" className="min-w-0 flex-1 basis-48 wrap-anywhere text-ink">
        <p className="text-[15px] font-semibold">{title}</p>
        <p className="text-zinc-700">{text}</p>
      </div>
      {children}
    </div>
  );
}

const NOT_RUNNING = {
  draft: {
    icon: CircleDashed,
    title: "Not started",
    text: "Nobody sees this card until you start the campaign.",
  },
  scheduled: { icon: CircleDashed, title: "Scheduled", text: "Nobody sees this card until its start." },
  paused: {
    icon: CirclePause,
    title: "Paused",
    text: "Nobody sees this card until you resume the campaign.",
  },
  ended: {
    icon: CircleStop,
    title: "This campaign has ended",
    text: "To show its card again, create a new campaign.",
  },
};

interface StandingBannerProps {
  campaign: CampaignRecord;
  standing: Standing;
  changes: CampaignChanges;
}

/** Says in a sentence whether people see the campaign's card, and if not, why. */
export function StandingBanner({
  campaign,
  standing: { placement, ahead },
  changes,
}: StandingBannerProps): ReactNode {
  if (campaign.status !== "running") return <Banner {...NOT_RUNNING[campaign.status]} />;
  if (!placement) return null;
  const [winner] = ahead;
  if (!winner) {
    return (
      <Banner
        tone="good"
        icon={Radio}
        title="This card is live"
        text={`It comes first in “${placement.name}”.`}
      >
        <Link href={`/demo?placement=${placement.key}`} className={buttonClass()}>
          See it in the demo shop
        </Link>
      </Banner>
    );
  }
  const reason =
    winner.priority > campaign.priority
      ? "has a higher priority"
      : "has the same priority and was started later";
  return (
    <Banner
      tone="warning"
      icon={EyeOff}
      title={`Hidden behind “${winner.name}”`}
      text={`That campaign ${reason}. People see this card only where the app shows ${ahead.length + 1} or more cards in this placement.`}
    >
      {winner.priority < MAX_PRIORITY && (
        <Button
          variant="primary"
          onClick={() => attempt(() => changes.update({ priority: winner.priority + 1 }))}
        >
          Put this one first
        </Button>
      )}
    </Banner>
  );
}
