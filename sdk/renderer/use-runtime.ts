import { useLayoutEffect, useMemo, useRef, useState, type RefObject } from "react";
import type { DeliveredCard } from "@/lib/resolve/delivered";
import { createRuntime, type Runtime } from "../runtime/runtime";
import { perform } from "./effects";
import type { Flows } from "./host";
import type { RunOptions } from "./options";
import type { Popup } from "./popups";

interface Running {
  runtime?: Runtime;
  surface: RefObject<HTMLDivElement | null>;
  popups: RefObject<((popup: Popup) => void) | null>;
  latest: RefObject<RunOptions>;
}

/** Runs a card for as long as it is shown. Another card, or another user's memory, starts afresh. */
export function useRuntime(
  card: DeliveredCard | undefined,
  memoryKey: string | undefined,
  options: RunOptions,
  flows?: Flows,
): Running {
  const surface = useRef<HTMLDivElement>(null);
  const popups = useRef<(popup: Popup) => void>(null);
  // Handlers are often written inline; reading them through a ref keeps nodes from rendering again.
  const latest = useRef(options);
  const runtime = useMemo(
    () =>
      card &&
      createRuntime(card, {
        host: latest.current.host,
        storage: latest.current.storage,
        memoryKey,
        handlers: () => latest.current,
        extend: flows?.extend,
        perform: (effect, origin) =>
          perform(effect, origin, {
            // A reply's actions still run once the card has gone.
            surface: surface.current ?? document.createElement("div"),
            root: card.root,
            handlers: latest.current,
            show: (popup) => popups.current?.(popup),
          }),
      }),
    [card, memoryKey, flows],
  );
  useLayoutEffect(() => {
    latest.current = options;
    runtime?.setHost(options.host ?? {});
  });
  const [, drawVersion] = useState(0);
  useLayoutEffect(() => {
    runtime?.start();
    // Nodes subscribe only after the paint. Rendering now shows remembered values without a flash of the initial ones.
    drawVersion(runtime?.scope.shared.version ?? 0);
    return runtime?.stop;
  }, [runtime]);
  return { runtime, surface, popups, latest };
}
