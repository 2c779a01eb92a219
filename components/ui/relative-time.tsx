import { useEffect, useState, type ReactNode } from "react";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const relative = new Intl.RelativeTimeFormat("en");

/** "5 minutes ago", or the date once it is a week old. */
export function timeAgo(time: number, now: number): string {
  const age = now - time;
  if (age < MINUTE) return "just now";
  if (age < HOUR) return relative.format(-Math.floor(age / MINUTE), "minute");
  if (age < DAY) return relative.format(-Math.floor(age / HOUR), "hour");
  if (age < 7 * DAY) return relative.format(-Math.floor(age / DAY), "day");
  return new Date(time).toLocaleDateString("en-GB", { dateStyle: "medium" });
}

export function RelativeTime({ instant }: { instant: string }): ReactNode {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), MINUTE);
    return () => clearInterval(timer);
  }, []);
  const date = new Date(instant);
  return (
    <time dateTime={instant} title={date.toLocaleString("en-GB", { dateStyle: "long", timeStyle: "short" })}>
      {timeAgo(date.getTime(), now)}
    </time>
  );
}
