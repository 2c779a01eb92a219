import Link from "next/link";
import { useState, type ReactNode } from "react";
import useSWR from "swr";
import type { CampaignRecord, CardVariant } from "@/lib/api/campaigns";
import type { CardRecord } from "@/lib/api/cards";
import { useVersion, VersionPreview } from "../cards/version-preview";
import { Badge } from "../ui/badge";
import { Button, buttonClass } from "../ui/button";
import { Panel } from "../ui/panel";
import { RelativeTime } from "../ui/relative-time";
import { ChangeCardDialog } from "./change-card-dialog";
import type { CampaignChanges } from "./changes";
import { RollBackButton, rollBackTarget } from "./roll-back-button";

interface VariantPanelProps {
  campaign: CampaignRecord;
  variant: CardVariant;
  changes: CampaignChanges;
}

export function VariantPanel({ campaign, variant, changes }: VariantPanelProps): ReactNode {
  const [changing, setChanging] = useState(false);
  const { data: version } = useVersion(variant);
  const latest = useSWR<CardRecord>(`/cards/${variant.card}`).data?.latestVersion ?? variant.version;
  const open = campaign.status !== "ended";
  const target = open && campaign.status !== "draft" && rollBackTarget(campaign, variant);
  const actions = (
    <>
      <Link href={`/cards/${variant.card}`} prefetch={false} className={buttonClass({ variant: "ghost" })}>
        Open in the editor
      </Link>
      {target && (
        <RollBackButton campaign={campaign.id} card={variant.card} to={target} undoTo={variant.version}>
          Roll back to v{target}
        </RollBackButton>
      )}
      {open && <Button onClick={() => setChanging(true)}>Change card or version</Button>}
    </>
  );
  return (
    <Panel title="Card" actions={actions}>
      <div className="grid gap-3 sm:grid-cols-2">
        <VersionPreview of={variant} className="h-72" />
        <VersionPreview of={variant} theme="dark" className="h-72" />
      </div>
      <div className="wrap-anywhere">
        <p className="flex items-center gap-2 font-medium">
          {variant.cardName}, v{variant.version}
          {open && latest > variant.version && <Badge tone="accent">v{latest} is newer</Badge>}
        </p>
        {version && (
          <p className="text-muted">
            Published by {version.author} <RelativeTime instant={version.createdAt} />
            {version.note && `: ${version.note}`}
          </p>
        )}
      </div>
      {changing && (
        <ChangeCardDialog
          campaign={campaign}
          variant={variant}
          changes={changes}
          onClose={() => setChanging(false)}
        />
      )}
    </Panel>
  );
}
