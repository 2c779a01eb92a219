import clsx from "clsx";
import { useRef, type ReactNode } from "react";
import { CardView } from "@/sdk";
import { NodeMenu } from "../commands/node-menu";
import { DeviceFrame } from "../devices/device-frame";
import { DivKitFrame } from "../divkit/frame";
import { useEditor } from "../store/context";
import { usePreferences } from "../store/preferences";
import { AsFrameGets } from "../target/older-drawing";
import { Overlay } from "./overlay";
import { CANVAS_CLASS, Sheet } from "./sheet";
import { useCanvasPointer } from "./use-canvas-pointer";
import { useDrawnCard } from "./use-drawn-card";
import { usePanAndZoom } from "./use-pan-and-zoom";
import { useRevealSelection } from "./use-reveal-selection";

function Frames(): ReactNode {
  const card = useDrawnCard();
  const frames = usePreferences((preferences) => preferences.frames);
  const chosen = useEditor((state) => state.activeFrame);
  const active = frames.find(({ key }) => key === chosen) ?? frames[0];
  return frames.map((frame) => (
    <DeviceFrame key={frame.key} frame={frame}>
      <AsFrameGets frame={frame} latest={card}>
        {(card) => (
          <>
            <div data-drawing>
              <CardView card={card} theme={frame.theme} still />
            </div>
            <Overlay card={card} frame={frame} active={frame === active} />
          </>
        )}
      </AsFrameGets>
    </DeviceFrame>
  ));
}

/** Native formats get only the main screen. */
function NativeFrame(): ReactNode {
  return useEditor((state) => state.screen === undefined) && <DivKitFrame />;
}

const CONTENT = (
  <Sheet>
    <Frames />
    <NativeFrame />
  </Sheet>
);

export function Canvas(): ReactNode {
  const canvas = useRef<HTMLDivElement>(null);
  const { panning, onPointerDownCapture } = usePanAndZoom(canvas);
  const pointer = useCanvasPointer();
  useRevealSelection();
  return (
    <NodeMenu>
      <div
        ref={canvas}
        data-canvas
        data-keys="canvas"
        role="region"
        aria-label="Canvas"
        tabIndex={0}
        onPointerDownCapture={onPointerDownCapture}
        {...pointer}
        className={clsx(CANVAS_CLASS, "select-none", panning ? "cursor-grab" : "cursor-default")}
      >
        {CONTENT}
      </div>
    </NodeMenu>
  );
}
