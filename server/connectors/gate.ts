import { ConnectorError } from "./failure";

export const MOST_AT_ONCE = 64;
export const MOST_WAITING = 512;

/** Lets a bounded number of requests through at once, so that a slow service cannot use up the server. */
export class Gate {
  private running = 0;
  private readonly waiting = new Set<() => void>();

  async pass<Result>(signal: AbortSignal, work: () => Promise<Result>): Promise<Result> {
    if (this.running < MOST_AT_ONCE) this.running++;
    else await this.queue(signal);
    try {
      return await work();
    } finally {
      const [next] = this.waiting;
      if (next) next();
      else this.running--;
    }
  }

  private queue(signal: AbortSignal): Promise<void> {
    if (this.waiting.size >= MOST_WAITING)
      throw new ConnectorError("unavailable", "The service is busy. Try again in a moment.");
    return new Promise((resolve, reject) => {
      const enter = (): void => {
        this.waiting.delete(enter);
        resolve();
      };
      this.waiting.add(enter);
      signal.addEventListener("abort", () => this.waiting.delete(enter) && reject(signal.reason));
    });
  }
}
