import { startTransition, useEffect, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import type { Theme } from "@/lib/card/color";
import type { DeliveredCard } from "@/lib/resolve/delivered";
import { CardView, loadFlows } from "@/sdk";
import { briefly } from "./pace";

/** A copy of the card that nobody sees. It stays between checks, so that an edit redraws only what it changed. */
export interface Stage {
  /** Stands for the placement. Set its width. */
  element: HTMLElement;
  /** Resolves once the card is drawn. */
  show(card: DeliveredCard): Promise<void>;
  /** Resolves once its pictures and fonts are there, or are not worth waiting for. */
  loaded(): Promise<unknown>;
  remove(): void;
}

function Drawn({ onDrawn, children }: { onDrawn: () => void; children: ReactNode }): ReactNode {
  useEffect(onDrawn);
  return children;
}

export function createStage(theme: Theme): Stage {
  const host = document.body.appendChild(document.createElement("div"));
  host.inert = true;
  host.style.cssText = "position: fixed; top: 0; left: 0; contain: strict; visibility: hidden";
  // A closed shadow root keeps the copy out of the page's own queries, and of find in page.
  const element = host.attachShadow({ mode: "closed" }).appendChild(document.createElement("div"));
  element.style.width = "360px";
  let fail: (error: unknown) => void = () => {};
  const root = createRoot(element, { onUncaughtError: (error) => fail(error) });
  const awaited = new WeakMap<HTMLImageElement, string>();

  async function loaded(): Promise<unknown> {
    const pending = [...element.querySelectorAll("img")].filter(
      (image) => !image.complete && awaited.get(image) !== image.src,
    );
    await Promise.allSettled(pending.map((image) => briefly(image.decode())));
    for (const image of pending) awaited.set(image, image.src);
    // Only laying the text out makes the browser fetch its fonts.
    element.getBoundingClientRect();
    return document.fonts.status === "loading" && briefly(document.fonts.ready);
  }

  return {
    element,
    loaded,
    async show(card) {
      if (card.schemaVersion > 2) await loadFlows();
      return new Promise<void>((resolve, reject) => {
        fail = reject;
        // React draws a transition in slices.
        startTransition(() =>
          root.render(
            <Drawn onDrawn={resolve}>
              <CardView card={card} theme={theme} still />
            </Drawn>,
          ),
        );
      });
    },
    remove() {
      host.remove();
      // React cannot unmount one root while it is committing another.
      queueMicrotask(() => root.unmount());
    },
  };
}
