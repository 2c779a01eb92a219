import { lazy, Suspense, useMemo, useState, type CSSProperties, type ReactNode } from "react";
import { reportSkipped } from "../runtime/handlers";
import { useFonts } from "./fonts";
import { Guard } from "./guard";
import { HostContext, type Flows, type Host } from "./host";
import { PLACEMENT } from "./layout";
import { NodeView } from "./node-view";
import type { CardViewProps } from "./options";
import { Popups } from "./popups";
import { useTheme } from "./preferences";
import { useRuntime } from "./use-runtime";

const NO_COMPONENTS = {};

/** Only the font family comes from the page, so that a card without one matches its app. */
const SURFACE: CSSProperties = {
  display: "flex",
  flexDirection: "column",
  alignItems: "flex-start",
  fontSize: 15,
  fontWeight: 400,
  fontStyle: "normal",
  lineHeight: 1.3,
  letterSpacing: "normal",
  wordSpacing: "normal",
  textAlign: "start",
  textIndent: 0,
  textTransform: "none",
  whiteSpace: "pre-wrap",
  overflowWrap: "break-word",
  isolation: "isolate",
};

let loaded: Flows | undefined;

/** Fetches the part of the SDK that cards of schema version 3 need. A card that needs it does so by itself. */
export async function loadFlows(): Promise<void> {
  loaded ??= (await import("../flows")).flows;
}

// A server cannot wait in the middle of a page, and its download costs nothing.
if (typeof document === "undefined") loadFlows().catch(() => {});

/** Draws a delivered card. The canvas, thumbnails and apps all use it. */
export function CardView(props: CardViewProps): ReactNode {
  return props.card.schemaVersion > 2 ? <WithFlows {...props} /> : <Card {...props} />;
}

function WithFlows(props: CardViewProps): ReactNode {
  const [View] = useState(() => (loaded ? Card : lazy(() => loadFlows().then(() => ({ default: Card })))));
  const fail = (cause: unknown): void =>
    reportSkipped(props, { message: "The card could not be drawn.", cause });
  return (
    <Guard given={props.card} onError={props.onFail ?? fail}>
      <Suspense>
        <View {...props} />
      </Suspense>
    </Guard>
  );
}

function Card({
  card,
  root = card.root,
  still,
  memoryKey,
  theme: choice = "auto",
  components = NO_COMPONENTS,
  ...options
}: CardViewProps): ReactNode {
  const theme = useTheme(choice);
  const flows = card.schemaVersion > 2 ? loaded : undefined;
  useFonts(card.fonts);
  const { runtime, surface, popups, latest } = useRuntime(
    still ? undefined : card,
    memoryKey,
    options,
    flows,
  );
  const rtl = card.direction === "rtl";
  const locale = card.client?.locale;
  const host = useMemo<Host>(
    () => ({
      theme,
      components,
      rtl,
      locale,
      runtime,
      flows,
      report: (skipped) => reportSkipped(latest.current, skipped),
    }),
    [theme, components, rtl, locale, runtime, flows, latest],
  );
  return (
    <HostContext.Provider value={host}>
      <div ref={surface} data-cardstock={theme} dir={rtl ? "rtl" : "ltr"} style={SURFACE}>
        {flows ? <flows.Root root={root} /> : <NodeView node={root} scope={runtime?.scope} {...PLACEMENT} />}
        {runtime && (card.schemaVersion > 1 || root !== card.root) && <Popups ref={popups} />}
      </div>
    </HostContext.Provider>
  );
}
