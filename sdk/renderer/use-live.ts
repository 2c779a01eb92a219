import { useLayoutEffect, useMemo, useRef, useSyncExternalStore, type RefObject } from "react";
import { isEqual } from "@/lib/card/values";
import type { DeliveredNode } from "@/lib/resolve/delivered";
import { copiesOf, type Copy } from "../runtime/copies";
import { keep, type Scope } from "../runtime/scope";
import { useHost } from "./host";
import { whenSeen } from "./seen";
import { play, playOut } from "./transition";

const NEVER = (): (() => void) => () => {};

/** Renders again only when a change of state makes `snapshot` give something else. */
export function useLive<T>(snapshot: () => T): T {
  return useSyncExternalStore(useHost().runtime?.subscribe ?? NEVER, snapshot, snapshot);
}

const outline = (copies: Copy[]): unknown[] => copies.map(({ key, tab }) => [key, tab]);

/** What a node, or each of a list of nodes, is drawn as just now. */
export function useCopies(nodes: DeliveredNode | DeliveredNode[] | undefined, scope?: Scope): Copy[] {
  const snapshot = useMemo(() => {
    let last: Copy[] | undefined;
    return () => {
      const next = [nodes ?? []].flat().flatMap((node) => copiesOf(node, scope));
      return last && isEqual(outline(last), outline(next)) ? last : (last = next);
    };
  }, [nodes, scope]);
  return useLive(snapshot);
}

/** A change of these cannot be blended, so the node plays in again. */
function contentOf(node: DeliveredNode): string {
  const { text, icon, src } = node as Partial<Record<"text" | "icon" | "src", unknown>>;
  return JSON.stringify([text, icon, src]);
}

/** Plays a node's transitions and runs its `onVisible`. The ref is for its element. */
export function usePresence(node: DeliveredNode, scope: Scope): RefObject<HTMLDivElement | null> {
  const { runtime } = useHost();
  const ref = useRef<HTMLDivElement>(null);
  const latest = useRef(node);
  const content = contentOf(node);
  useLayoutEffect(() => {
    latest.current = node;
  });
  useLayoutEffect(() => {
    if (ref.current) play(ref.current, latest.current.style?.transition);
  }, [content]);
  useLayoutEffect(() => {
    const element = ref.current;
    return () => void (element && playOut(element, latest.current.style?.transition));
  }, []);
  useLayoutEffect(() => {
    const element = ref.current;
    const { id, onVisible, visibility } = latest.current;
    if (!element || !onVisible) return undefined;
    const once = keep(scope, "seen", latest.current, () => ({ done: false }));
    return whenSeen(element, visibility, () => {
      if (once.done) return;
      once.done = true;
      runtime?.run(onVisible, { trigger: "seen", scope, node: id, element });
    });
  }, [runtime, scope]);
  return ref;
}
