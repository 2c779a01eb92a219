import type { CSSProperties, PointerEvent, ReactNode } from "react";
import { box, childrenOf, type ViewProps } from "../box";
import { asParent, CELL, flowCss, paddingCss } from "../layout";
import { followSwipe } from "../swipe";

/** A finger scrolls by itself. A mouse may have no wheel that goes sideways, so it can drag. */
function dragToScroll(event: PointerEvent<HTMLElement>, vertical: boolean): void {
  if (event.pointerType !== "mouse") return;
  const track = event.currentTarget;
  const side = vertical ? "scrollTop" : "scrollLeft";
  const [from, snap] = [track[side], track.style.scrollSnapType];
  followSwipe(event, vertical, {
    move(distance) {
      track.style.scrollSnapType = "";
      track[side] = from - distance;
    },
    end: () => (track.style.scrollSnapType = snap),
  });
}

export function scrollerView(props: ViewProps<"scroller">): ReactNode {
  const { node, sizes, host } = props;
  const { vertical = false, snap, style = {} } = node;
  const flow = vertical ? "column" : "row";
  // The padding scrolls with the children, so that they run to the edge.
  const padding = paddingCss(style);
  const css: CSSProperties = {
    ...flowCss(flow, { ...style, wrap: false }),
    ...padding,
    scrollPaddingBlock: padding.paddingBlock,
    scrollPaddingInline: padding.paddingInline,
    // In a picture only a script scrolls it.
    overflow: !host.runtime ? "hidden" : vertical ? "hidden auto" : "auto hidden",
    scrollSnapType: snap && host.runtime ? `${vertical ? "y" : "x"} mandatory` : undefined,
    scrollbarWidth: "none",
    userSelect: "none",
    outlineOffset: -2,
  };
  // Children that overflow a centred line could not be scrolled back to.
  if (style.justify === "center" || style.justify === "end")
    css.justifyContent = `safe ${css.justifyContent}`;
  return box(
    props,
    { ...CELL, paddingBlock: 0, paddingInline: 0 },
    <div
      data-track=""
      style={css}
      {...(host.runtime && {
        role: "group",
        "aria-label": node.label,
        tabIndex: 0,
        onPointerDown: (event) => dragToScroll(event, vertical),
      })}
    >
      {childrenOf(props, { ...asParent(node, flow, sizes), scrolls: snap ? "snapping" : "freely" })}
    </div>,
  );
}
