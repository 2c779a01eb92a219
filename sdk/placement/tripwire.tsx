import { useEffect, useRef, type CSSProperties, type ReactNode } from "react";
import { whenSeen } from "../renderer/seen";

/** It takes no room. It lies just above the slot, so that rounding cannot hide an empty one at the foot of a page. */
const LINE: CSSProperties = { height: 1, marginTop: -1, flex: "none", pointerEvents: "none" };

/** Tells when a slot's top edge comes into view. That is the one thing that is the same whatever the slot holds. */
export function Tripwire({ onSeen }: { onSeen: () => void }): ReactNode {
  const line = useRef<HTMLDivElement>(null);
  const latest = useRef(onSeen);
  useEffect(() => {
    latest.current = onSeen;
  });
  useEffect(
    () => (line.current ? whenSeen(line.current, { share: 0 }, () => latest.current()) : undefined),
    [],
  );
  return <div ref={line} style={LINE} />;
}
