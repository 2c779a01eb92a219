import clsx from "clsx";
import type { ReactNode } from "react";
import type { Color } from "@/lib/card/color";
import { colorIn } from "@/lib/resolve/style";
import { useLibrary } from "../../../library/use-library";

export const CHECKS = "repeating-conic-gradient(#d4d4d8 0 25%, #fff 0 50%) 0 0 / 8px 8px";

/** A colour's light and dark values, split on the diagonal. */
export function Swatch({ color, className }: { color: Color; className: string }): ReactNode {
  const { brand } = useLibrary().library;
  const halves = `linear-gradient(135deg, ${colorIn(color, "light", brand)} 50%, ${colorIn(color, "dark", brand)} 50%)`;
  return (
    <span
      className={clsx("block shrink-0 rounded inset-ring inset-ring-black/15", className)}
      style={{ background: `${halves}, ${CHECKS}` }}
    />
  );
}
