import { useEffect, useRef, type ReactNode } from "react";
import { pathsIn } from "@/lib/expression/tree";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import { useLive } from "../../renderer/use-live";
import { watchNear } from "../dom";
import { say } from "../flow";
import { onlyHere } from "../icons";
import { Notice } from "./notice";
import { loadNextPage, type Remote } from "./remote";

const AHEAD = 400;

/** The repeat whose end asks for the next page. It may be in a scroller, where the remote's own end is always in view. */
export function pagedList({ children = [] }: DeliveredNode): DeliveredNode | undefined {
  for (const child of children) {
    if (child.during) continue;
    if (child.repeat && pathsIn(child.repeat.each).some(([name]) => name === "result")) return child;
    const inside = !["remote", "carousel", "tabs"].includes(child.type) && pagedList(child);
    if (inside) return inside;
  }
  return undefined;
}

interface NextPageProps {
  remote: Remote;
  /** Waits for a tap, where there is no end of a list to come into view. */
  onDemand?: boolean;
  inTable?: boolean;
}

/** The foot of a list that has further pages. A page that fails is tried again from here. */
export function NextPage({ remote, onDemand, inTable }: NextPageProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const next = useLive(() => remote.next);
  const state = useLive(() => (remote.reloading ? "loading" : remote.paging));
  useEffect(() => {
    if (!ref.current || state || onDemand) return undefined;
    return watchNear(ref.current, AHEAD, (near) => near && loadNextPage(remote));
  }, [remote, next, state, onDemand]);
  if (next === undefined) return null;
  const more = (): unknown => loadNextPage(remote);
  return (
    // The page must not scroll along with this as rows come in above it, or it would load for ever.
    <div
      ref={ref}
      className="cs-notice"
      role={inTable ? "row" : undefined}
      style={{ padding: 0, overflowAnchor: "none" }}
    >
      <div role={inTable ? "cell" : undefined}>
        {onDemand && !state ? (
          <button type="button" className="cs-link" onClick={onlyHere(more)}>
            {say(remote.scope, "Show more")}
          </button>
        ) : (
          <Notice scope={remote.scope} status={state ?? "loading"} retry={more} />
        )}
      </div>
    </div>
  );
}
