/**
 * Makes background work safe to ask for at any time. A call settles after a run that began after it, and calls made
 * while a run is waiting to begin share it. It never fails: `report` hears of the first failure in a row.
 */
export function inTurn(work: () => Promise<void>, report: (error: unknown) => void): () => Promise<void> {
  let latest = Promise.resolve();
  let queued = false;
  let failing = false;
  return () => {
    if (queued) return latest;
    queued = true;
    return (latest = latest.then(async () => {
      queued = false;
      try {
        await work();
        failing = false;
      } catch (error) {
        if (!failing) report(error);
        failing = true;
      }
    }));
  };
}
