import type { Anchor } from "../../card/style";

type Alignment = "start" | "center" | "end";

const ANCHORS: Record<Alignment, Record<Alignment, Anchor>> = {
  start: { start: "top-start", center: "top", end: "top-end" },
  center: { start: "start", center: "center", end: "end" },
  end: { start: "bottom-start", center: "bottom", end: "bottom-end" },
};

export function anchorOf(horizontal: Alignment, vertical: Alignment): Anchor {
  return ANCHORS[vertical][horizontal];
}
