import { useRef, useState, type ReactNode } from "react";
import type { Handlers } from "@/sdk";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Panel } from "../ui/panel";

export const KEPT_ENTRIES = 50;

interface Entry {
  id: number;
  kind: "open" | "emit" | "track" | "share" | "dismiss" | "skipped";
  detail: string;
}

export interface TapLog {
  /** The newest first. */
  entries: Entry[];
  /** Handlers that write down what a real app would do. */
  handlers: Handlers;
  clear: () => void;
}

export function useTapLog(): TapLog {
  const [entries, setEntries] = useState<Entry[]>([]);
  const count = useRef(0);
  const add = (kind: Entry["kind"], detail: string): void => {
    const entry = { id: count.current++, kind, detail };
    setEntries((earlier) => [entry, ...earlier].slice(0, KEPT_ENTRIES));
  };
  return {
    entries,
    handlers: {
      onOpen: (url) => add("open", url),
      onEmit: (name, params) =>
        add("emit", Object.keys(params).length > 0 ? `${name} ${JSON.stringify(params)}` : name),
      onTrack: (name, node) => add("track", node ? `${name} from “${node}”` : name),
      onShare: ({ text, url }) => add("share", [text, url].filter(Boolean).join(" ")),
      onDismiss: () => add("dismiss", "Closed the card."),
      onSkip: ({ message }) => add("skipped", message),
    },
    clear: () => setEntries([]),
  };
}

export function TapLogPanel({ log: { entries, clear } }: { log: TapLog }): ReactNode {
  const clearButton = entries.length > 0 && (
    <Button variant="ghost" size="sm" onClick={clear}>
      Clear
    </Button>
  );
  return (
    <Panel title="What taps did" actions={clearButton}>
      <div role="log" aria-label="Taps" tabIndex={0} className="max-h-72 overflow-y-auto text-sm">
        {entries.length === 0 && (
          <p className="text-muted">
            Tap a button on a card. What your app would be asked to do is listed here.
          </p>
        )}
        <ol>
          {entries.map(({ id, kind, detail }) => (
            <li
              key={id}
              className="grid grid-cols-[4.25rem_1fr] items-baseline justify-items-start border-t py-2 last:pb-0"
            >
              <Badge tone={kind === "skipped" ? "warning" : "accent"}>{kind}</Badge>{" "}
              <span className="wrap-anywhere">{detail}</span>
            </li>
          ))}
        </ol>
      </div>
    </Panel>
  );
}
