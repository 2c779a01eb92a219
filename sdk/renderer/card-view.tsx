import { useMemo, type CSSProperties, type ReactNode } from "react";
import { reportSkipped } from "../runtime/handlers";
import { useFonts } from "./fonts";
import { HostContext, type Host } from "./host";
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

/** Draws a delivered card. The canvas, thumbnails and apps all use it. */
export function CardView({
  card,
  still,
  memoryKey,
  theme: choice = "auto",
  components = NO_COMPONENTS,
  ...options
}: CardViewProps): ReactNode {
  const theme = useTheme(choice);
  useFonts(card.fonts);
  const { runtime, surface, popups, latest } = useRuntime(still ? undefined : card, memoryKey, options);
  const rtl = card.direction === "rtl";
  const locale = card.client?.locale;
  const host = useMemo<Host>(
    () => ({
      theme,
      components,
      rtl,
      locale,
      runtime,
      report: (skipped) => reportSkipped(latest.current, skipped),
    }),
    [theme, components, rtl, locale, runtime, latest],
  );
  return (
    <HostContext.Provider value={host}>
      <div ref={surface} data-cardstock={theme} dir={rtl ? "rtl" : "ltr"} style={SURFACE}>
        <NodeView node={card.root} scope={runtime?.scope} {...PLACEMENT} />
        {runtime && card.schemaVersion > 1 && <Popups ref={popups} />}
      </div>
    </HostContext.Provider>
  );
}
