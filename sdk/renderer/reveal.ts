export const REVEAL = "cardstock:reveal";

/** A carousel that turns a page puts itself here, since the page is still on its way in. */
export type RevealEvent = CustomEvent<{ settled: Element }>;

/** Turns every carousel and tabs around an element to the page that holds it. Returns what to scroll to. */
export function reveal(element: Element): Element {
  const detail = { settled: element };
  element.dispatchEvent(new CustomEvent(REVEAL, { bubbles: true, detail }));
  return detail.settled;
}

/** The drawing of a node that is nearest to `from`, so that a row's action means that row's copy. */
export function nearest(id: string, from: Element | undefined, surface: Element): Element {
  const selector = `[data-node-id="${CSS.escape(id)}"]`;
  for (
    let around: Element | null = from?.isConnected ? from : surface;
    around;
    around = around.parentElement
  ) {
    const found = around.matches(selector) ? around : around.querySelector(selector);
    if (found) return found;
    if (around === surface) break;
  }
  throw new Error(`The node “${id}” is not being shown.`);
}
