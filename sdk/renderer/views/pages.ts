import {
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type RefObject,
} from "react";
import type { Copy } from "../../runtime/copies";
import type { ViewProps } from "../box";
import { asParent, flowCss, type Parent } from "../layout";
import { REVEAL, type RevealEvent } from "../reveal";
import { useCopies } from "../use-live";

export interface Pages {
  pages: Copy[];
  current: number;
  turnTo: (index: number) => void;
  /** For the element whose children are the pages' wrappers. */
  track: RefObject<HTMLDivElement | null>;
  /** Arrows, Home and End. It returns the page that it turned to. */
  turnByKey: (event: KeyboardEvent) => number | undefined;
  /** Each page is laid out as the only child of a column. */
  parent: Parent;
  pageCss: CSSProperties;
}

/** What a carousel and tabs have in common: the children that are shown, and which of them is the current one. */
export function usePages({ node, scope, sizes, host }: ViewProps<"carousel" | "tabs">): Pages {
  const pages = useCopies(node.children, scope);
  const track = useRef<HTMLDivElement>(null);
  const [chosen, setChosen] = useState<{ key?: string; index: number }>({ index: 0 });
  // The same page stays in view while others come and go. If it goes itself, the next takes its place.
  const found = pages.findIndex(({ key }) => key === chosen.key);
  const current = found >= 0 ? found : Math.max(0, Math.min(chosen.index, pages.length - 1));
  const turnTo = (index: number): void => {
    if (pages[index]) setChosen({ key: pages[index].key, index });
  };

  useLayoutEffect(() => {
    const element = track.current;
    const onReveal = (event: Event): void => {
      const index = [...(element?.children ?? [])].findIndex((page) => page.contains(event.target as Node));
      if (index === current) return;
      turnTo(index);
      if (element && node.type === "carousel") (event as RevealEvent).detail.settled = element;
    };
    element?.addEventListener(REVEAL, onReveal);
    return () => element?.removeEventListener(REVEAL, onReveal);
  });

  const turnByKey = (event: KeyboardEvent): number | undefined => {
    const forward = host.rtl ? -1 : 1;
    const to = { ArrowRight: current + forward, ArrowLeft: current - forward, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.defaultPrevented || pages.length === 0) return undefined;
    event.preventDefault();
    const index = (to + pages.length) % pages.length;
    turnTo(index);
    return index;
  };

  // A carousel is as high as its highest page, and the others can fill that height.
  const parent = { ...asParent(node, "column", sizes), basis: 0 };
  if (node.type === "carousel")
    parent.hugsHeight &&= pages.every(({ node: page }) => page.style?.height === "fill");
  const { align, justify } = node.style ?? {};
  const pageCss = { ...flowCss("column", { align, justify }), gridArea: "1 / 1", minWidth: 0 };
  return { pages, current, turnTo, track, turnByKey, parent, pageCss };
}

/** The box of a carousel or tabs: a column of its bar and its pages. */
export const columnCss = (gap: number | undefined): CSSProperties => ({
  display: "flex",
  flexDirection: "column",
  gap,
});
