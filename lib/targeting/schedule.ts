// A schedule is entered as what the clocks show in a named zone. The zone of the machine is never read.
import { Temporal } from "temporal-polyfill";

/** What clocks show, as date and time inputs hold it: 2030-03-31 and 23:59. */
export interface WallTime {
  date: string;
  time: string;
  /** Where the clocks go back and show it twice, whether the second time is meant. */
  second?: boolean;
}

export type Reading =
  | { kind: "once"; instant: string }
  /** `offsets` are those of the first and the second time. */
  | { kind: "twice"; instant: string; offsets: [string, string] }
  /** The clocks jump over it, from `from` to `to`. */
  | { kind: "skipped"; from: string; to: string }
  | { kind: "unreadable" };

const canonical = new Map<string, string>();

/** The API takes any name that Intl does, and Temporal refuses some of those, such as JST. */
function idOf(timeZone: string): string {
  const id =
    canonical.get(timeZone) ?? new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  canonical.set(timeZone, id);
  return id;
}

function zoned(instant: string | number, timeZone: string): Temporal.ZonedDateTime {
  return Temporal.Instant.fromEpochMilliseconds(new Date(instant).getTime()).toZonedDateTimeISO(
    idOf(timeZone),
  );
}

function clockOf(moment: Temporal.ZonedDateTime | Temporal.PlainDateTime): string {
  return moment.toPlainTime().toString({ smallestUnit: "minute" });
}

export function wallTimeOf(instant: string, timeZone: string): WallTime {
  const moment = zoned(instant, timeZone);
  const first = moment.toPlainDateTime().toZonedDateTime(idOf(timeZone), { disambiguation: "earlier" });
  return { date: moment.toPlainDate().toString(), time: clockOf(moment), second: !first.equals(moment) };
}

function plainOf({ date, time }: WallTime): Temporal.PlainDateTime | undefined {
  try {
    return Temporal.PlainDateTime.from(`${date}T${time}`);
  } catch {
    return undefined;
  }
}

export function readWallTime(wall: WallTime, timeZone: string): Reading {
  const plain = plainOf(wall);
  if (!plain) return { kind: "unreadable" };
  const earlier = plain.toZonedDateTime(idOf(timeZone), { disambiguation: "earlier" });
  const later = plain.toZonedDateTime(idOf(timeZone), { disambiguation: "later" });
  const instant = new Date((wall.second ? later : earlier).epochMilliseconds).toISOString();
  if (earlier.equals(later)) return { kind: "once", instant };
  if (earlier.toPlainDateTime().equals(plain))
    return { kind: "twice", instant, offsets: [`UTC${earlier.offset}`, `UTC${later.offset}`] };
  const jump = earlier.getTimeZoneTransition("next") ?? later;
  const lost = later.offsetNanoseconds - earlier.offsetNanoseconds;
  const from = jump.toPlainDateTime().subtract({ nanoseconds: lost });
  return { kind: "skipped", from: clockOf(from), to: clockOf(jump) };
}

/** "Tokyo time", or "UTC". */
export function nameOfZone(timeZone: string): string {
  const [region, ...places] = timeZone.split("/");
  const place = places.at(-1);
  return place && region !== "Etc" ? `${place.replaceAll("_", " ")} time` : timeZone;
}

/** "31 Mar", with the year where it is not that of `now`. */
export function formatDay(instant: string | number, timeZone: string, now: number): string {
  const year = zoned(instant, timeZone).year === zoned(now, timeZone).year ? undefined : "numeric";
  return new Date(instant).toLocaleDateString("en-GB", { day: "numeric", month: "short", year, timeZone });
}

function formatMoment(instant: string, timeZone: string, now: number): string {
  return `${formatDay(instant, timeZone, now)}, ${clockOf(zoned(instant, timeZone))}`;
}

/** "31 Mar, 23:59 Tokyo time" */
export function formatInZone(instant: string, timeZone: string, now: number): string {
  return `${formatMoment(instant, timeZone, now)} ${nameOfZone(timeZone)}`;
}

interface Schedule {
  startsAt: string | null;
  endsAt: string | null;
  timeZone: string;
}

/** What is still to come of a schedule: "from 1 Mar, 09:00 until 31 Mar, 23:59 Tokyo time". */
export function describeSchedule({ startsAt, endsAt, timeZone }: Schedule, now: number): string {
  const parts = [
    startsAt && Date.parse(startsAt) > now && `from ${formatMoment(startsAt, timeZone, now)}`,
    endsAt && `until ${formatMoment(endsAt, timeZone, now)}`,
  ].filter(Boolean);
  return parts.length > 0 ? `${parts.join(" ")} ${nameOfZone(timeZone)}` : "no end date";
}

/** Counts the zone's calendar days, and the day of `since` is the first. */
export function dayNumber(since: string, now: number, timeZone: string): number {
  const days = zoned(since, timeZone).toPlainDate().until(zoned(now, timeZone).toPlainDate()).days;
  return Math.max(days, 0) + 1;
}

/** The zone's midnights, `step` days apart, from the last one before `from` to the first one after `to`. */
export function midnights(from: number, to: number, step: number, timeZone: string): number[] {
  const first = zoned(from, timeZone).toPlainDate();
  const found: number[] = [];
  while ((found.at(-1) ?? -Infinity) <= to)
    found.push(first.add({ days: found.length * step }).toZonedDateTime(idOf(timeZone)).epochMilliseconds);
  return found;
}
