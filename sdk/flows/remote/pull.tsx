import { useEffect, useRef, useState, type ReactNode } from "react";
import { listen, SLOP, swallowClick } from "../../renderer/press";
import { ancestry } from "../dom";
import { say } from "../flow";
import { onlyHere } from "../icons";
import { load, type Remote } from "./remote";

const FAR_ENOUGH = 72;

interface Point {
  clientX: number;
  clientY: number;
}

/** Whether the nearest thing that can scroll is at its top. */
function isAtTop({ target }: Event): boolean {
  const scrolls = (element: Element): boolean =>
    element.scrollTop > 0 || /auto|scroll/.test(getComputedStyle(element).overflowY);
  const scroller = ancestry(target as Element).find(scrolls);
  return !(target as Element).closest("input,textarea,select") && (scroller?.scrollTop ?? 0) <= 0;
}

/** Follows a finger or a mouse that sets off downwards with nothing left to scroll. `pull` gets 0 when it lets go. */
function watchPull(element: HTMLElement, pull: (distance: number) => void, release: () => void): () => void {
  let from: Point | undefined;
  let distance = 0;
  function move(event: Event, to: Point | undefined): void {
    if (!from || !to) return;
    const [across, down] = [Math.abs(to.clientX - from.clientX), to.clientY - from.clientY];
    if (distance === 0 && down <= across) return void (Math.hypot(across, down) > SLOP && (from = undefined));
    // Otherwise the browser would reload the page, or select the text.
    if (event.cancelable) event.preventDefault();
    if (event.type === "mousemove") getSelection()?.removeAllRanges();
    pull((distance = Math.max(down, 1)));
  }
  function end({ type }: Event): void {
    if (distance > SLOP && type === "mouseup") swallowClick();
    if (distance >= FAR_ENOUGH && type !== "touchcancel") release();
    if (distance > 0) pull(0);
    [from, distance] = [undefined, 0];
  }
  const over = new AbortController();
  const { signal } = over;
  const begin = (event: Event, at: Point | undefined): void => void (from = isAtTop(event) ? at : undefined);
  element.addEventListener("touchstart", (event) => begin(event, event.touches[0]), {
    signal,
    passive: true,
  });
  element.addEventListener("touchmove", (event) => move(event, event.touches[0]), { signal, passive: false });
  element.addEventListener("mousedown", (event) => event.button === 0 && begin(event, event), { signal });
  listen(["mousemove"], signal, (event) => move(event, event));
  listen(["mouseup", "touchend", "touchcancel"], signal, end);
  return () => over.abort();
}

/** Pull to refresh, for the element that it is in. A keyboard or a screen reader gets a button. */
export function Pull({ remote }: { remote: Remote }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const [distance, setDistance] = useState(0);
  const [loading, setLoading] = useState(false);
  useEffect(() => {
    const release = (): void => {
      setLoading(true);
      void load(remote).then(() => setLoading(false));
    };
    const element = ref.current?.parentElement;
    return element ? watchPull(element, setDistance, release) : undefined;
  }, [remote]);
  const share = loading ? 1 : Math.min(distance / FAR_ENOUGH, 1);
  return (
    <div ref={ref} style={{ position: "absolute", top: 0, left: "50%", translate: "-50%", zIndex: 1 }}>
      <button
        type="button"
        className="cs-link cs-unseen"
        style={{ background: "var(--cs-panel)" }}
        onClick={onlyHere(() => load(remote))}
      >
        {say(remote.scope, "Refresh")}
      </button>
      {share > 0 && (
        <div
          className="cs-panel"
          style={{
            padding: 9,
            borderRadius: "50%",
            opacity: share,
            marginTop: share * 24,
            boxShadow: "0 2px 10px #0004",
          }}
        >
          <span
            className="cs-spinner"
            style={loading ? {} : { animation: "none", rotate: `${distance * 3}deg` }}
          />
        </div>
      )}
    </div>
  );
}
