import { useState, type PointerEvent as ReactPointerEvent } from "react";
import type { Operation } from "@/lib/edit/operation";
import { gestureKey, startGesture } from "../gesture";
import { useEditorStore } from "../store/context";
import { useZoom } from "./zoom";

/** Turns the pointer's travel, in the card's own pixels towards its end and its bottom, into edits. */
export type Edits = (dx: number, dy: number, event: PointerEvent) => Operation[];

/** A tremor during a click is no drag. */
const SLOP = 2;

/** A drag on a handle: one undo step, which Escape takes back. Also says which handle is being dragged. */
export function useEditGesture(
  mirrored: boolean,
): [held: string | undefined, start: (handle: string, press: ReactPointerEvent, edits: Edits) => void] {
  const store = useEditorStore();
  const [held, setHeld] = useState<string>();
  const start = (handle: string, press: ReactPointerEvent, edits: Edits): void => {
    if (press.button !== 0) return;
    const key = gestureKey();
    const { zoom } = useZoom.getState();
    let moved = false;
    setHeld(handle);
    startGesture(press, {
      onMove(dx, dy, event) {
        moved ||= Math.hypot(dx, dy) > SLOP;
        if (moved)
          store.getState().edit(edits((mirrored ? -dx : dx) / zoom, dy / zoom, event), { group: { key } });
      },
      onCancel: () => store.getState().cancel(key),
      onEnd: () => setHeld(undefined),
    });
  };
  return [held, start];
}
