import type { PointerEvent } from "react";
import { listen, SLOP, swallowClick } from "./press";

interface Swipe {
  /** The distance so far, in the card's own pixels. */
  move(distance: number): void;
  /** With no distance where the browser took the gesture over. */
  end(distance: number): void;
}

let claimed: Event | undefined;

/** Follows a pointer once it has set off along an axis. Of two that nest, the innermost gets it. */
export function followSwipe(down: PointerEvent<HTMLElement>, vertical: boolean, { move, end }: Swipe): void {
  if (down.button !== 0 || !down.isPrimary || claimed === down.nativeEvent) return;
  claimed = down.nativeEvent;
  const scale = down.currentTarget.getBoundingClientRect().width / down.currentTarget.offsetWidth;
  const over = new AbortController();
  let swiping = false;
  listen(["pointermove", "pointerup", "pointercancel"], over.signal, (event) => {
    if (event.pointerId !== down.pointerId) return;
    const [x, y] = [event.clientX - down.clientX, event.clientY - down.clientY];
    const [along, across] = vertical ? [y, x] : [x, y];
    if (event.type === "pointermove") {
      swiping ||= Math.abs(along) > Math.max(SLOP, Math.abs(across));
      if (swiping) move(along / scale);
      return;
    }
    over.abort();
    if (!swiping) return;
    swallowClick();
    end(event.type === "pointerup" ? along / scale : 0);
  });
}
