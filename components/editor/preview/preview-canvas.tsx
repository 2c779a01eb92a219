import { useEffect, useRef, type ReactNode, type SyntheticEvent } from "react";
import { frameAt } from "../canvas/dom";
import { CANVAS_CLASS, Sheet } from "../canvas/sheet";
import { usePanAndZoom } from "../canvas/use-pan-and-zoom";
import { DeviceFrame } from "../devices/device-frame";
import { DivKitFrame } from "../divkit/frame";
import { useEditor, useEditorStore } from "../store/context";
import { usePreferences } from "../store/preferences";
import { RunningCard } from "./running-card";
import { forgetRemembered } from "./session";

/** The canvas in Preview. Each frame is a device of its own, with its own state. */
export default function PreviewCanvas(): ReactNode {
  const store = useEditorStore();
  const canvas = useRef<HTMLDivElement>(null);
  const { onPointerDownCapture } = usePanAndZoom(canvas);
  const frames = usePreferences((preferences) => preferences.frames);
  const restarts = useEditor((state) => state.restarts);
  useEffect(() => forgetRemembered, []);
  // The panel follows the frame that was used last.
  const follow = ({ target }: SyntheticEvent): void => {
    const activeFrame = frameAt(target)?.dataset.frame;
    if (activeFrame) store.setState({ activeFrame });
  };
  return (
    <div
      ref={canvas}
      data-canvas
      role="region"
      aria-label="Running card"
      tabIndex={0}
      onPointerDownCapture={onPointerDownCapture}
      onPointerDown={follow}
      onFocus={follow}
      className={CANVAS_CLASS}
    >
      <Sheet>
        {frames.map((frame) => (
          <DeviceFrame key={frame.key} frame={frame}>
            <RunningCard
              key={restarts}
              frame={frame.key}
              theme={frame.theme}
              schemaVersion={frame.schemaVersion}
            />
          </DeviceFrame>
        ))}
        <DivKitFrame />
      </Sheet>
    </div>
  );
}
