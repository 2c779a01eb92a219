"use client";

import { ArrowLeft, Moon, RefreshCw, Sun } from "lucide-react";
import Link from "next/link";
import { useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import useSWR from "swr";
import type { Demo } from "@/lib/api/demo";
import type { PlacementRecord } from "@/lib/api/placements";
import type { Theme } from "@/lib/card/color";
import { toText } from "@/lib/expression/values";
import { CardstockProvider } from "@/sdk";
import { useAll } from "../shell/paging";
import { Button, buttonClass } from "../ui/button";
import { Panel } from "../ui/panel";
import { Segmented } from "../ui/segmented";
import { ErrorState, Loading } from "../ui/states";
import { LoyaltyPoints } from "./loyalty-points";
import { Phone } from "./phone";
import { Shop } from "./shop";
import { Slot } from "./slot";
import { FEED_LIMIT, SlotsPanel } from "./slots-panel";
import { TapLogPanel, useTapLog } from "./tap-log";
import { FIRST_VISITOR } from "./visitor";
import { VisitorPanel } from "./visitor-panel";

const COMPONENTS = { LoyaltyPoints };

const THEMES = [
  { value: "light", label: "Light", icon: Sun },
  { value: "dark", label: "Dark", icon: Moon },
] as const;

interface StageProps {
  demo: Demo;
  placements: PlacementRecord[];
  theme: Theme;
  /** Counts the presses of Refresh. */
  visit: number;
}

function Stage({ demo, placements, theme, visit }: StageProps): ReactNode {
  const log = useTapLog();
  const [visitor, setVisitor] = useState(FIRST_VISITOR);
  const { id, ...attributes } = visitor.user;
  const [ownTop = "", feed = ""] = demo.placements;
  const asked = useSearchParams().get("placement");
  // The feed is on the screen already.
  const top = asked && asked !== feed ? asked : ownTop;
  const slot = (name: string, limit: number): ReactNode => (
    <Slot name={name} limit={limit} record={placements.find(({ key }) => key === name)} />
  );
  return (
    <main className="flex flex-1 flex-wrap items-start justify-center-safe gap-x-10 gap-y-6 p-5">
      <div className="flex w-80 flex-col gap-4 xl:mt-10">
        <SlotsPanel
          placements={placements}
          top={top}
          feed={feed}
          onTopChange={(key) => history.replaceState(null, "", `?placement=${encodeURIComponent(key)}`)}
        />
        <Panel title="Custom component">
          <p className="text-sm text-muted">
            This app has one, <code className="text-ink">LoyaltyPoints</code>, with the props{" "}
            <code className="text-ink">points</code> and <code className="text-ink">goal</code>. To try it,
            add a Custom node with that name to a card.
          </p>
        </Panel>
      </div>
      <Phone theme={theme}>
        <CardstockProvider
          key={visit}
          url={location.origin}
          clientKey={demo.clientKey}
          user={{ id: toText(id), attributes }}
          data={visitor.data}
          host={visitor.host}
          locale={visitor.locale || undefined}
          schemaVersion={visitor.schemaVersion}
          theme={theme}
          components={COMPONENTS}
          {...log.handlers}
        >
          <Shop top={slot(top, 1)} feed={slot(feed, FEED_LIMIT)} />
        </CardstockProvider>
      </Phone>
      <div className="flex w-80 flex-col gap-4 xl:mt-10">
        <VisitorPanel visitor={visitor} onChange={setVisitor} />
        <TapLogPanel log={log} />
      </div>
    </main>
  );
}

export function DemoPage(): ReactNode {
  const [theme, setTheme] = useState<Theme>("light");
  const [visit, setVisit] = useState(0);
  const demo = useSWR<Demo, unknown>("/demo");
  const placements = useAll<PlacementRecord>("/placements");
  const error = demo.error ?? placements.error;

  function refresh(): void {
    setVisit(visit + 1);
    void demo.mutate();
    void placements.mutate();
  }

  return (
    <div className="flex min-h-dvh flex-col bg-field">
      <header className="flex min-h-14 flex-wrap items-center gap-3 border-b bg-white px-3 py-2">
        <Link href="/cards" className={buttonClass({ variant: "ghost" })}>
          <ArrowLeft size={15} />
          Studio
        </Link>
        <h1 className="border-l pl-4 text-[15px] font-semibold">Demo shop</h1>
        <p className="text-muted max-lg:hidden">
          A pretend app that shows whatever is live, through the real SDK.
        </p>
        <Segmented
          label="Theme"
          value={theme}
          choices={THEMES}
          onChange={setTheme}
          className="ml-auto h-8 w-19"
        />
        <Button icon={RefreshCw} onClick={refresh}>
          Refresh
        </Button>
      </header>
      {demo.data && placements.data ? (
        <Stage demo={demo.data} placements={placements.data} theme={theme} visit={visit} />
      ) : (
        <main className="flex flex-1">
          {error ? (
            <ErrorState title="The demo shop could not be loaded" error={error} onRetry={refresh} />
          ) : (
            <Loading label="Loading the demo shop" />
          )}
        </main>
      )}
    </div>
  );
}
