import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Client, Data, Delivery } from "./client/client";
import { useSetup } from "./provider";
import { CardView } from "./renderer/card-view";

export interface PlacementProps {
  /** The placement's key, such as home_top. */
  name: string;
  /** How many cards to show at most. Default: 1. */
  limit?: number;
  /** Values for its cards to read as `data.name`. They lie over the provider's. */
  data?: Data;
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
  asked: string;
  deliveries: Delivery[] | "failed";
}

/** A slot in an app that shows whatever is live in a placement. */
export function Placement({
  name,
  limit = 1,
  data,
  gap = 12,
  loading,
  empty,
  fallback,
  onError,
}: PlacementProps): ReactNode {
  const { client, options, userId } = useSetup();
  // Compared by value, so that `data` written inline does not fetch again on every render.
  const asked = JSON.stringify(data ?? {});
  const [answer, setAnswer] = useState<Answer>();
  const [dismissed, setDismissed] = useState<Delivery[]>([]);
  const reportError = useRef(onError);
  useEffect(() => {
    reportError.current = onError;
  });
  useEffect(() => {
    let wanted = true;
    client.deliver(name, limit, asked === "{}" ? undefined : (JSON.parse(asked) as Data)).then(
      (deliveries) => wanted && setAnswer({ client, name, asked, deliveries }),
      (error: Error) => {
        if (!wanted) return;
        setAnswer({ client, name, asked, deliveries: "failed" });
        reportError.current?.(error);
      },
    );
    return () => {
      wanted = false;
    };
  }, [client, name, limit, asked]);

  // An answer for another user, placement or data must not show while the next one loads.
  if (answer?.client !== client || answer.name !== name || answer.asked !== asked) return loading;
  if (answer.deliveries === "failed") return fallback;
  if (!answer.deliveries.some((delivery) => delivery.card)) return empty;
  const cards = answer.deliveries.flatMap((delivery) => {
    if (!delivery.card || dismissed.includes(delivery)) return [];
    const onDismiss = (): void => {
      setDismissed((earlier) => [...earlier, delivery]);
      options.onDismiss?.();
    };
    const memoryKey = JSON.stringify([userId, delivery.campaign, delivery.variant]);
    return (
      <CardView
        key={delivery.campaign}
        {...options}
        card={delivery.card}
        memoryKey={memoryKey}
        onDismiss={onDismiss}
      />
    );
  });
  if (cards.length === 0) return null;
  return (
    <div data-placement={name} style={{ display: "flex", flexDirection: "column", gap }}>
      {cards}
    </div>
  );
}
