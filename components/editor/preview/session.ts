import { create } from "zustand";
import type { State } from "@/lib/card/behaviour";
import type { Shelf } from "@/sdk";
import type { Entry } from "./entries";

const KEPT_ENTRIES = 200;

/** One frame's run of the card. */
export interface Run {
  /** The newest first. */
  entries: (Entry & { id: number })[];
  /** The card's own state. That of its nodes shows only in the log. */
  state: State;
}

interface Session {
  /** By frame. */
  runs: Record<string, Run | undefined>;
  /** What has been typed for each host variable, by its dotted path. */
  typed: Record<string, string>;
}

export const useSession = create<Session>(() => ({ runs: {}, typed: {} }));

export function changeRun(frame: string, change: (run: Run) => Partial<Run>): void {
  useSession.setState(({ runs }) => {
    const run = runs[frame] ?? { entries: [], state: {} };
    return { runs: { ...runs, [frame]: { ...run, ...change(run) } } };
  });
}

let count = 0;

export function log(frame: string, entry: Entry): void {
  changeRun(frame, ({ entries }) => ({
    entries: [{ ...entry, id: count++ }, ...entries].slice(0, KEPT_ENTRIES),
  }));
}

const remembered = new Map<string, string>();

/** Stands for the devices' storage, so that a preview leaves nothing in the browser. */
export const SHELF: Shelf = {
  getItem: (key) => remembered.get(key) ?? null,
  setItem: (key, value) => void remembered.set(key, value),
  removeItem: (key) => void remembered.delete(key),
};

export function forgetRemembered(): void {
  remembered.clear();
}
