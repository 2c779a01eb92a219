import { useLayoutEffect, useRef, type CSSProperties, type PointerEvent, type ReactNode } from "react";
import { listen } from "../../renderer/press";
import { followSwipe } from "../../renderer/swipe";
import { ancestry, focusOn, hasFocus, tabbablesIn } from "../dom";
import { flowOf, say } from "../flow";
import { claim, isEscape } from "../form/keys";
import { onlyHere } from "../icons";
import { close, type Entry } from "./stack";

const SWIPED_AWAY = 80;

/** A device's frame grows with its card, so the panel keeps to the part of it that is in view. */
function fitToView(layer: HTMLElement): void {
  const { top, bottom, height } = layer.getBoundingClientRect();
  const views = ancestry(layer.parentElement)
    .filter((element) => getComputedStyle(element).overflowY === "auto")
    .map((element) => element.getBoundingClientRect());
  const above = Math.max(0, ...views.map((view) => view.top)) - top;
  const below = bottom - Math.min(innerHeight, ...views.map((view) => view.bottom));
  const [over, under] = [above, below].map((hidden) => (Math.max(0, hidden) * layer.offsetHeight) / height);
  if (above + below < height) layer.style.paddingBlock = `${over}px ${under}px`;
}

/** The first thing that a screen says names it. */
function titleOf(element: Element): string | undefined {
  return element.querySelector("[role=heading],[data-lines],.cs-label")?.textContent ?? undefined;
}

interface OverlayProps {
  /** The lowest entry in it. */
  entry: Entry;
  /** Something lies over it. */
  covered?: boolean;
  label?: string;
  style?: CSSProperties;
  children: ReactNode;
}

/**
 * A sheet, a dialog or a drawer, in the browser's top layer. A modal `<dialog>` would put the card's own menus out of
 * reach, and in a frame the page around it too.
 */
export function Overlay({ entry, covered, label, style, children }: OverlayProps): ReactNode {
  const layer = useRef<HTMLDivElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const flow = flowOf(entry.scope);
  const framed = Boolean(flow.handlers().framed);
  const shut = (): void => close(flow, entry);

  useLayoutEffect(() => {
    if (!layer.current || !panel.current) return;
    if (framed) fitToView(layer.current);
    else layer.current.showPopover?.();
    if (!hasFocus(panel.current)) focusOn(panel.current);
  }, [framed]);
  useLayoutEffect(() => {
    panel.current?.setAttribute("aria-label", label ?? titleOf(panel.current) ?? say(entry.scope, "Dialog"));
  });
  useLayoutEffect(() => {
    if (covered) return undefined;
    const open = new AbortController();
    // The focus falls to the page when what had it goes.
    listen(["keydown"], open.signal, ({ target, key }) => {
      if (target !== document.body) return;
      if (key === "Escape") close(flow, flow.stack.at(-1));
      else focusOn(panel.current);
    });
    const holdPage = (event: Event): unknown => event.target === layer.current && event.preventDefault();
    for (const type of framed ? [] : ["wheel", "touchmove"])
      layer.current?.addEventListener(type, holdPage, { signal: open.signal, passive: false });
    return () => open.abort();
  }, [flow, covered, framed]);

  const guard = (index: number): ReactNode => (
    <span
      tabIndex={0}
      onFocus={() => panel.current && (tabbablesIn(panel.current).at(index) ?? panel.current).focus()}
    />
  );
  function drag(event: PointerEvent<HTMLElement>): void {
    const move = (distance: number): void =>
      panel.current?.style.setProperty("translate", `0 ${Math.max(0, distance)}px`);
    followSwipe(event, true, { move, end: (distance) => (distance > SWIPED_AWAY ? shut() : move(0)) });
  }
  return (
    <div
      ref={layer}
      className="cs-layer"
      popover={framed ? undefined : "manual"}
      inert={covered}
      // The second half of the double tap that opened it lands here too.
      onClick={(event) => {
        event.stopPropagation();
        if (event.target === event.currentTarget && event.detail < 2) shut();
      }}
      onKeyDown={(event) => {
        if (!isEscape(event)) return;
        claim(event);
        close(flow, flow.stack.at(-1));
      }}
    >
      {guard(-1)}
      <div
        ref={panel}
        role="dialog"
        aria-modal={!framed}
        tabIndex={-1}
        className={`cs-panel cs-${entry.as}`}
        style={style}
      >
        <div data-scrolls="">{children}</div>
        {entry.as === "sheet" && (
          <button
            type="button"
            className="cs-button"
            aria-label={say(entry.scope, "Close")}
            onPointerDown={drag}
            onClick={onlyHere(shut)}
          />
        )}
      </div>
      {guard(0)}
    </div>
  );
}
