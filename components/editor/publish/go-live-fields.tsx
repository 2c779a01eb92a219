import Link from "next/link";
import type { ReactNode } from "react";
import type { LiveUse } from "@/lib/api/cards";
import type { PlacementRecord } from "@/lib/api/placements";
import type { GoLive } from "@/lib/api/versions";
import { messageOf } from "../../api";
import { useAll } from "../../shell/paging";
import { Field, Select } from "../../ui/form";
import { Notice } from "../../ui/states";

interface GoLiveFieldsProps {
  live: LiveUse[];
  value: GoLive;
  onChange: (value: GoLive) => void;
}

function hintFor(placements: PlacementRecord[] | undefined, key: string | undefined): ReactNode {
  if (placements?.length === 0) {
    return (
      <>
        There is no placement to add it to.{" "}
        <Link href="/placements" className="text-accent underline">
          Create one
        </Link>
        .
      </>
    );
  }
  if (key === undefined) return "A placement is a slot in your app.";
  const winner = placements?.find((placement) => placement.key === key)?.live[0];
  return winner ? `It goes ahead of “${winner.name}”, which shows there now.` : "Nothing is live there yet.";
}

/** Where the new version goes: into the campaigns that show this card, and into one more placement. */
export function GoLiveFields({ live, value, onChange }: GoLiveFieldsProps): ReactNode {
  const { data: items, error } = useAll<PlacementRecord>("/placements");
  const others = items?.filter(({ key }) => !live.some((use) => use.placement === key));
  const { campaigns = [], placement } = value;
  const toggle = (id: string): void =>
    onChange({
      ...value,
      campaigns: campaigns.includes(id) ? campaigns.filter((other) => other !== id) : [...campaigns, id],
    });
  return (
    <>
      {live.map((use) => (
        <label
          key={use.campaign}
          className="flex cursor-pointer gap-2.5 rounded-lg border p-3 text-sm has-checked:border-accent has-checked:bg-accent-soft/50"
        >
          <input
            type="checkbox"
            className="mt-0.5 size-4 shrink-0 accent-accent"
            checked={campaigns.includes(use.campaign)}
            onChange={() => toggle(use.campaign)}
          />
          <span className="min-w-0">
            <span className="block font-medium wrap-anywhere">Update “{use.name}”</span>
            <span className="text-muted">
              It shows version {use.version} in{" "}
              {items?.find(({ key }) => key === use.placement)?.name ?? use.placement}.
            </span>
          </span>
        </label>
      ))}
      <Field label={live.length > 0 ? "Also show it in" : "Show it in"} hint={hintFor(others, placement)}>
        {(control) => (
          <Select
            {...control}
            value={placement ?? ""}
            onChange={(event) => onChange({ ...value, placement: event.target.value || undefined })}
          >
            <option value="">
              {!others && !error
                ? "Loading placements…"
                : live.length > 0
                  ? "No other placement"
                  : "Nowhere yet"}
            </option>
            {others?.map(({ key, name }) => (
              <option key={key} value={key}>
                {name}
              </option>
            ))}
          </Select>
        )}
      </Field>
      {Boolean(error) && <Notice>The placements could not be loaded. {messageOf(error)}</Notice>}
    </>
  );
}
