import type { DeliveredStyle } from "@/lib/card/style";
import { prefersReducedMotion } from "./preferences";

export type Transition = DeliveredStyle["transition"];

const AWAY = { fade: {}, slide: { translate: "0 16px" }, scale: { scale: "0.8" } };

export const durationOf = (transition: Transition): number => transition?.duration ?? 200;

/** Plays a node in from its hidden look, or out to it. Nothing plays for those who prefer reduced motion. */
export function play(element: Element, transition: Transition, leaving = false): Animation | undefined {
  if (!transition || prefersReducedMotion()) return undefined;
  return element.animate([{ ...AWAY[transition.type], opacity: 0, offset: Number(leaving) }], {
    duration: durationOf(transition),
    easing: "ease-out",
    // What has left stays unseen while it is being taken away.
    ...(leaving && { fill: "forwards" }),
  });
}

/** React takes an element away at once, so a lifeless copy plays it out in its place. */
export function playOut(element: Element, transition: Transition): void {
  if (!transition || prefersReducedMotion()) return;
  const ghost = element.cloneNode(true) as HTMLElement;
  ghost.inert = true;
  for (const part of [ghost, ...ghost.querySelectorAll("[data-node-id]")])
    part.removeAttribute("data-node-id");
  element.after(ghost);
  const remove = (): void => ghost.remove();
  queueMicrotask(() => {
    // Strict mode only pretends to unmount, and a parent that went has taken the copy along.
    const animation = !element.isConnected && ghost.isConnected && play(ghost, transition, true);
    if (animation) animation.finished.then(remove, remove);
    else remove();
  });
}
