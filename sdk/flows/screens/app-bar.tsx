import { useEffect, useRef, useState, type CSSProperties, type ReactNode } from "react";
import { box, childrenOf, running, type ViewProps } from "../../renderer/box";
import { asParent, flowCss } from "../../renderer/layout";
import { useLive } from "../../renderer/use-live";
import { watchNear } from "../dom";
import { flowOf, say } from "../flow";
import { IconButton } from "../icons";
import { close, screenAround } from "./stack";

const HEIGHT = 56;
const LARGE_TITLE = 48;

const ONE_LINE: CSSProperties = {
  minWidth: 0,
  overflow: "hidden",
  textOverflow: "ellipsis",
  whiteSpace: "nowrap",
};
const LARGE: CSSProperties = {
  ...ONE_LINE,
  height: LARGE_TITLE,
  padding: "0 16px",
  fontSize: "1.87em",
  fontWeight: 700,
};

/** It collapses without changing its size: the large title scrolls away under the row, which sticks. */
export function AppBar(props: ViewProps<"appBar">): ReactNode {
  const { node, scope, host, sizes } = props;
  const { text, collapsing, items = [], style } = node;
  const marker = useRef<HTMLSpanElement>(null);
  const [collapsed, setCollapsed] = useState(false);
  const runs = Boolean(host.runtime);
  useEffect(
    () => (marker.current && runs ? watchNear(marker.current, 0, (near) => setCollapsed(!near)) : undefined),
    [collapsing, runs],
  );
  const screen = scope && screenAround(scope);
  const leads = useLive(() =>
    screen && flowOf(screen.scope).stack.indexOf(screen) > 0 ? screen : undefined,
  );
  const heading = runs && text ? { role: "heading", "aria-level": 2 } : undefined;
  const stuck = (top: number): CSSProperties => (runs ? { position: "sticky", top } : {});
  const row: CSSProperties = {
    ...flowCss("row", { ...style, wrap: false }),
    ...stuck(0),
    flex: "1 0 auto",
    minHeight: HEIGHT,
    paddingInline: `${leads ? 6 : 16}px ${items.length > 0 ? 6 : 10}px`,
    background: collapsing ? "inherit" : undefined,
  };
  const title: CSSProperties = { ...ONE_LINE, flex: "1 1 auto", fontSize: "1.14em", fontWeight: 600 };
  return box(
    props,
    {
      display: "flex",
      flexDirection: "column",
      zIndex: runs ? 2 : undefined,
      ...stuck(collapsing ? -LARGE_TITLE : 0),
    },
    <>
      <div data-track="" style={row}>
        {leads && (
          <IconButton
            name={leads.as === "push" ? "back" : "close"}
            label={say(scope, leads.as === "push" ? "Back" : "Close")}
            onTap={() => close(flowOf(leads.scope), leads)}
          />
        )}
        <div
          {...(collapsing ? { "aria-hidden": true } : heading)}
          style={{ ...title, opacity: collapsing && !collapsed ? 0 : 1, transition: "opacity .15s" }}
        >
          {text}
        </div>
        {childrenOf(props, asParent(node, "row", sizes))}
        {items.length > 0 && (
          <span inert={!runs}>
            <IconButton
              name="more"
              label={say(scope, "More")}
              onTap={running(props, [{ type: "menu", items }], "tap")}
            />
          </span>
        )}
      </div>
      {collapsing && (
        <>
          <div {...heading} style={LARGE}>
            {text}
          </div>
          <span ref={marker} style={{ position: "absolute", top: LARGE_TITLE * 0.6, width: 1, height: 1 }} />
        </>
      )}
    </>,
    // The style sheet keeps its parent's border above it.
    { className: "cs-bar" },
  );
}
