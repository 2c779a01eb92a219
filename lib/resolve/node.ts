import type { Expanded } from "../card/expand";
import type { DeliveredSpan, Span } from "../card/spans";
import { own } from "../card/values";
import type { DeliveredNode } from "./delivered";
import { absoluteUrl, effectiveStyle, imageFacts, resolveStyle, type Surroundings } from "./style";

/** Resolves one node's own keys. It goes by key, not by type, so a new node type needs no case here. */
export function resolveOwnKeys(node: Expanded, surroundings: Surroundings): DeliveredNode {
  const {
    name: _name,
    fault: _fault,
    fallback: _fallback,
    children: _children,
    style: _style,
    ...keys
  } = node;
  const resolved: Record<string, unknown> = keys;
  // Only the canvas shows it: see `markForDesign`.
  delete resolved.standIn;
  const style = resolveStyle(effectiveStyle(node, surroundings.library.brand), surroundings);
  if (Object.keys(style).length > 0) resolved.style = style;
  if ("text" in node && Array.isArray(node.text))
    resolved.text = node.text.map((span) => resolveSpan(span, surroundings));
  if ("src" in node && node.src) {
    Object.assign(
      resolved,
      { src: absoluteUrl(node.src, surroundings.baseUrl) },
      imageFacts(node.src, surroundings),
    );
  }
  const paths = "icon" in node && node.icon && own(surroundings.library.icons, node.icon);
  if (paths) resolved.drawing = { viewBox: 24, strokeWidth: 2, paths };
  return resolved as unknown as DeliveredNode;
}

function resolveSpan({ style, ...span }: Span, surroundings: Surroundings): DeliveredSpan {
  return style ? { ...span, style: resolveStyle(style, surroundings) } : span;
}
