import type { ReactNode } from "react";
import type { Results } from "@/lib/api/results";
import { formatCount, formatRate, wordsFor } from "@/lib/stats/words";

/** The figures of a campaign with one variant. */
export function Totals({ results: { variants, goal } }: { results: Results }): ReactNode {
  const [only] = variants;
  if (!only) return null;
  const figures: [name: string, figure: string, note?: string][] = [
    ["Impressions", formatCount(only.impressions)],
    ["Taps", formatCount(only.taps)],
    ["Dismissals", formatCount(only.dismissals)],
    ["People", formatCount(only.users), only.users === 0 ? "No request had a user id" : undefined],
    [
      wordsFor(goal).past,
      formatCount(only.converted),
      only.users > 0 ? `${formatRate(only.rate)} of people` : undefined,
    ],
  ];
  if (only.value !== 0) figures.push(["Value", formatCount(only.value)]);
  return (
    <dl className="flex flex-wrap gap-y-3 rounded-xl border py-3.5">
      {figures.map(([name, figure, note]) => (
        <div key={name} className="min-w-30 flex-1 border-l px-4 first:border-0">
          <dt className="text-sm text-muted">{name}</dt>
          <dd>
            <p className="text-[22px]/8 font-semibold tabular-nums">{figure}</p>
            {note && <p className="text-xs text-muted">{note}</p>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
