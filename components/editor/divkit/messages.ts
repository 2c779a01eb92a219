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

/** Listens to one window of this site, until the function that it returns is called. */
export function listenTo<Message>(source: () => unknown, hear: (message: Message) => void): () => void {
  const listener = (event: MessageEvent): void => {
    if (event.origin === location.origin && event.source === source()) hear(event.data);
  };
  addEventListener("message", listener);
  return () => removeEventListener("message", listener);
}
