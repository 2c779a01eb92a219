import type { ReactNode } from "react";
import type { Results } from "@/lib/api/results";
import type { PhaseCause } from "@/lib/targeting/phase";
import { formatDay } from "@/lib/targeting/schedule";
import { Select } from "../ui/form";

const CAUSES: Record<PhaseCause, string> = {
  started: "the start",
  variants: "cards changed",
  weights: "weights changed",
  goal: "goal changed",
  promoted: "given to everyone",
};

function describe({ number, cause, startedAt, endedAt }: Results["phases"][0], timeZone: string): string {
  const [from, to] = [startedAt, endedAt].map(
    (instant) => instant && formatDay(instant, timeZone, Date.now()),
  );
  const when = !to ? `since ${from}` : to === from ? from : `${from} to ${to}`;
  return `Phase ${number} · ${when} · ${CAUSES[cause]}`;
}

interface PhasePickerProps {
  phases: Results["phases"];
  value: number;
  timeZone: string;
  onChange: (phase: number) => void;
}

export function PhasePicker({ phases, value, timeZone, onChange }: PhasePickerProps): ReactNode {
  if (phases.length < 2) return null;
  return (
    <Select
      aria-label="Phase"
      value={value}
      onChange={(event) => onChange(Number(event.target.value))}
      className="ml-auto text-ink"
    >
      {phases.toReversed().map((phase) => (
        <option key={phase.number} value={phase.number}>
          {describe(phase, timeZone)}
        </option>
      ))}
    </Select>
  );
}
