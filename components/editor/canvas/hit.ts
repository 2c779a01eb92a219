import type { CardNode } from "@/lib/card/card";
import { placeOf, type Place } from "@/lib/edit/locate";

/** A node of the card, and one of its drawings. A node that repeats has several. */
export interface Hit {
  place: Place;
  element: HTMLElement;
}

const around = (element: Element | null): HTMLElement | null =>
  element?.closest<HTMLElement>("[data-node-id]") ?? null;

/** The card's nodes that are drawn around an element, innermost first. The insides of a block are not the card's. */
export function hitsAt(root: CardNode, target: EventTarget | null): Hit[] {
  let hits: Hit[] = [];
  const start = target instanceof Element ? target : null;
  for (let element = around(start); element; element = around(element.parentElement)) {
    const place = placeOf(root, element.dataset.nodeId);
    if (!place || place.node.type === "block") hits = [];
    if (place) hits.push({ place, element });
  }
  return hits;
}

/** The dot or tab under the pointer. */
export function pageMarkAt(target: EventTarget | null): HTMLElement | null {
  return target instanceof Element ? target.closest<HTMLElement>("[data-turns-to]") : null;
}

/** The node that a press on the canvas means. Any copy means its node, and a dot or a tab its page. */
export function nodeIdAt(root: CardNode, target: EventTarget | null): string | undefined {
  const node = hitsAt(root, target)[0]?.place.node;
  const page = node?.children && placeOf(root, pageMarkAt(target)?.dataset.turnsTo)?.node;
  return (page ?? node)?.id;
}
