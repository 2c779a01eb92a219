import type { Card } from "../card/card";
import { mergeCards } from "./merge";

export interface Snapshot {
  card: Card;
  selection: readonly string[];
  /** The screen that was shown. None for the main one. */
  screen?: string;
}

/** Says which edits undo together. */
export interface Grouping {
  /** Edits in a row with the same key are one step. */
  key: string;
  /** When the edit was made. Given for typing, where a pause starts a new step; a drag has none. */
  at?: number;
}

interface Step {
  before: Snapshot;
  after: Snapshot;
}

export interface History {
  past: readonly Step[];
  future: readonly Step[];
  /** The group that the next edit may still join. */
  open?: Grouping;
}

export const EMPTY_HISTORY: History = { past: [], future: [] };

const MOST_STEPS = 1000;
const TYPING_PAUSE_MS = 1500;

export function record(history: History, before: Snapshot, after: Snapshot, group?: Grouping): History {
  const { past, open } = history;
  const last = past.at(-1);
  const joins = group && open?.key === group.key && (group.at ?? 0) - (open.at ?? 0) < TYPING_PAUSE_MS;
  // A change from another tab in between ends the group, or undoing it would take that change too.
  if (last && joins && last.after.card === before.card) {
    return { past: past.with(-1, { before: last.before, after }), future: [], open: group };
  }
  return { past: [...past.slice(1 - MOST_STEPS), { before, after }], future: [], open: group };
}

export type Travelled = Snapshot & { history: History };

export function undo({ past, future }: History, card: Card): Travelled | undefined {
  const step = past.at(-1);
  return (
    step && {
      ...travel(card, step.after, step.before),
      history: { past: past.slice(0, -1), future: [...future, step] },
    }
  );
}

export function redo({ past, future }: History, card: Card): Travelled | undefined {
  const step = future.at(-1);
  return (
    step && {
      ...travel(card, step.before, step.after),
      history: { past: [...past, step], future: future.slice(0, -1) },
    }
  );
}

/** Where another tab's changes have arrived since, only this step is taken back and theirs stay. */
function travel(card: Card, from: Snapshot, to: Snapshot): Snapshot {
  return card === from.card ? to : { ...to, card: mergeCards(from.card, to.card, card).card };
}
