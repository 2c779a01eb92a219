import type { ReactNode } from "react";
import useSWR from "swr";
import { showsCard, type CampaignRecord } from "@/lib/api/campaigns";
import type { CardRecord, LiveUse } from "@/lib/api/cards";
import { RollBackButton, rollBackTarget } from "../../campaigns/roll-back-button";

interface LiveCampaignsProps {
  record: CardRecord;
  onRolled: () => Promise<unknown>;
}

function LiveCampaign({ use, record, onRolled }: LiveCampaignsProps & { use: LiveUse }): ReactNode {
  const { data: campaign } = useSWR<CampaignRecord>(`/campaigns/${use.campaign}`);
  // A campaign that was fetched before the last publish would name the wrong version.
  const variant = campaign?.variants
    .filter(showsCard)
    .find(({ key, card, version }) => key === use.variant && card === record.id && version === use.version);
  const target = campaign && variant && rollBackTarget(campaign, variant);
  return (
    <li className="flex h-9 items-center gap-2 text-sm">
      <span className="size-2 shrink-0 rounded-full bg-green-600" />
      <p className="min-w-0 flex-1 truncate">
        <b className="font-semibold">
          Version {use.version} is {use.scheduled ? "scheduled" : "live"}
        </b>{" "}
        in {use.placement}, {use.test ? `as “${use.variantName}” in the test` : "through the campaign"} “
        {use.name}”.
      </p>
      {target && (
        <RollBackButton
          size="sm"
          campaign={use.campaign}
          variant={use.variant}
          card={record.id}
          to={target}
          onRolled={onRolled}
        >
          Roll back to v{target}
        </RollBackButton>
      )}
    </li>
  );
}

/** The running and scheduled variants that show this card, each one click from the version that it showed before. */
export function LiveCampaigns({ record, onRolled }: LiveCampaignsProps): ReactNode {
  if (record.live.length === 0) return null;
  return (
    <ul
      aria-label="Live campaigns"
      tabIndex={record.live.length > 3 ? 0 : undefined}
      className="max-h-28 shrink-0 overflow-y-auto rounded-xl bg-green-50 pr-1 pl-3"
    >
      {record.live.map((use) => (
        <LiveCampaign key={`${use.campaign} ${use.variant}`} use={use} record={record} onRolled={onRolled} />
      ))}
    </ul>
  );
}
