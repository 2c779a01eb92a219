import type { DeliveredNode } from "@/lib/resolve/delivered";

/** Calls `seen` when enough of an element has been in view for long enough. Returns a function that stops looking. */
export function whenSeen(
  element: Element,
  { share = 0.5, seconds = 0 }: DeliveredNode["visibility"] = {},
  seen: () => void,
): () => void {
  // Rounding can keep an element that is wholly in view just under 1.
  const threshold = Math.min(share, 0.99);
  let inView = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const update = (): void => {
    clearTimeout(timer);
    if (inView && !document.hidden) timer = setTimeout(seen, seconds * 1000);
  };
  const observer = new IntersectionObserver(
    (entries) => {
      const last = entries.at(-1);
      inView = Boolean(last?.isIntersecting && last.intersectionRatio >= threshold);
      update();
    },
    { threshold },
  );
  observer.observe(element);
  document.addEventListener("visibilitychange", update);
  return () => {
    clearTimeout(timer);
    observer.disconnect();
    document.removeEventListener("visibilitychange", update);
  };
}
