import type { DeliveredCard } from "@/lib/resolve/delivered";

type Timer = NonNullable<DeliveredCard["timers"]>[number];

export interface Timers {
  command(name: string | undefined, command?: "start" | "stop"): void;
  /** Starts those that begin with the card, and those that `suspend` stopped. */
  resume(): void;
  suspend(): void;
}

export function createTimers(timers: Timer[], run: (timer: Timer) => void): Timers {
  const running = new Map<Timer, ReturnType<typeof setInterval> | undefined>(
    timers.filter(({ paused }) => !paused).map((timer) => [timer, undefined]),
  );
  let suspended = true;

  const stop = (timer: Timer): void => {
    clearInterval(running.get(timer));
    running.delete(timer);
  };
  const start = (timer: Timer): void => {
    const ring = (): void => {
      if (!timer.repeat) stop(timer);
      run(timer);
    };
    clearInterval(running.get(timer));
    running.set(timer, suspended ? undefined : setInterval(ring, timer.seconds * 1000));
  };

  return {
    command(name, command) {
      const named = timers.filter((timer) => timer.name === name);
      if (named.length === 0) throw new Error(`There is no timer called “${name}”.`);
      named.forEach(command === "stop" ? stop : start);
    },
    resume() {
      suspended = false;
      for (const timer of running.keys()) start(timer);
    },
    suspend() {
      suspended = true;
      for (const handle of running.values()) clearInterval(handle);
    },
  };
}
