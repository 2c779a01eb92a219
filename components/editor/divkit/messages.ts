import type { Font } from "@/lib/card/brand";
import type { Theme } from "@/lib/card/color";

/** DivKit runs in a page of its own, since it measures its nodes and the canvas's zoom would put it off. */
export const STAGE_PATH = "/divkit";

/** From the editor to the stage. */
export interface Scene {
  /** The exported card. Another text starts it afresh. */
  json: string;
  direction: "ltr" | "rtl";
  theme: Theme;
  fonts: Font[];
  host: Record<string, unknown>;
}

/** From the stage to the editor. */
export type Report =
  | { type: "ready" }
  | { type: "height"; height: number }
  | { type: "link"; url: string }
  | { type: "dismissed" }
  | { type: "problem"; message: string };

/** It goes under a key of its own, since browser extensions post messages too. */
export function send(to: Window | null | undefined, message: Scene | Report): void {
  to?.postMessage({ divkit: message }, location.origin);
}

/** Listens to one window of this site, until the function that it returns is called. */
export function listenTo<Message>(source: () => unknown, hear: (message: Message) => void): () => void {
  const listener = (event: MessageEvent): void => {
    const message = event.data?.divkit;
    if (message && event.origin === location.origin && event.source === source()) hear(message);
  };
  addEventListener("message", listener);
  return () => removeEventListener("message", listener);
}
