import Link from "next/link";
import { useState, type ReactNode } from "react";
import type { CampaignRecord } from "@/lib/api/campaigns";
import { Button } from "../ui/button";
import { FormDialog } from "../ui/form-dialog";
import { Panel } from "../ui/panel";
import { RelativeTime } from "../ui/relative-time";
import { PriorityField } from "./campaign-fields";
import type { CampaignChanges } from "./changes";

function Detail({ term, children }: { term: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex justify-between gap-4 border-t py-2.5 last:pb-0">
      <dt className="text-muted">{term}</dt>
      <dd className="min-w-0 truncate">{children}</dd>
    </div>
  );
}

export function DetailsPanel({
  campaign,
  changes,
}: {
  campaign: CampaignRecord;
  changes: CampaignChanges;
}): ReactNode {
  const [changing, setChanging] = useState(false);
  const times = { Created: campaign.createdAt, "Last started": campaign.startedAt, Ended: campaign.endedAt };
  return (
    <Panel
      title="Details"
      actions={
        campaign.status !== "ended" && <Button onClick={() => setChanging(true)}>Change priority</Button>
      }
    >
      <dl>
        <Detail term="Placement">
          <Link href="/placements" className="font-mono text-sm text-accent hover:underline">
            {campaign.placement}
          </Link>
        </Detail>
        <Detail term="Priority">{campaign.priority}</Detail>
        {Object.entries(times).map(
          ([term, instant]) =>
            instant && (
              <Detail key={term} term={term}>
                <RelativeTime instant={instant} />
              </Detail>
            ),
        )}
      </dl>
      {changing && (
        <FormDialog<"priority">
          title="Change priority"
          submitLabel="Save"
          onSubmit={({ priority }) => changes.update({ priority: Number(priority) })}
          onClose={() => setChanging(false)}
        >
          <PriorityField defaultValue={campaign.priority} />
        </FormDialog>
      )}
    </Panel>
  );
}
