import type { CampaignRecord } from "@/lib/api/campaigns";
import { PLATFORM_NAMES, type Comparison, type Counts, type Results } from "@/lib/api/results";
import { writeRows, type Cell } from "@/lib/formats/csv/rows";
import { rateOf } from "@/lib/stats/intervals";

const HEADER = [
  ...[
    "Campaign",
    "Phase",
    "Goal",
    "Simulated",
    "Variant key",
    "Variant",
    "Breakdown",
    "Day",
    "Platform",
    "Node",
  ],
  ...["People", "Converted", "Rate", "Value", "Impressions", "Taps", "Dismissals"],
  ...["Change", "Change from", "Change to", "Outcome"],
];

type Row = Record<string, Cell>;

/** One table: each variant's total, then its days, platforms and tapped nodes. Filter it by "Breakdown". */
export function resultsCsv(campaign: CampaignRecord, phases: Results[]): string {
  const rows = phases.flatMap((results) => rowsOf(campaign, results));
  return writeRows([HEADER, ...rows.map((row) => HEADER.map((title) => row[title] ?? ""))]);
}

function rowsOf(campaign: CampaignRecord, { phase, goal, simulated, variants, setAside }: Results): Row[] {
  const totals: Row[] = [];
  const parts: Row[] = [];
  for (const variant of variants) {
    const arm = { "Variant key": variant.key, Variant: variant.name };
    totals.push({
      ...arm,
      Breakdown: "total",
      ...countCells(variant),
      ...comparisonCells(variant.comparison),
    });
    for (const row of variant.days)
      parts.push({ ...arm, Breakdown: "day", Day: new Date(row.day), ...countCells(row) });
    for (const row of variant.platforms)
      parts.push({
        ...arm,
        Breakdown: "platform",
        Platform: PLATFORM_NAMES[row.platform],
        ...countCells(row),
      });
    for (const { node, taps } of variant.nodes)
      parts.push({ ...arm, Breakdown: "node", Node: node ?? "", Taps: taps });
  }
  if (setAside > 0) totals.push({ Breakdown: "set aside", People: setAside });
  const shared = {
    Campaign: campaign.name,
    Phase: phase,
    Goal: goal.event === "tap" ? "tap" : goal.name,
    Simulated: simulated ? "yes" : "no",
  };
  return [...totals, ...parts].map((row) => ({ ...shared, ...row }));
}

function share(value: number | null | undefined): Cell {
  return typeof value === "number" ? Number(value.toFixed(6)) : "";
}

function countCells(counts: Counts): Row {
  return {
    People: counts.users,
    Converted: counts.converted,
    Rate: share(rateOf(counts)),
    Value: counts.value,
    Impressions: counts.impressions,
    Taps: counts.taps,
    Dismissals: counts.dismissals,
  };
}

function comparisonCells(comparison: Comparison | null): Row {
  if (!comparison) return {};
  return {
    Change: share(comparison.lift),
    "Change from": share(comparison.liftInterval?.[0]),
    "Change to": share(comparison.liftInterval?.[1]),
    Outcome: comparison.outcome.replace("_", " "),
  };
}
