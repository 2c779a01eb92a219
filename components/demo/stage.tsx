import { useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { Demo } from "@/lib/api/demo";
import type { PlacementRecord } from "@/lib/api/placements";
import type { Theme } from "@/lib/card/color";
import { own } from "@/lib/card/values";
import { toText } from "@/lib/expression/values";
import { CardstockProvider, type CardstockEvent, type Delivery } from "@/sdk";
import { Panel } from "../ui/panel";
import { EventsPanel, type Reported } from "./events-panel";
import { LoyaltyPoints } from "./loyalty-points";
import { Phone } from "./phone";
import { Shop } from "./shop";
import { Slot } from "./slot";
import { FEED_LIMIT, SlotsPanel, type Delivered } from "./slots-panel";
import { KEPT_ENTRIES, TapLogPanel, useTapLog } from "./tap-log";
import { FIRST_VISITOR } from "./visitor";
import { VisitorPanel } from "./visitor-panel";

const COMPONENTS = { LoyaltyPoints };

interface StageProps {
  demo: Demo;
  placements: PlacementRecord[];
  theme: Theme;
  /** Counts the presses of Refresh. */
  visit: number;
  onRefresh: () => void;
}

/** The phone, and the panels that steer it and say what it does. */
export function Stage({ demo, placements, theme, visit, onRefresh }: StageProps): ReactNode {
  const log = useTapLog();
  const [visitor, setVisitor] = useState(FIRST_VISITOR);
  const [delivered, setDelivered] = useState<Delivered>(new Map());
  const [reported, setReported] = useState<Reported[]>([]);
  const { id, ...attributes } = visitor.user;
  const [ownTop = "", feed = ""] = demo.placements;
  const asked = useSearchParams().get("placement");
  // The feed is on the screen already.
  const top = asked && asked !== feed ? asked : ownTop;

  function hear(event: CardstockEvent): void {
    const delivery = [...delivered.values()]
      .flat()
      .find(({ token }) => "token" in event && token === event.token);
    const campaign = placements.flatMap(({ live }) => live).find((each) => each.id === delivery?.campaign);
    setReported((earlier) => [{ event, campaign: campaign?.name }, ...earlier].slice(0, KEPT_ENTRIES));
  }

  const slot = (name: string, limit: number): ReactNode => (
    <Slot
      name={name}
      limit={limit}
      record={placements.find(({ key }) => key === name)}
      isHeldOut={Boolean(delivered.get(name)?.length)}
      onDeliver={(deliveries: Delivery[]) =>
        setDelivered((earlier) => new Map(earlier).set(name, deliveries))
      }
    />
  );
  return (
    <CardstockProvider
      url={location.origin}
      clientKey={demo.clientKey}
      user={{ id: toText(id), attributes, signature: own(demo.signatures, String(id)) }}
      data={visitor.data}
      host={visitor.host}
      locale={visitor.locale || undefined}
      schemaVersion={visitor.schemaVersion}
      theme={theme}
      components={COMPONENTS}
      onEvent={hear}
      {...log.handlers}
    >
      <main className="flex flex-1 flex-wrap items-start justify-center-safe gap-x-10 gap-y-6 p-5">
        <div className="flex w-80 flex-col gap-4 xl:mt-10">
          <SlotsPanel
            placements={placements}
            delivered={delivered}
            top={top}
            feed={feed}
            onTopChange={(key) => history.replaceState(null, "", `?placement=${encodeURIComponent(key)}`)}
          />
          <EventsPanel reported={reported} />
          <Panel title="Custom component">
            <p className="text-sm text-muted">
              This app has one, <code className="text-ink">LoyaltyPoints</code>, with the props{" "}
              <code className="text-ink">points</code> and <code className="text-ink">goal</code>. To try it,
              add a Custom node with that name to a card.
            </p>
          </Panel>
        </div>
        <Phone theme={theme}>
          <Shop key={visit} top={slot(top, 1)} feed={slot(feed, FEED_LIMIT)} />
        </Phone>
        <div className="flex w-80 flex-col gap-4 xl:mt-10">
          <VisitorPanel visitor={visitor} onChange={setVisitor} onForget={onRefresh} />
          <TapLogPanel log={log} />
        </div>
      </main>
    </CardstockProvider>
  );
}
