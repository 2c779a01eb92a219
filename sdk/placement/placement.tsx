import { Fragment, useState, type ReactNode } from "react";
import type { Delivery } from "../client/request";
import { CardView, loadFlows } from "../renderer/card-view";
import { Guard } from "../renderer/guard";
import type { Handlers } from "../runtime/handlers";
import type { PlacementProps } from "./options";
import { useSetup } from "./provider";
import type { Shown } from "./push";
import { Shield } from "./shield";
import { Tripwire } from "./tripwire";
import { useAnswer } from "./use-answer";

/** A slot in an app that shows whatever is live in a placement, and logs what becomes of it. */
export function Placement(props: PlacementProps): ReactNode {
  const { name, gap = 12, loading, empty, fallback, onError } = props;
  const { client, options, userId } = useSetup();
  const deliveries = useAnswer(props);
  const [dismissed, setDismissed] = useState<Delivery[]>([]);
  const [broken, setBroken] = useState<Delivery[]>([]);
  // By token, which stays the same when a later answer holds the same card for the same user.
  const [seen] = useState(() => new Set<string>());

  if (!deliveries) return loading;
  if (deliveries === "failed") return fallback;
  if (deliveries.length === 0) return empty;
  const slots = deliveries.filter(
    (delivery) => !dismissed.some(({ card }) => card && card === delivery.card),
  );
  if (slots.length === 0) return null;

  function logImpression(delivery: Delivery): void {
    if (!seen.has(delivery.token)) client.log("impression", delivery);
    seen.add(delivery.token);
  }

  const handlersOf = (delivery: Delivery): Handlers => ({
    onCall: (values) => client.call(delivery, values),
    onTap(node) {
      client.log("tap", delivery, node);
      options.onTap?.(node);
    },
    // `onDismiss` waits for the card to play out, and by then the page may be gone.
    onTrace(trace) {
      if (trace.type === "action" && trace.action.type === "dismiss")
        client.log("dismiss", delivery, trace.node);
      options.onTrace?.(trace);
    },
    onDismiss() {
      setDismissed((earlier) => [...earlier, delivery]);
      options.onDismiss?.();
    },
  });

  function drawCard(delivery: Shown, marginTop: number): ReactNode {
    const { card, root, campaign, variant } = delivery;
    const fail = (cause: unknown): void => {
      setBroken((earlier) => [...earlier, delivery]);
      onError?.(new Error(`A card in ${name} could not be drawn.`, { cause }));
    };
    const memoryKey = JSON.stringify([userId, campaign, variant]);
    return (
      card && (
        <Guard given={card} onError={fail}>
          <div style={{ marginTop }}>
            <CardView
              {...options}
              {...handlersOf(delivery)}
              card={card}
              root={root}
              memoryKey={memoryKey}
              onFail={fail}
            />
          </div>
        </Guard>
      )
    );
  }

  const withCards = slots.filter(({ card }) => card);
  const first = withCards.find((delivery) => !broken.includes(delivery));
  return (
    <>
      <Shield
        name={name}
        fonts={withCards.flatMap(({ card }) => card?.fonts ?? [])}
        prepare={withCards.some(({ card }) => card && card.schemaVersion > 2) ? loadFlows : undefined}
      >
        {slots.map((delivery) => (
          <Fragment key={delivery.token}>
            <Tripwire onSeen={() => logImpression(delivery)} />
            {drawCard(delivery, delivery === first ? 0 : gap)}
          </Fragment>
        ))}
      </Shield>
      {!first && (withCards.length > 0 ? fallback : empty)}
    </>
  );
}
