import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Client, Delivery } from "./client/client";
import { useSetup } from "./provider";
import { CardView } from "./renderer/card-view";

export interface PlacementProps {
  /** The placement's key, such as home_top. */
  name: string;
  /** How many cards to show at most. Default: 1. */
  limit?: number;
  /** The space between cards. Default: 12. */
  gap?: number;
  /** Shown until the server has answered. */
  loading?: ReactNode;
  /** Shown when nothing is live. */
  empty?: ReactNode;
  /** Shown when the server cannot be asked. */
  fallback?: ReactNode;
  onError?: (error: Error) => void;
}

interface Answer {
  client: Client;
  name: string;
  deliveries: Delivery[] | "failed";
}

/** A slot in an app that shows whatever is live in a placement. */
export function Placement({
  name,
  limit = 1,
  gap = 12,
  loading,
  empty,
  fallback,
  onError,
}: PlacementProps): ReactNode {
  const { client, options } = useSetup();
  const [answer, setAnswer] = useState<Answer>();
  const [dismissed, setDismissed] = useState<Delivery[]>([]);
  const reportError = useRef(onError);
  useEffect(() => {
    reportError.current = onError;
  });
  useEffect(() => {
    let wanted = true;
    client.deliver(name, limit).then(
      (deliveries) => wanted && setAnswer({ client, name, deliveries }),
      (error: Error) => {
        if (!wanted) return;
        setAnswer({ client, name, deliveries: "failed" });
        reportError.current?.(error);
      },
    );
    return () => {
      wanted = false;
    };
  }, [client, name, limit]);

  // An answer for another user or placement must not show while the next one loads.
  if (answer?.client !== client || answer.name !== name) return loading;
  if (answer.deliveries === "failed") return fallback;
  if (!answer.deliveries.some((delivery) => delivery.card)) return empty;
  const cards = answer.deliveries.flatMap((delivery) => {
    if (!delivery.card || dismissed.includes(delivery)) return [];
    const onDismiss = (): void => {
      setDismissed((earlier) => [...earlier, delivery]);
      options.onDismiss?.();
    };
    return <CardView key={delivery.campaign} {...options} card={delivery.card} onDismiss={onDismiss} />;
  });
  if (cards.length === 0) return null;
  return (
    <div data-placement={name} style={{ display: "flex", flexDirection: "column", gap }}>
      {cards}
    </div>
  );
}
