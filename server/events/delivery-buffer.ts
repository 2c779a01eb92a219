import { MAX_EVENTS } from "@/lib/api/events";
import type { Claims } from "../delivery/token";
import { inTurn } from "../in-turn";
import type { Log } from "../log";

const FLUSH_MS = 500;
export const MOST_BUFFERED = 100_000;

export interface Delivered {
  token: string;
  claims: Claims;
  at: number;
}

/** Deliveries that wait to be counted. Once it is full it drops new ones, whatever their arm. */
export class DeliveryBuffer {
  private readonly pending = new Map<string, Delivered>();
  private readonly timer = setInterval(() => void this.flush(), FLUSH_MS);
  private dropped = 0;

  constructor(
    private readonly log: Log,
    private readonly write: (deliveries: Delivered[]) => Promise<void>,
  ) {}

  add(token: string, claims: Claims): void {
    if (this.pending.has(token)) return;
    if (this.pending.size < MOST_BUFFERED) this.pending.set(token, { token, claims, at: Date.now() });
    else this.dropped += 1;
  }

  /** It never fails: what was not written is kept for the next time. */
  readonly flush = inTurn(
    () => this.writePending(),
    (error) => this.log.error("Cannot count people at delivery. Keeping them in memory.", error),
  );

  close(): Promise<void> {
    clearInterval(this.timer);
    return this.flush();
  }

  private async writePending(): Promise<void> {
    const all = [...this.pending.values()];
    for (let start = 0; start < all.length; start += MAX_EVENTS) {
      const part = all.slice(start, start + MAX_EVENTS);
      await this.write(part);
      for (const { token } of part) this.pending.delete(token);
    }
    if (this.dropped > 0)
      this.log.info(`${this.dropped} deliveries were not counted: too many were waiting.`);
    this.dropped = 0;
  }
}
