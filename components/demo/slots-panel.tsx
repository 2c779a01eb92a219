import Link from "next/link";
import type { ReactNode } from "react";
import type { PlacementRecord } from "@/lib/api/placements";
import { PlacementOptions } from "../placements/placement-options";
import { Field, Select } from "../ui/form";
import { Panel } from "../ui/panel";

export const FEED_LIMIT = 3;

function RunningCampaigns({ record, limit }: { record?: PlacementRecord; limit: number }): ReactNode {
  if (!record?.live.length) return <p className="text-sm text-muted">No campaign is running.</p>;
  const waiting = record.live.length - limit;
  return (
    <ul className="flex flex-col gap-1 text-sm">
      {record.live.slice(0, limit).map(({ id, name }) => (
        <li key={id} className="flex items-center gap-2">
          <span className="size-1.5 shrink-0 rounded-full bg-green-600" />
          <Link
            href={`/campaigns/${id}`}
            prefetch={false}
            className="truncate py-0.5 text-accent hover:underline"
          >
            {name}
          </Link>
        </li>
      ))}
      {waiting > 0 && <li className="text-muted">and {waiting} more behind</li>}
    </ul>
  );
}

interface SlotsPanelProps {
  placements: PlacementRecord[];
  top: string;
  feed: string;
  onTopChange: (key: string) => void;
}

/** Says what fills the shop's slots, and lets the top one stand for any placement. */
export function SlotsPanel({ placements, top, feed, onTopChange }: SlotsPanelProps): ReactNode {
  const find = (name: string): PlacementRecord | undefined => placements.find(({ key }) => key === name);
  return (
    <Panel title="Placements">
      <Field label="Top of the screen">
        {(control) => (
          <Select {...control} value={top} onChange={(event) => onTopChange(event.target.value)}>
            {!find(top) && <option>{top}</option>}
            <PlacementOptions placements={placements.filter(({ key }) => key !== feed)} />
          </Select>
        )}
      </Field>
      <RunningCampaigns record={find(top)} limit={1} />
      <p className="border-t pt-3 text-sm">
        <span className="font-medium">Feed</span>{" "}
        <span className="text-muted">
          · {feed}, up to {FEED_LIMIT} cards
        </span>
      </p>
      <RunningCampaigns record={find(feed)} limit={FEED_LIMIT} />
    </Panel>
  );
}
