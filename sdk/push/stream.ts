import type { StreamEvents } from "@/lib/api/backend";
import type { Connection } from "../client/request";

/** The server sends a heartbeat every 15 seconds. */
const SILENCE_MS = 40_000;
const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 30_000;

export type StreamEvent = { [Name in keyof StreamEvents]: [Name, StreamEvents[Name]] }[keyof StreamEvents];

/** EventSource can send neither a key nor a body, so the stream is read here. */
async function read(response: Response, hear: (event?: StreamEvent) => void): Promise<void> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unread = "";
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    const blocks = (unread + part.value).split("\n\n");
    unread = blocks.pop() ?? "";
    for (const block of blocks) {
      const [, name, data] = /^event: (\w+)\ndata: (.*)$/s.exec(block) ?? [];
      hear(data ? ([name, JSON.parse(data)] as StreamEvent) : undefined);
    }
  }
}

/** Keeps a stream open until the returned function is called, connecting again when it ends, fails or falls silent. */
export function keepOpen(
  { url, clientKey }: Connection,
  body: object,
  hear: (event: StreamEvent) => void,
): () => void {
  let attempt: AbortController;
  let timer: ReturnType<typeof setTimeout>;
  let failures = 0;
  let closed = false;

  async function connect(): Promise<void> {
    const { signal } = (attempt = new AbortController());
    const expectMore = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => attempt.abort(), SILENCE_MS);
    };
    expectMore();
    try {
      const response = await fetch(`${url.replace(/\/$/, "")}/api/v1/stream`, {
        method: "POST",
        headers: { authorization: `Bearer ${clientKey}`, "content-type": "application/json" },
        body: JSON.stringify(body),
        credentials: "omit",
        signal,
      });
      await read(response, (event) => {
        failures = 0;
        expectMore();
        if (event) hear(event);
      });
    } catch {
      // Every way in which it can end is followed by another try.
    }
    clearTimeout(timer);
    // At a random moment, so that the apps of a server that has restarted do not all come back at once.
    const wait = Math.min(FIRST_WAIT_MS * 2 ** failures++, LONGEST_WAIT_MS) * (0.5 + Math.random());
    if (!closed) timer = setTimeout(connect, wait);
  }

  void connect();
  return () => {
    closed = true;
    clearTimeout(timer);
    attempt.abort();
  };
}
