import type { ReactNode } from "react";
import type { CardstockEvent } from "@/sdk";
import { Badge } from "../ui/badge";
import { Panel } from "../ui/panel";

export interface Reported {
  event: CardstockEvent;
  /** The name of the campaign whose card it is about. */
  campaign?: string;
}

function detailOf({ event, campaign }: Reported): string {
  if (event.type === "conversion") return `${event.name}, $${event.value}`;
  return [campaign, event.node && `“${event.node}”`].filter(Boolean).join(", ");
}

/** The newest first. */
export function EventsPanel({ reported }: { reported: Reported[] }): ReactNode {
  return (
    <Panel title="Events">
      <p className="text-sm text-muted">
        These are real, and count in results. Buying something in the shop reports a conversion called{" "}
        <code className="text-ink">purchase</code>.
      </p>
      {reported.length > 0 && (
        <ol aria-label="Reported" tabIndex={0} className="max-h-48 overflow-y-auto text-sm">
          {reported.map((entry) => (
            <li
              key={entry.event.id}
              className="grid grid-cols-[5.75rem_1fr] items-baseline justify-items-start border-t py-2 last:pb-0"
            >
              <Badge tone={entry.event.type === "conversion" ? "good" : "neutral"}>{entry.event.type}</Badge>{" "}
              <span className="wrap-anywhere">{detailOf(entry)}</span>
            </li>
          ))}
        </ol>
      )}
    </Panel>
  );
}
