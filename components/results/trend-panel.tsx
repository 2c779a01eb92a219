import { CircleCheck, TriangleAlert } from "lucide-react";
import { lazy, useState, type ReactNode } from "react";
import type { Results } from "@/lib/api/results";
import { wordsFor } from "@/lib/stats/words";
import { isTest } from "@/lib/targeting/phase";
import { LazyPart } from "../ui/lazy-part";
import { Panel } from "../ui/panel";
import { Segmented } from "../ui/segmented";
import { trendOf } from "./trend";

const TrendChart = lazy(async () => ({ default: (await import("./trend-chart")).TrendChart }));

const MEASURES = [
  { value: "rate", label: "Rate" },
  { value: "users", label: "People" },
  { value: "impressions", label: "Impressions" },
  { value: "taps", label: "Taps" },
] as const;

function SplitNote({ split }: Pick<Results, "split">): ReactNode {
  if (!split || split.status === "too_early") return null;
  const planned = split.status === "as_planned";
  return (
    <span className={`mr-2 flex items-center gap-1.5 ${planned ? "text-muted" : "text-amber-800"}`}>
      {planned ? <CircleCheck size={15} /> : <TriangleAlert size={15} />}
      {planned ? "Traffic splits as planned" : "The split is off"}
    </span>
  );
}

export function TrendPanel({ results }: { results: Results }): ReactNode {
  const { variants, goal, split } = results;
  const [measure, setMeasure] = useState<(typeof MEASURES)[number]["value"]>(
    isTest(results) ? "rate" : "impressions",
  );
  const title = {
    rate: `${wordsFor(goal).rate} so far`,
    users: "New people each day",
    impressions: "Impressions each day",
    taps: "Taps each day",
  }[measure];
  const hasPeople = variants.some(({ users }) => users > 0);
  const choices = MEASURES.filter(({ value }) => hasPeople || value === "impressions" || value === "taps");
  const actions = (
    <>
      <SplitNote split={split} />
      <Segmented label="What the chart shows" value={measure} choices={choices} onChange={setMeasure} />
    </>
  );
  return (
    <Panel title={title} actions={actions}>
      <div className="flex h-54">
        <LazyPart what="the chart">
          <TrendChart
            title={title}
            names={variants.map(({ name }) => name)}
            points={trendOf(variants, measure)}
            isRate={measure === "rate"}
          />
        </LazyPart>
      </div>
    </Panel>
  );
}
