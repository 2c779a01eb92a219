import type { ReactNode } from "react";
import { CartesianGrid, Line, LineChart, Tooltip, XAxis, YAxis } from "recharts";
import { formatCount, formatRate } from "@/lib/stats/words";
import type { Point } from "./trend";
import { colorOf } from "./variant-label";

const AXIS = { axisLine: false, tickLine: false, tick: { fontSize: 12, fill: "var(--color-muted)" } };
/** A line through fewer points says little, and through one is not drawn. */
const FEW_POINTS = 4;

const dayFormat = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", timeZone: "UTC" });
const rateTicks = new Intl.NumberFormat("en", { style: "percent", maximumFractionDigits: 2 });
const countTicks = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

interface TrendChartProps {
  title: string;
  names: string[];
  points: Point[];
  isRate: boolean;
}

export function TrendChart({ title, names, points, isRate }: TrendChartProps): ReactNode {
  return (
    <LineChart
      responsive
      width="100%"
      height="100%"
      data={points}
      aria-label={title}
      margin={{ top: 8, right: 24 }}
    >
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis
        {...AXIS}
        dataKey="day"
        minTickGap={72}
        tickMargin={8}
        interval="equidistantPreserveStart"
        tickFormatter={(day: string) => dayFormat.format(new Date(day))}
      />
      <YAxis
        {...AXIS}
        width={48}
        niceTicks="snap125"
        domain={[isRate ? "auto" : 0, "auto"]}
        allowDecimals={isRate}
        tickFormatter={(value: number) => (isRate ? rateTicks : countTicks).format(value)}
      />
      <Tooltip
        isAnimationActive={false}
        itemSorter={({ value }) => -Number(value)}
        contentStyle={{ border: 0, borderRadius: 8, boxShadow: "var(--shadow-pop)", fontSize: 13 }}
        separator=": "
        labelFormatter={(day) => dayFormat.format(new Date(String(day)))}
        formatter={(value) => (isRate ? formatRate : formatCount)(Number(value))}
      />
      {names.map((name, index) => (
        <Line
          key={index}
          name={name}
          dataKey={({ values }: Point) => values[index]}
          stroke={colorOf(index)}
          strokeWidth={2}
          dot={points.length < FEW_POINTS && { r: 3, fill: colorOf(index) }}
          isAnimationActive={false}
        />
      ))}
    </LineChart>
  );
}
