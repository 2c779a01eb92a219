import { isField } from "../../../form/rule";
import type { DeliveredNode } from "../../../resolve/delivered";

export const hasOwnTaps = ({ onTap, onLongPress }: DeliveredNode): boolean =>
  Boolean(onTap?.length || onLongPress?.length);

export function holdsTaps(node: DeliveredNode): boolean {
  if (node.type === "text") return Array.isArray(node.text) && node.text.some(({ onTap }) => onTap?.length);
  if (node.type === "video") return !node.hideControls;
  return node.type === "tabs" || isField(node) || (node.children ?? []).some(isTappable);
}

export function isTappable(node: DeliveredNode): boolean {
  return hasOwnTaps(node) || holdsTaps(node) || Boolean(node.repeat?.empty && isTappable(node.repeat.empty));
}
