import type { Point } from "../canvas/dom";

const ZONE = 36;
/** Pixels a second, at the very edge. */
const TOP_SPEED = 900;
/** A drag that only passes through the zone, as every drag from the palette does, must not scroll. */
const DWELL_MS = 250;

function push(position: number, start: number, end: number): number {
  if (position < start + ZONE) return (position - start - ZONE) / ZONE;
  return position > end - ZONE ? (position - end + ZONE) / ZONE : 0;
}

/** Scrolls the panel under the pointer while the pointer rests near its edge. Returns a function that stops. */
export function startAutoScroll(pointer: () => Point): () => void {
  let previous = performance.now();
  let nearSince = Infinity;
  let request = requestAnimationFrame(function step(now) {
    const { x, y } = pointer();
    const panel = document.elementFromPoint(x, y)?.closest("[data-canvas], [data-layers]");
    const box = panel?.getBoundingClientRect();
    const [dx, dy] = box ? [push(x, box.left, box.right), push(y, box.top, box.bottom)] : [0, 0];
    nearSince = dx || dy ? Math.min(nearSince, now) : Infinity;
    const distance = (TOP_SPEED * Math.min(now - previous, 50)) / 1000;
    if (now - nearSince > DWELL_MS) panel?.scrollBy(dx * distance, dy * distance);
    previous = now;
    request = requestAnimationFrame(step);
  });
  return () => cancelAnimationFrame(request);
}
