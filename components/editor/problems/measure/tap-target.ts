import { isTappable } from "@/lib/audit/content";
import { onDevices } from "@/lib/audit/warning";
import type { CardNode } from "@/lib/card/card";
import { collapse, SIDES, sidesOf } from "@/lib/card/sides";
import type { Axis } from "@/lib/card/sizing";
import { setStyle, type Operation } from "@/lib/edit/operation";
import { isField } from "@/lib/form/rule";
import type { Finding } from "./finding";
import type { Layout, Piece } from "./scene";

const FINGER = 44;
const LIMITS = { width: ["minWidth", "maxWidth"], height: ["minHeight", "maxHeight"] } as const;

const isShort = (length: number): boolean => Math.round(length) < FINGER;

function enlarging({ id, type, style = {} }: CardNode, axis: Axis, length: number): Operation[] {
  if (!isShort(length)) return [];
  const [min, max] = LIMITS[axis];
  const freed = isShort(style[max] ?? FINGER) ? [setStyle(id, max, undefined)] : [];
  // An icon's glyph grows with its size, but not with its least size.
  if (typeof style[axis] === "number" && type !== "icon") return [...freed, setStyle(id, axis, FINGER)];
  if (type !== "text" || axis === "width") return [...freed, setStyle(id, min, FINGER)];
  // Padding keeps the words in the middle.
  const sides = sidesOf(style.padding);
  const more = Math.ceil((FINGER - length) / 2);
  const padding = collapse(SIDES, { ...sides, top: sides.top + more, bottom: sides.bottom + more });
  return [...freed, setStyle(id, "padding", padding)];
}

export function checkTapTarget(piece: Piece, layouts: Layout[]): Finding | undefined {
  if (!isTappable(piece.node) && !isField(piece.node)) return undefined;
  const small = layouts
    .map(({ device, shape }) => ({ device, box: shape(piece).box }))
    .filter(({ box }) => isShort(box.width) || isShort(box.height));
  if (small.length === 0) return undefined;
  const least = (axis: Axis): number => Math.min(...small.map(({ box }) => box[axis]));
  const [width, height] = [least("width"), least("height")];
  const where = onDevices(
    small.map(({ device }) => device),
    layouts.length,
  );
  return {
    kind: "tapTarget",
    node: piece.node.id,
    message: `At ${Math.round(width)} × ${Math.round(height)} it is hard to tap ${where}. A finger needs ${FINGER} × ${FINGER}.`,
    fixes: [],
    suggest: ([node]) => [
      {
        label: "Make it larger",
        operations: [...enlarging(node, "width", width), ...enlarging(node, "height", height)],
      },
    ],
  };
}
