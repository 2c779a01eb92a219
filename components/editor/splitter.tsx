import clsx from "clsx";
import type { KeyboardEvent, ReactNode } from "react";
import { clamp } from "@/lib/card/bounds";
import { startGesture } from "./gesture";
import { usePreferences } from "./store/preferences";

/** `grows` is the direction on screen in which dragging makes the panel larger. */
const PANELS = {
  leftWidth: {
    label: "Resize the left panel",
    min: 200,
    max: 480,
    axis: "x",
    grows: 1,
    place: "inset-y-0 -right-0.5 w-1",
  },
  rightWidth: {
    label: "Resize the inspector",
    min: 264,
    max: 520,
    axis: "x",
    grows: -1,
    place: "inset-y-0 -left-0.5 w-1",
  },
  dockHeight: {
    label: "Resize the bottom panel",
    min: 100,
    max: 600,
    axis: "y",
    grows: -1,
    place: "inset-x-0 -top-0.5 h-1",
  },
} as const;

const ARROWS: Record<string, number> = { ArrowLeft: -16, ArrowUp: -16, ArrowRight: 16, ArrowDown: 16 };

/** The draggable edge of a panel. */
export function Splitter({ panel }: { panel: keyof typeof PANELS }): ReactNode {
  const size = usePreferences((preferences) => preferences[panel]);
  const { label, min, max, axis, grows, place } = PANELS[panel];
  const resizeBy = (distance: number): void =>
    void usePreferences.setState({ [panel]: clamp(size + distance * grows, { min, max, integer: true }) });
  const onKeyDown = (event: KeyboardEvent): void => {
    const distance = ARROWS[event.key];
    if (distance === undefined) return;
    event.preventDefault();
    resizeBy(distance);
  };
  return (
    <div
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={axis === "x" ? "vertical" : "horizontal"}
      aria-valuenow={size}
      aria-valuemin={min}
      aria-valuemax={max}
      onKeyDown={onKeyDown}
      onPointerDown={(event) =>
        startGesture(event, {
          onMove: (dx, dy) => resizeBy(axis === "x" ? dx : dy),
          onCancel: () => resizeBy(0),
        })
      }
      className={clsx(
        "absolute z-20 touch-none outline-none hover:bg-accent/50 focus-visible:bg-accent",
        place,
        axis === "x" ? "cursor-col-resize" : "cursor-row-resize",
      )}
    />
  );
}
