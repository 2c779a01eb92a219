import type { DOMAttributes, KeyboardEvent, SyntheticEvent } from "react";

const HOLD_MS = 500;
/** A pointer that has moved further than this is scrolling or swiping. */
export const SLOP = 8;

type Press = (element: Element) => void;
type PressProps = DOMAttributes<HTMLElement> & { tabIndex: number };

const isActivation = (event: KeyboardEvent): boolean =>
  event.target === event.currentTarget && (event.key === "Enter" || event.key === " ");

/** Makes an element answer to a tap, Enter and Space. The innermost one takes the tap. */
export function tapProps(tap: Press): PressProps {
  const onClick = (event: SyntheticEvent): void => {
    event.stopPropagation();
    tap(event.currentTarget);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isActivation(event)) return;
    event.preventDefault();
    if (!event.repeat) onClick(event);
  };
  return { tabIndex: 0, onClick, onKeyDown };
}

/** Listens on the window, ahead of the page, until the signal ends it. */
export function listen<T extends keyof WindowEventMap>(
  types: T[],
  signal: AbortSignal,
  listener: (event: WindowEventMap[T]) => void,
): void {
  for (const type of types) addEventListener(type, listener, { capture: true, signal });
}

/** The click that ends a swipe or a long press is not a tap. */
export function swallowClick(): void {
  const waiting = new AbortController();
  listen(["pointerdown", "click"], waiting.signal, (event) => {
    waiting.abort();
    // A click that no pointer made comes from a screen reader.
    if (event.type === "click" && event.detail > 0) event.stopPropagation();
  });
}

// Only one press is under way at a time, so nodes need no state of their own for it.
let press: { start: Event; held: boolean; over: AbortController } | undefined;

function begin(event: SyntheticEvent, hold: Press): AbortController {
  const element = event.currentTarget;
  const over = new AbortController();
  const mine = { start: event.nativeEvent, held: false, over };
  const timer = setTimeout(() => {
    if (mine.held || !element.isConnected) return;
    mine.held = true;
    if (mine.start.type === "pointerdown") swallowClick();
    hold(element);
  }, HOLD_MS);
  over.signal.addEventListener("abort", () => clearTimeout(timer));
  press?.over.abort();
  press = mine;
  return over;
}

/** Adds a long press: holding a pointer, Enter or Space, or asking for the context menu. No tap follows it. */
export function holdProps(hold: Press, tap: Press | undefined): PressProps {
  return {
    tabIndex: 0,
    onClick: tap && tapProps(tap).onClick,
    onPointerDown(down) {
      // A node inside this one has taken the press already.
      if (down.button !== 0 || press?.start === down.nativeEvent) return;
      const over = begin(down, hold);
      listen(["pointermove", "pointerup", "pointercancel"], over.signal, ({ type, clientX, clientY }) => {
        if (type !== "pointermove" || Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLOP)
          over.abort();
      });
    },
    onKeyDown(event) {
      if (!isActivation(event)) return;
      event.preventDefault();
      if (event.repeat) return;
      const element = event.currentTarget;
      const over = begin(event, hold);
      listen(["keyup", "blur"], over.signal, ({ type }) => {
        over.abort();
        if (type === "keyup" && !press?.held) tap?.(element);
      });
    },
    onContextMenu(event) {
      event.preventDefault();
      event.stopPropagation();
      // Android asks for the menu in the middle of a long press.
      const current = press?.over.signal.aborted ? undefined : press;
      if (current?.held) return;
      if (current) current.held = true;
      swallowClick();
      hold(event.currentTarget);
    },
  };
}
