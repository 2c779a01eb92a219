import { useLayoutEffect, useRef, useState, type RefObject } from "react";
import type { ViewProps } from "../renderer/box";
import { REVEAL } from "../renderer/reveal";
import { flowOf } from "./flow";

export type BoxRef = RefObject<HTMLDivElement | null>;

/** A ref to a view's box, which also lets actions find `model` by the node's id. Give it to `box` as `elementRef`. */
export function useBox(
  { node: { id }, scope, elementRef }: Pick<ViewProps, "node" | "scope" | "elementRef">,
  type?: string,
  model?: object,
): BoxRef {
  const own = useRef<HTMLDivElement>(null);
  const ref = elementRef ?? own;
  useLayoutEffect(() => {
    if (!scope || !type || !model || !ref.current) return undefined;
    const entry = { type, id, model, element: ref.current };
    flowOf(scope).mounted.add(entry);
    return () => void flowOf(scope).mounted.delete(entry);
  }, [scope, type, id, model, ref]);
  return ref;
}

/** In a picture: which of the `data-aside` parts right inside an element holds the node that the canvas last revealed. */
export function useRevealed(ref: BoxRef, selector: string): string | undefined {
  const [revealed, setRevealed] = useState<string>();
  useLayoutEffect(() => {
    const surface = ref.current?.closest("[data-cardstock]");
    const onReveal = ({ target }: Event): void => {
      const parts = [...(ref.current?.querySelectorAll<HTMLElement>(selector) ?? [])];
      setRevealed(parts.find((part) => part.contains(target as Node))?.dataset.aside);
    };
    surface?.addEventListener(REVEAL, onReveal);
    return () => surface?.removeEventListener(REVEAL, onReveal);
  }, [ref, selector]);
  return revealed;
}
