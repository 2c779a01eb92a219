import type { PointerEvent as ReactPointerEvent } from "react";

export interface Gesture {
  /** How far the pointer is from where it went down, in screen pixels. */
  onMove(dx: number, dy: number, event: PointerEvent): void;
  /** Escape was pressed, or the browser took the pointer away. */
  onCancel?(): void;
  onEnd?(): void;
}

/** Follows a pointer from a press on a handle until it is released, wherever it goes. */
export function startGesture(press: ReactPointerEvent, { onMove, onCancel, onEnd }: Gesture): void {
  press.preventDefault();
  press.stopPropagation();
  press.currentTarget.setPointerCapture(press.pointerId);
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const { clientX, clientY } = press;
  const end = (): void => {
    listening.abort();
    onEnd?.();
  };
  const cancel = (event: Event): void => {
    event.stopPropagation();
    onCancel?.();
    end();
  };
  window.addEventListener(
    "pointermove",
    (event) => onMove(event.clientX - clientX, event.clientY - clientY, event),
    options,
  );
  window.addEventListener("pointerup", end, options);
  window.addEventListener("pointercancel", cancel, options);
  window.addEventListener("keydown", (event) => event.key === "Escape" && cancel(event), options);
}

let gestures = 0;

/** A key that makes every edit of one gesture a single undo step. */
export function gestureKey(): string {
  return `gesture-${++gestures}`;
}

let pressedAt: number | undefined;

if (typeof window !== "undefined") {
  window.addEventListener("pointerdown", () => (pressedAt = performance.now()), true);
  for (const type of ["pointerup", "pointercancel", "keydown"])
    window.addEventListener(type, () => (pressedAt = undefined), true);
}

/** When the pointer went down, while it still is. */
export function pressedSince(): number | undefined {
  return pressedAt;
}
