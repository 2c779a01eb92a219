import { useEffect, useState, type ReactNode } from "react";
import type { PlacementRecord } from "@/lib/api/placements";
import { Placement, type Delivery } from "@/sdk";

/** A real app would leave the space out. The demo shows where the slot is, and why it has no card. */
function Note({ role, title, children }: { role?: "alert"; title: string; children: ReactNode }): ReactNode {
  return (
    <div
      role={role}
      className="rounded-2xl border-[1.5px] border-dashed border-(--quiet)/45 px-5 py-6 text-center text-sm wrap-anywhere"
    >
      <p className="font-semibold">{title}</p>
      <p className="mt-0.5 text-(--quiet)">{children}</p>
    </div>
  );
}

interface SlotProps {
  name: string;
  limit?: number;
  /** What the studio knows of it. Undefined if there is no such placement. */
  record: PlacementRecord | undefined;
  /** Whether an empty slot is a holdout's. */
  isHeldOut: boolean;
  onDeliver: (deliveries: Delivery[]) => void;
}

function whyEmpty(record: PlacementRecord | undefined, isHeldOut: boolean): string {
  if (isHeldOut) return "This visitor is in a test’s holdout, which is shown nothing.";
  if (!record) return "There is no such placement. Create it on the Placements page.";
  return record.live.length > 0
    ? "This visitor is outside its campaigns, has seen or dismissed them, or their cards need something that this app lacks."
    : "Publish a card into this placement, and it appears here.";
}

export function Slot({ name, limit, record, isHeldOut, onDeliver }: SlotProps): ReactNode {
  const [failure, setFailure] = useState<string>();
  const [retries, setRetries] = useState(0);
  useEffect(() => {
    if (!failure) return;
    const retry = (): void => {
      setFailure(undefined);
      setRetries((count) => count + 1);
    };
    addEventListener("focus", retry);
    return () => removeEventListener("focus", retry);
  }, [failure]);
  // A new key makes the placement ask again, so only a change to what is live disturbs the screen.
  const live = JSON.stringify(record?.live.map(({ id, variants }) => [id, variants]));
  return (
    <Placement
      key={`${retries} ${live}`}
      name={name}
      limit={limit}
      onDeliver={onDeliver}
      onError={(error) => {
        setFailure(error.message);
        onDeliver([]);
      }}
      loading={
        <div
          role="status"
          aria-label={`Loading ${name}`}
          className="h-26 animate-pulse rounded-2xl bg-(--rule)"
        />
      }
      empty={<Note title={`Nothing to show in ${name}`}>{whyEmpty(record, isHeldOut)}</Note>}
      fallback={
        <Note role="alert" title={`${name} could not be loaded`}>
          <span className="block">{failure}</span>
          Press Refresh to try again.
        </Note>
      }
    />
  );
}
