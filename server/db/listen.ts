import pg from "pg";
import { connectionOptions } from "./client";

const RECONNECT_MS = 250;

export interface Subscription {
  readonly connected: boolean;
  close(): Promise<void>;
}

/** Calls `onChange` with the payload of each NOTIFY on a channel, and with none on each connection, since some may have been missed. */
export async function subscribe(
  url: string,
  channel: string,
  onChange: (payload?: string) => void,
): Promise<Subscription> {
  let client: pg.Client;
  let retry: NodeJS.Timeout | undefined;
  let connected = false;
  let closed = false;

  async function connect(): Promise<void> {
    const attempt = (client = new pg.Client({ ...connectionOptions(url), application_name: channel }));
    function lost(): void {
      if (closed || attempt !== client || retry) return;
      connected = false;
      void attempt.end();
      retry = setTimeout(() => {
        retry = undefined;
        void connect();
      }, RECONNECT_MS);
    }
    attempt
      .on("notification", ({ payload }) => onChange(payload))
      .on("error", lost)
      .on("end", lost);
    try {
      await attempt.connect();
      await attempt.query(`LISTEN ${pg.escapeIdentifier(channel)}`);
      connected = true;
      onChange();
    } catch {
      lost();
    }
  }

  await connect();
  return {
    get connected() {
      return connected;
    },
    async close() {
      closed = true;
      clearTimeout(retry);
      await client.end();
    },
  };
}
