const DATE = /^\d{4}-\d\d-\d\d$/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d$/;
const INSTANT = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d)(?::[0-5]\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d)$/;
const DURATION =
  /^P(?=\d|T\d)(?:(\d{1,6})W)?(?:(\d{1,6})D)?(?:T(?=\d)(?:(\d{1,6})H)?(?:(\d{1,6})M)?(?:(\d{1,9})S)?)?$/;

/** Date.parse takes 31 February. */
function isDate(text: string): boolean {
  const day = DATE.test(text) ? new Date(text) : undefined;
  return day !== undefined && day.getTime() === day.getTime() && day.toISOString().startsWith(text);
}

export function kindOfMoment(text: string): "date" | "time" | "dateTime" | undefined {
  if (isDate(text)) return "date";
  if (TIME.test(text)) return "time";
  const [, day = "", time = ""] = INSTANT.exec(text) ?? [];
  return isDate(day) && TIME.test(time) && !Number.isNaN(Date.parse(text)) ? "dateTime" : undefined;
}

export function isMoment(text: string): boolean {
  return kindOfMoment(text) !== undefined;
}

/** Negative where `a` is earlier. Moments of two kinds are compared by the part that both have, if any. */
export function compareMoments(a: string, b: string): number {
  const kinds = [a, b].map(kindOfMoment);
  if (kinds.every((kind) => kind === "dateTime")) return Date.parse(a) - Date.parse(b);
  if (kinds.includes("date") && kinds.includes("time")) return 0;
  const part = (text: string): string =>
    kinds.includes("time") ? (INSTANT.exec(text)?.[2] ?? text) : text.slice(0, 10);
  return part(a) < part(b) ? -1 : part(a) > part(b) ? 1 : 0;
}

/** The length of an ISO 8601 duration. Months and years have none that is fixed, and are not taken. */
export function minutesIn(duration: string): number | undefined {
  const parts = DURATION.exec(duration)?.slice(1);
  const minutes = [10_080, 1440, 60, 1, 1 / 60];
  return parts?.reduce((sum, part, index) => sum + Number(part ?? 0) * (minutes[index] ?? 0), 0);
}

export function durationOf(minutes: number): string {
  const [days, hours, rest] = [Math.floor(minutes / 1440), Math.floor(minutes / 60) % 24, minutes % 60];
  const time = `${hours ? `${hours}H` : ""}${rest || minutes === 0 ? `${rest}M` : ""}`;
  return `P${days ? `${days}D` : ""}${time && `T${time}`}`;
}
