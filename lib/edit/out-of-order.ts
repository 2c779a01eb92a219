interface Run {
  id: string;
  position: number;
  previous?: Run;
}

/** The ids in both lists that lie outside the longest run that kept its order. */
export function outOfOrder(before: readonly string[], after: readonly string[]): string[] {
  const positions = new Map(before.map((id, position) => [id, position]));
  // Patience sorting: `ends[n]` is the run of n + 1 ids that ends earliest in `before`.
  const ends: Run[] = [];
  for (const id of after) {
    const position = positions.get(id);
    if (position === undefined) continue;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle]?.position ?? Infinity) < position) low = middle + 1;
      else high = middle;
    }
    ends[low] = { id, position, previous: ends[low - 1] };
  }
  for (let run = ends.at(-1); run; run = run.previous) positions.delete(run.id);
  return after.filter((id) => positions.has(id));
}
