import { useLayoutEffect, useState, type CSSProperties, type ReactNode } from "react";
import { box, childrenOf, type ViewProps } from "../../renderer/box";
import { asParent, flowCss, PLACEMENT } from "../../renderer/layout";
import { useLive } from "../../renderer/use-live";
import { flowOf } from "../flow";
import { useBox, useRevealed } from "../hooks";
import { Overlay } from "./overlay";
import { close } from "./stack";

const USUAL_WIDTH = 280;
const NO_ROOM: CSSProperties = { position: "absolute", top: 0, insetInlineStart: 0 };

/** Its box is the panel that slides in, as high as the screen. In its parent it takes no room. */
export function Drawer(props: ViewProps<"drawer">): ReactNode {
  const { node, scope, host } = props;
  const [self] = useState({});
  const anchor = useBox({ node, scope }, "drawer", self);
  const revealed = useRevealed(anchor, ":scope > [data-aside]") !== undefined;
  const entry = useLive(() => scope && flowOf(scope).stack.find(({ drawer }) => drawer === self));
  useLayoutEffect(() => {
    const flow = scope && flowOf(scope);
    // One that is hidden while it is open must not stay on the stack.
    return () =>
      flow &&
      close(
        flow,
        flow.stack.find(({ drawer }) => drawer === self),
      );
  }, [scope, self]);

  const atEnd = node.side === "end";
  const written = node.style?.width ?? USUAL_WIDTH;
  const place = {
    width: written === "fill" ? "100%" : written === "hug" ? "fit-content" : written,
    [atEnd ? "marginInlineStart" : "marginInlineEnd"]: "auto",
    "--cs-from": atEnd === Boolean(host.rtl) ? "-100%" : "100%",
  } as CSSProperties;
  const sizes = { width: "fill", height: "fill" } as const;
  const panel = box(
    { ...props, node: { ...node, label: undefined }, sizes, parent: PLACEMENT },
    { ...flowCss("column", node.style), flex: "1 0 auto" },
    childrenOf(props, asParent(node, "column", sizes)),
  );
  return (
    <div ref={anchor} style={NO_ROOM}>
      {entry && (
        <Overlay entry={entry} label={node.label} style={place}>
          {panel}
        </Overlay>
      )}
      {!scope && (
        <div
          data-aside="drawer"
          className="cs-layer"
          inert={!revealed}
          style={{ animation: "none", pointerEvents: "none", visibility: revealed ? undefined : "hidden" }}
        >
          <div className="cs-panel cs-drawer" style={{ ...place, animation: "none", pointerEvents: "auto" }}>
            {panel}
          </div>
        </div>
      )}
    </div>
  );
}
