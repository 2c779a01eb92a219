import { useEffect, useRef, useState, type CSSProperties, type PointerEvent, type ReactNode } from "react";
import { box, type ViewProps } from "../box";
import { CELL } from "../layout";
import { useReducedMotion } from "../preferences";
import { tapProps } from "../press";
import { followSwipe } from "../swipe";
import { columnCss, usePages, type Pages } from "./pages";

/** A swipe this long turns the page. */
const TURN = 40;

const DOT: CSSProperties = {
  display: "grid",
  placeItems: "center",
  width: 24,
  height: 24,
  cursor: "pointer",
};

function dots({ pages, current, turnTo, turnByKey }: Pages, runs: boolean): ReactNode {
  return (
    <div
      style={{ display: "flex", flexWrap: "wrap", justifyContent: "center", flex: "none" }}
      onKeyDown={(event) => {
        const index = turnByKey(event);
        if (index !== undefined) (event.currentTarget.children[index] as HTMLElement).focus();
      }}
    >
      {pages.map(({ key, node }, index) => (
        <span
          key={key}
          data-turns-to={node.id}
          style={DOT}
          {...(runs
            ? {
                ...tapProps(() => turnTo(index)),
                role: "button",
                tabIndex: index === current ? 0 : -1,
                "aria-label": `${index + 1} / ${pages.length}`,
                "aria-current": index === current,
              }
            : { onClick: () => turnTo(index) })}
        >
          <span
            style={{
              width: index === current ? 16 : 7,
              height: 7,
              borderRadius: 4,
              background: "currentColor",
              opacity: index === current ? 0.9 : 0.3,
            }}
          />
        </span>
      ))}
    </div>
  );
}

/** Turns the page after a while, unless someone is pointing at the carousel or using it from the keyboard. */
function useAutoplay(seconds: number | undefined, state: Pages): void {
  const latest = useRef(state);
  // A page that was turned to by hand gets its full time.
  const { current: shown } = state;
  useEffect(() => {
    latest.current = state;
  });
  useEffect(() => {
    if (!seconds) return undefined;
    const timer = setInterval(() => {
      const { track, pages, current, turnTo } = latest.current;
      const whole = track.current?.parentElement;
      // On a touch screen, whatever was touched last stays hovered.
      const pointed = matchMedia("(hover: hover)").matches && whole?.matches(":hover");
      if (!document.hidden && !pointed && !whole?.querySelector(":focus-visible"))
        turnTo((current + 1) % pages.length);
    }, seconds * 1000);
    return () => clearInterval(timer);
  }, [seconds, shown]);
}

export function Carousel(props: ViewProps<"carousel">): ReactNode {
  const { node, host, Child } = props;
  const state = usePages(props);
  const { pages, current, turnTo, turnByKey, track, parent, pageCss } = state;
  const [drag, setDrag] = useState<number>();
  const calm = useReducedMotion();
  const runs = Boolean(host.runtime);
  const forward = host.rtl ? -1 : 1;
  const gap = node.style?.gap ?? 0;
  useAutoplay(runs && !calm && drag === undefined ? node.autoplay : undefined, state);

  const pageBeyond = (distance: number): number => current - Math.sign(distance) * forward;
  const onPointerDown = (event: PointerEvent<HTMLElement>): void =>
    followSwipe(event, false, {
      // Past the first or the last page it gives only a little.
      move: (distance) => setDrag(pages[pageBeyond(distance)] ? distance : distance / 4),
      end(distance) {
        setDrag(undefined);
        if (Math.abs(distance) >= TURN) turnTo(pageBeyond(distance));
      },
    });
  const position = (index: number): CSSProperties =>
    runs
      ? {
          translate: `calc(${(index - current) * forward} * (100% + ${gap}px) + ${drag ?? 0}px)`,
          transition: calm || drag !== undefined ? undefined : "translate 300ms ease-out",
        }
      : { visibility: index === current ? undefined : "hidden" };

  return box(
    props,
    columnCss(gap),
    <>
      <div
        ref={track}
        data-track=""
        style={{
          ...CELL,
          flex: "1 1 auto",
          minHeight: 0,
          overflowX: "clip",
          touchAction: "pan-y pinch-zoom",
          userSelect: "none",
        }}
        {...(runs && {
          role: "group",
          "aria-roledescription": "carousel",
          tabIndex: 0,
          onPointerDown,
          onKeyDown: (event) => event.target === event.currentTarget && turnByKey(event),
        })}
      >
        {pages.map((page, index) => (
          <div
            key={page.key}
            data-page=""
            inert={index !== current}
            style={{ ...pageCss, ...position(index) }}
          >
            <Child node={page.node} scope={page.scope} {...parent} />
          </div>
        ))}
      </div>
      {!node.hideDots && pages.length > 1 && dots(state, runs)}
    </>,
  );
}
