const SLICE_MS = 8;

/** Awaited between small pieces of work. It gives way to the page when a slice is spent, and throws once aborted. */
export type Pace = () => Promise<void>;

function idle(): Promise<unknown> {
  return new Promise((resolve) => {
    // Safari has no idle callbacks.
    if (typeof requestIdleCallback === "function") requestIdleCallback(resolve, { timeout: 50 });
    else setTimeout(resolve);
  });
}

export function createPace(signal: AbortSignal): Pace {
  let sliceEnd = 0;
  return async () => {
    if (performance.now() > sliceEnd) {
      await idle();
      sliceEnd = performance.now() + SLICE_MS;
    }
    signal.throwIfAborted();
  };
}

const PATIENCE_MS = 4000;

/** Waits for something from the network, but not for ever. A failure is the same as no answer. */
export function briefly<T>(work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    void work.then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
}
