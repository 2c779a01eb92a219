import clsx from "clsx";
import { EyeOff } from "lucide-react";
import type { ReactNode } from "react";
import { showsCard } from "@/lib/api/campaigns";
import type { Comparison, Results, VariantResult } from "@/lib/api/results";
import { formatChange, formatCount, formatRate, formatSize, wordsFor } from "@/lib/stats/words";
import { VersionPreview } from "../cards/version-preview";
import { Table } from "../ui/table";
import { VariantLabel } from "./variant-label";

const NO_DIFFERENCE: Partial<Record<Comparison["outcome"], string>> = {
  undecided: "Too close to call",
  too_early: "Too early",
  no_variance: "Cannot be compared",
  withheld: "Withheld",
};

const BARS: Partial<Record<Comparison["outcome"], string>> = { better: "bg-green-500", worse: "bg-red-500" };

/** Where a change lies across the column, from 0 to 100. */
type Scale = (change: number) => number;

/** One scale for every row, with some room on both sides of zero. */
function scaleFor(variants: VariantResult[]): Scale {
  const ends = variants.flatMap(({ comparison }) => comparison?.liftInterval ?? []);
  const span = Math.max(0, ...ends) - Math.min(0, ...ends) || 1;
  const [low, high] = [Math.min(-span / 5, ...ends), Math.max(span / 5, ...ends)];
  return (change) => ((change - low) / (high - low)) * 100;
}

function IntervalBar({ comparison, scale }: { comparison: Comparison | null; scale: Scale }): ReactNode {
  const { liftInterval: interval, lift, outcome = "too_early" } = comparison ?? {};
  return (
    <div className="absolute inset-x-4 inset-y-0">
      <span
        className="absolute inset-y-0 border-l border-dashed border-zinc-400"
        style={{ left: `${scale(0)}%` }}
      />
      {interval && (
        <>
          <span
            className={clsx(
              "absolute top-1/2 h-2.5 -translate-y-1/2 rounded-full",
              BARS[outcome] ?? "bg-zinc-300",
            )}
            style={{ left: `${scale(interval[0])}%`, right: `${100 - scale(interval[1])}%` }}
          />
          <span
            className="absolute top-1/2 size-1 -translate-1/2 rounded-full bg-white"
            style={{ left: `${scale(lift ?? 0)}%` }}
          />
        </>
      )}
    </div>
  );
}

function Outcome({ comparison }: { comparison: Comparison | null }): ReactNode {
  if (!comparison) return <span className="text-muted">Baseline</span>;
  const { outcome, lift, liftInterval } = comparison;
  const open = NO_DIFFERENCE[outcome];
  return (
    <>
      <p
        className={
          open ? "text-muted" : clsx("font-semibold", outcome === "better" ? "text-green-800" : "text-danger")
        }
      >
        {open ?? formatChange(lift ?? 0)}
      </p>
      {liftInterval && <p className="text-xs text-muted">{liftInterval.map(formatChange).join(" to ")}</p>}
    </>
  );
}

function VariantCell({ variant, index }: { variant: VariantResult; index: number }): ReactNode {
  const shown = showsCard(variant) ? `${variant.cardName}, v${variant.version}` : "Shown nothing";
  return (
    <div className="flex items-center gap-3">
      {showsCard(variant) ? (
        <VersionPreview of={variant} className="h-18 w-24" />
      ) : (
        <div className="grid h-18 w-24 shrink-0 place-items-center rounded-lg border border-dashed border-zinc-300 text-zinc-400">
          <EyeOff size={18} />
        </div>
      )}
      <div className="min-w-0">
        <div className="font-semibold">
          <VariantLabel name={variant.name} index={index} />
        </div>
        <p className="line-clamp-2 wrap-anywhere text-muted">
          {shown} · {formatSize(variant.share)}
        </p>
      </div>
    </div>
  );
}

export function ResultsTable({ results: { variants, goal } }: { results: Results }): ReactNode {
  const scale = scaleFor(variants);
  const columns = [
    { title: "Variant" },
    { title: "People", className: "w-[10%]" },
    { title: wordsFor(goal).past, className: "w-[10%]" },
    { title: "Rate", className: "w-[9%]" },
    { title: "Change against control, 95% range", className: "w-1/4 whitespace-nowrap" },
    { title: "Outcome", className: "w-38", untitled: true },
  ];
  return (
    <Table label="Results by variant" columns={columns}>
      {variants.map((variant, index) => (
        <tr key={variant.key} className="tabular-nums">
          <td>
            <VariantCell variant={variant} index={index} />
          </td>
          <td>{formatCount(variant.users)}</td>
          <td>{formatCount(variant.converted)}</td>
          <td className="font-semibold">{formatRate(variant.rate)}</td>
          <td className="relative">
            <IntervalBar comparison={variant.comparison} scale={scale} />
          </td>
          <td>
            <Outcome comparison={variant.comparison} />
          </td>
        </tr>
      ))}
    </Table>
  );
}
