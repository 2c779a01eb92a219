import { nameOfZone, readWallTime, wallTimeOf, type WallTime } from "@/lib/targeting/schedule";

/** What a pair of date and time inputs holds. Both are empty for no moment at all. */
export interface TimeEntry extends WallTime {
  /** A date input that is half typed has no value, and must not pass for an empty one. */
  unfinished?: boolean;
}

export const NO_TIME: TimeEntry = { date: "", time: "" };

export function entryOf(instant: string | null, timeZone: string): TimeEntry {
  return instant ? wallTimeOf(instant, timeZone) : NO_TIME;
}

export function isEmptyEntry({ date, time, unfinished }: TimeEntry): boolean {
  return !date && !time && !unfinished;
}

export function problemOfEntry(entry: TimeEntry, timeZone: string): string | undefined {
  if (isEmptyEntry(entry)) return undefined;
  const reading = readWallTime(entry, timeZone);
  if (reading.kind === "unreadable") return "Enter a whole date and a time.";
  if (!/^2\d{3}-/.test(entry.date)) return "Give a year from 2000 to 2999.";
  if (reading.kind !== "skipped") return undefined;
  return `${entry.time} does not exist on this day in ${nameOfZone(timeZone)}: the clocks jump from ${reading.from} to ${reading.to}.`;
}

/** Null where it is empty or has a problem. */
export function instantOfEntry(entry: TimeEntry, timeZone: string): string | null {
  const reading = readWallTime(entry, timeZone);
  return "instant" in reading && !problemOfEntry(entry, timeZone) ? reading.instant : null;
}
