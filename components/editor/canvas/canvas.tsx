import clsx from "clsx";
import { useEffect, useLayoutEffect, useRef, useState, type CSSProperties, type ReactNode } from "react";
import { CardView } from "@/sdk";
import { NodeMenu } from "../commands/node-menu";
import { DeviceFrame } from "../devices/device-frame";
import { useEditor, useEditorStore } from "../store/context";
import { usePreferences } from "../store/preferences";
import { activeFrameOf, canvasElement, elementOf } from "./dom";
import { Overlay } from "./overlay";
import { useCanvasPointer } from "./use-canvas-pointer";
import { useDrawnCard } from "./use-drawn-card";
import { usePanAndZoom } from "./use-pan-and-zoom";
import { CANVAS_MARGIN, useZoom, zoomToFit } from "./zoom";

function Frames(): ReactNode {
  const card = useDrawnCard();
  const frames = usePreferences((preferences) => preferences.frames);
  const chosen = useEditor((state) => state.activeFrame);
  const active = frames.find(({ key }) => key === chosen) ?? frames[0];
  return frames.map((frame) => (
    <DeviceFrame key={frame.key} frame={frame}>
      <div data-drawing>
        <CardView card={card} theme={frame.theme} still />
      </div>
      <Overlay card={card} frame={frame} active={frame === active} />
    </DeviceFrame>
  ));
}

/** Scales the frames, and takes up their scaled size so that the canvas scrolls over all of them. */
function Sheet({ children }: { children: ReactNode }): ReactNode {
  const { zoom } = useZoom();
  const sheet = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = sheet.current;
    if (!element) return;
    const observer = new ResizeObserver(() =>
      setSize({ width: element.offsetWidth, height: element.offsetHeight }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(zoomToFit, [size.width]);
  const room = { width: size.width * zoom, height: size.height * zoom, padding: CANVAS_MARGIN };
  return (
    <div className="mx-auto box-content overflow-clip" style={room}>
      <div
        ref={sheet}
        data-sheet
        className="flex w-max origin-top-left items-start gap-9"
        style={{ scale: zoom, "--zoom": zoom } as CSSProperties}
      >
        {children}
      </div>
    </div>
  );
}

/** Scrolls to a node that was chosen somewhere else, if none of it is in view. */
function useRevealSelection(): void {
  const store = useEditorStore();
  const lead = useEditor((state) => state.selection.at(-1));
  useEffect(() => {
    const element = lead === undefined ? undefined : elementOf(activeFrameOf(store.getState()), lead);
    const [box, view] = [element?.getBoundingClientRect(), canvasElement()?.getBoundingClientRect()];
    if (!box || !view || store.getState().dragging) return;
    if (box.bottom < view.top || box.top > view.bottom || box.right < view.left || box.left > view.right) {
      element?.scrollIntoView({ block: "center", inline: "nearest" });
    }
  }, [lead, store]);
}

const CONTENT = (
  <Sheet>
    <Frames />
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
        className={clsx(
          "min-h-0 flex-1 overflow-auto bg-[#efeff1] bg-[radial-gradient(#d2d2d8_1px,transparent_1px)] bg-size-[18px_18px] outline-none select-none",
          panning ? "cursor-grab" : "cursor-default",
        )}
      >
        {CONTENT}
      </div>
    </NodeMenu>
  );
}
