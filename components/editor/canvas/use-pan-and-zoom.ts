import { useEffect, useState, type PointerEvent, type RefObject } from "react";
import { isTyping } from "../commands/focus";
import { startGesture } from "../gesture";
import { useZoom, zoomTo } from "./zoom";

interface Panning {
  /** Space is held, so that a drag pans. */
  panning: boolean;
  onPointerDownCapture: (event: PointerEvent<HTMLElement>) => void;
}

const MIDDLE_BUTTON = 1;

/** Ctrl or ⌘ with the wheel, and a pinch, zoom. Space or the middle button with a drag pans. */
export function usePanAndZoom(canvas: RefObject<HTMLElement | null>): Panning {
  const [panning, setPanning] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      // A mouse wheel reports far larger steps than a pinch does.
      const amount = Math.max(-25, Math.min(25, event.deltaY));
      zoomTo(useZoom.getState().zoom * Math.exp(-amount / 100), { x: event.clientX, y: event.clientY });
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      if (
        event.key !== " " ||
        isTyping(event.target) ||
        (event.target as Element).closest("button, [role=dialog]")
      )
        return;
      if (!canvas.current?.matches(":hover, :focus")) return;
      event.preventDefault();
      setPanning(true);
    };
    canvas.current?.addEventListener("wheel", onWheel, { signal, passive: false });
    window.addEventListener("keydown", onKeyDown, { signal });
    window.addEventListener("keyup", (event) => event.key === " " && setPanning(false), { signal });
    window.addEventListener("blur", () => setPanning(false), { signal });
    return () => listening.abort();
  }, [canvas]);

  const onPointerDownCapture = (event: PointerEvent<HTMLElement>): void => {
    if (!panning && event.button !== MIDDLE_BUTTON) return;
    const view = event.currentTarget;
    const { scrollLeft, scrollTop } = view;
    startGesture(event, { onMove: (dx, dy) => view.scrollTo(scrollLeft - dx, scrollTop - dy) });
  };
  return { panning, onPointerDownCapture };
}
