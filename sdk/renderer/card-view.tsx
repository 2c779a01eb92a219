import { useLayoutEffect, useMemo, useRef, type CSSProperties, type ReactNode } from "react";
import type { Theme } from "@/lib/card/color";
import type { DeliveredCard } from "@/lib/resolve/delivered";
import { reportSkipped, runActions, type Handlers } from "../runtime/actions";
import { useFonts } from "./fonts";
import { HostContext, type Host } from "./host";
import { PLACEMENT } from "./layout";
import { NodeView } from "./node-view";
import { useTheme } from "./theme";

export interface CardOptions extends Handlers {
  /** Default: auto, which follows the device. */
  theme?: Theme | "auto";
  /** The app's components, by the name that custom nodes use. */
  components?: Host["components"];
}

export interface CardViewProps extends CardOptions {
  card: DeliveredCard;
  /** Draws the card as a picture, with nothing to tap or focus. */
  still?: boolean;
}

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
  theme: choice = "auto",
  components = NO_COMPONENTS,
  ...handlers
}: CardViewProps): ReactNode {
  const theme = useTheme(choice);
  useFonts(card.fonts);
  // Handlers are often written inline; reading them through a ref keeps nodes from rendering again.
  const latest = useRef(handlers);
  useLayoutEffect(() => {
    latest.current = handlers;
  });
  const host = useMemo<Host>(
    () => ({
      theme,
      components,
      run: still ? undefined : (actions, node) => runActions(actions, node, latest.current),
      report: (skipped) => reportSkipped(latest.current, skipped),
    }),
    [theme, components, still],
  );
  return (
    <HostContext.Provider value={host}>
      <div data-cardstock={theme} style={SURFACE}>
        <NodeView node={card.root} {...PLACEMENT} />
      </div>
    </HostContext.Provider>
  );
}
