/** An instant as people enter it: what a clock shows, and that clock's offset from UTC. */
export interface Instant {
  /** Such as 2030-03-31T23:59. */
  clock: string;
  /** Such as +09:00. */
  offset: string;
}

const two = (number: number): string => String(number).padStart(2, "0");

function offsetOf(minutes: number): string {
  return `${minutes < 0 ? "-" : "+"}${two(Math.floor(Math.abs(minutes) / 60))}:${two(Math.abs(minutes) % 60)}`;
}

const PART_HOURS = [-9.5, -3.5, -2.5, 3.5, 4.5, 5.5, 5.75, 6.5, 8.75, 9.5, 10.5, 12.75, 13.75];

export const OFFSETS = [...Array.from({ length: 27 }, (_, index) => index - 12), ...PART_HOURS]
  .sort((a, b) => a - b)
  .map((hours) => offsetOf(hours * 60));

/** This browser's offset on that day, which summer time can make different from today's. */
export function localOffset(clock?: string): string {
  return offsetOf(-Math.round((clock ? new Date(clock) : new Date()).getTimezoneOffset()));
}

export function splitInstant(text: string | undefined): Instant | undefined {
  const [, clock, offset] = /^(.{16}(?::(?!00)\d\d)?)[:.\d]*(Z|[+-]\d\d:\d\d)$/.exec(text ?? "") ?? [];
  return clock && offset ? { clock, offset: offset === "Z" ? "+00:00" : offset } : undefined;
}

export function joinInstant({ clock, offset }: Instant): string {
  return `${clock.length === 16 ? `${clock}:00` : clock}${offset}`;
}

/** The last minute of the day that is this many days from today, on this browser's clock. */
export function endOfDayIn(days: number): string {
  const day = new Date();
  day.setDate(day.getDate() + days);
  const clock = `${day.getFullYear()}-${two(day.getMonth() + 1)}-${two(day.getDate())}T23:59`;
  return joinInstant({ clock, offset: localOffset(clock) });
}
