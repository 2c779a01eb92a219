"use client";

import { SearchX } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import useSWR from "swr";
import { showsCard, type CampaignRecord } from "@/lib/api/campaigns";
import { ApiError } from "../api";
import { WithheldPanel } from "../reach/withheld-panel";
import { PageHeader } from "../shell/page-header";
import { buttonClass } from "../ui/button";
import { EmptyState, ErrorState, Loading } from "../ui/states";
import { CampaignControls } from "./campaign-controls";
import { useCampaignChanges } from "./changes";
import { DetailsPanel } from "./details-panel";
import { useStanding } from "./standing";
import { StandingBanner } from "./standing-banner";
import { StatusBadge } from "./status-badge";
import { VariantPanel } from "./variant-panel";

function Campaign({
  campaign,
  onChange,
}: {
  campaign: CampaignRecord;
  onChange: () => Promise<unknown>;
}): ReactNode {
  const standing = useStanding(campaign);
  const changes = useCampaignChanges(campaign, onChange);
  return (
    <>
      <PageHeader
        title={campaign.name}
        badge={<StatusBadge campaign={campaign} />}
        description={`${standing.placement?.name ?? campaign.placement} · Priority ${campaign.priority}`}
      >
        <CampaignControls campaign={campaign} changes={changes} />
      </PageHeader>
      <StandingBanner campaign={campaign} standing={standing} changes={changes} />
      <div className="grid items-start gap-5 xl:grid-cols-[minmax(0,1fr)_20rem]">
        <div className="flex min-w-0 flex-col gap-5">
          {campaign.variants.filter(showsCard).map((variant) => (
            <VariantPanel key={variant.key} campaign={campaign} variant={variant} changes={changes} />
          ))}
          {campaign.startedAt && <WithheldPanel campaign={campaign.id} />}
        </div>
        <DetailsPanel campaign={campaign} changes={changes} />
      </div>
    </>
  );
}

export function CampaignPage({ id }: { id: string }): ReactNode {
  const { data: campaign, error, mutate } = useSWR<CampaignRecord, unknown>(`/campaigns/${id}`);
  const refresh = (): Promise<unknown> => mutate();
  if (campaign) return <Campaign campaign={campaign} onChange={refresh} />;
  if (!error) return <Loading label="Loading the campaign" />;
  if (error instanceof ApiError && error.status === 404) {
    const action = (
      <Link href="/campaigns" className={buttonClass()}>
        All campaigns
      </Link>
    );
    return <EmptyState icon={SearchX} title="There is no such campaign" action={action} />;
  }
  return <ErrorState title="The campaign could not be loaded" error={error} onRetry={refresh} />;
}
