const DAY_MS = 86_400_000;

/** The UTC day, so many days ago, as 2030-03-31. */
export function dayOf(daysAgo = 0): string {
  return new Date(Date.now() - daysAgo * DAY_MS).toISOString().slice(0, 10);
}

export type Counted<Kind> = Kind & { day: string; owner: string; count: number };

/** Counts that wait to be written. Callers choose the kinds, so each owner gets only so many distinct ones a day. */
export class Tally<Kind extends object> {
  private pending = new Map<string, Counted<Kind>>();
  private readonly seen = new Map<string, Set<string>>();
  private day = "";

  constructor(
    private readonly mostKinds: number,
    /** What a kind is counted as once there are too many. It must have few distinct results. */
    private readonly coarsen: (kind: Kind) => Kind,
  ) {}

  add(owner: string, kind: Kind): void {
    const day = dayOf();
    if (day !== this.day) this.seen.clear();
    this.day = day;
    const kinds = this.seen.get(owner) ?? new Set<string>();
    this.seen.set(owner, kinds);
    const name = JSON.stringify(kind);
    if (kinds.size < this.mostKinds) kinds.add(name);
    this.merge({ ...(kinds.has(name) ? kind : this.coarsen(kind)), day, owner, count: 1 });
  }

  take(): Counted<Kind>[] {
    const rows = [...this.pending.values()];
    this.pending = new Map();
    return rows;
  }

  /** Takes back rows that could not be written. */
  restore(rows: Counted<Kind>[], oldestDay: string): void {
    for (const row of rows) if (row.day >= oldestDay) this.merge(row);
  }

  private merge(row: Counted<Kind>): void {
    const key = JSON.stringify({ ...row, count: undefined });
    const known = this.pending.get(key);
    if (known) known.count += row.count;
    else this.pending.set(key, row);
  }
}
