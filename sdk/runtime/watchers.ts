import { isEqual, valueAt } from "@/lib/card/values";
import { pathsIn } from "@/lib/expression/tree";
import type { DeliveredCard } from "@/lib/resolve/delivered";
import { read, valuesIn, type Scope } from "./scope";

type Watcher = NonNullable<DeliveredCard["watch"]>[number];

/** How many times watchers may run because of one change. */
const LONGEST_CHAIN = 200;

/** Returns a function that runs the watchers that are due, and then those that they set off. */
export function watching(watchers: Watcher[], scope: Scope, run: (watcher: Watcher) => void): () => void {
  const seen = new Map<Watcher, { held: boolean; inputs: unknown[] }>();
  let busy = false;

  const isDue = (watcher: Watcher): boolean => {
    const before = seen.get(watcher);
    const held = Boolean(read(watcher.when, scope));
    const inputs = pathsIn(watcher.when).map((path) => valueAt(valuesIn(scope), path));
    seen.set(watcher, { held, inputs });
    return held && (!before?.held || (watcher.mode === "whileTrue" && !isEqual(inputs, before.inputs)));
  };

  return () => {
    if (busy) return;
    busy = true;
    try {
      let runs = 0;
      for (let due = watchers.filter(isDue); due.length > 0; due = watchers.filter(isDue)) {
        runs += due.length;
        if (runs > LONGEST_CHAIN)
          return scope.shared.warn({ message: "Watchers kept setting each other off, and were stopped." });
        due.forEach(run);
      }
    } finally {
      busy = false;
    }
  };
}
