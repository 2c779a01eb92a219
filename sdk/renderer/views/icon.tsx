import type { ReactNode } from "react";
import type { Drawing } from "@/lib/card/icon";
import { sidesOf } from "@/lib/card/sides";
import { box, type ViewProps } from "../box";

const DEFAULT_SIDE = 20;

export function glyph(drawing: Drawing | undefined, side: number | string): ReactNode {
  const viewBox = drawing?.viewBox ?? 24;
  return (
    <svg
      aria-hidden="true"
      viewBox={`0 0 ${viewBox} ${viewBox}`}
      fill="none"
      stroke="currentColor"
      strokeWidth={drawing?.strokeWidth}
      strokeLinecap="round"
      strokeLinejoin="round"
      style={{ display: "block", flex: "none", width: side, height: side }}
    >
      {drawing?.paths.map((path, index) => (
        <path key={index} d={path} />
      ))}
    </svg>
  );
}

export function iconView(props: ViewProps<"icon">): ReactNode {
  const { width, height } = props.sizes;
  const { top, end, bottom, start } = sidesOf(props.node.style?.padding);
  const room = Math.min(
    typeof width === "number" ? width - start - end : Infinity,
    typeof height === "number" ? height - top - bottom : Infinity,
  );
  const side = room === Infinity ? DEFAULT_SIDE : Math.max(0, room);
  return box(
    props,
    { display: "flex", alignItems: "center", justifyContent: "center" },
    glyph(props.node.drawing, side),
  );
}
