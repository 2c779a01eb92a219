import { useCallback, useEffect, useRef, useState, useSyncExternalStore, type ReactNode } from "react";
import { keep } from "../../runtime/scope";
import { box, running, type ViewProps } from "../box";
import { lines } from "./text";

const DAY = 86_400;

/** Such as 05:42:10, or 3d 05:42:10 with the days as the locale writes them. */
export function formatTimeLeft(seconds: number, locale = "en"): string {
  const clock = new Date((seconds % DAY) * 1000).toISOString().slice(11, 19);
  if (seconds < DAY) return clock;
  const style = { style: "unit", unit: "day", unitDisplay: "narrow" } as const;
  return `${Math.floor(seconds / DAY).toLocaleString(locale, style)} ${clock}`;
}

/** Unknown on a server, whose HTML would be stale by the time it is read. A picture does not tick. */
function useSecondsLeft(until: number, ticks: boolean): number | undefined {
  const [drawnAt] = useState(Date.now);
  const subscribe = useCallback(
    (notify: () => void) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const tick = (): void => {
        notify();
        const left = until - Date.now();
        if (ticks && left > 0) timer = setTimeout(tick, left % 1000 || 1000);
      };
      tick();
      return () => clearTimeout(timer);
    },
    [until, ticks],
  );
  const secondsLeft = (): number | undefined =>
    Number.isNaN(until) ? undefined : Math.max(0, Math.ceil((until - (ticks ? Date.now() : drawnAt)) / 1000));
  return useSyncExternalStore(subscribe, secondsLeft, () => undefined);
}

export function Countdown(props: ViewProps<"countdown">): ReactNode {
  const { node, host, scope } = props;
  const left = useSecondsLeft(Date.parse(node.until ?? ""), Boolean(scope));
  const ref = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const ended = scope && left === 0 && keep(scope, "ended", node, () => new Set());
    if (!ended || ended.has(node.until)) return;
    ended.add(node.until);
    running(props, node.onEnd, "countdown")(ref.current ?? undefined);
  });
  const text =
    left === undefined ? "--:--:--" : (left === 0 && node.ended) || formatTimeLeft(left, host.locale);
  return box(
    props,
    { fontVariantNumeric: "tabular-nums" },
    lines(
      <span ref={ref} role={scope && "timer"} dir="auto">
        {text}
      </span>,
      node.style,
    ),
  );
}
