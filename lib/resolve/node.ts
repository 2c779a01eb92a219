import type { Color } from "../card/color";
import type { Expanded } from "../card/expand";
import { definitionOf } from "../card/nodes";
import type { DeliveredSpan, Span } from "../card/spans";
import { withoutUndefined } from "../card/values";
import type { DeliveredNode } from "./delivered";
import { drawingOf, resolveLive } from "./live";
import {
  absoluteUrl,
  effectiveStyle,
  imageFacts,
  resolveColor,
  resolveStyle,
  type Surroundings,
} from "./style";

/** The keys that an app never sees as they are. */
const SERVER_KEYS = [
  "name",
  "style",
  "children",
  "fallback",
  "repeat",
  "each",
  "faults",
  "live",
  "readsLive",
  "readsFlow",
  "repeatsLive",
  "sample",
  "lacking",
  "hidden",
  "standIn",
];
/** On the canvas nothing is live: each value is its initial one. */
const LIVE_KEYS = ["visible", "state"];

/** Resolves one node's own keys. It goes by key, not by type, so a new node type needs no case here. */
export function resolveOwnKeys(node: Expanded, surroundings: Surroundings, design: boolean): DeliveredNode {
  const { library, baseUrl } = surroundings;
  const kept = Object.entries(node).filter(
    ([key]) => !SERVER_KEYS.includes(key) && !(design && LIVE_KEYS.includes(key)),
  );
  const resolved: Record<string, unknown> = Object.fromEntries(kept);
  // Alone it means nothing, and schema version 1 does not know it.
  if (!node.onVisible) delete resolved.visibility;
  for (const [key, value] of Object.entries(definitionOf(node.type).defaults ?? {})) resolved[key] ??= value;
  const style = resolveStyle(effectiveStyle(node, library.brand), surroundings);
  if (Object.keys(style).length > 0) resolved.style = style;
  if ("text" in node && Array.isArray(node.text))
    resolved.text = node.text.map((span) => resolveSpan(span, surroundings));
  if ("src" in node && node.src) resolved.src = absoluteUrl(node.src, baseUrl);
  // The sizes of the first picture would be wrong for the next.
  if (node.type === "image" && node.src && !node.live?.some(({ path }) => path[0] === "src"))
    Object.assign(resolved, imageFacts(node.src, surroundings));
  if ("poster" in node && node.poster) resolved.poster = absoluteUrl(node.poster, baseUrl);
  if (resolved.tint) resolved.tint = resolveColor(resolved.tint as Color, library.brand);
  const drawing = "icon" in node && drawingOf(node.icon, surroundings);
  if (drawing) resolved.drawing = drawing;
  if (node.live && !design) resolved.live = node.live.flatMap((live) => resolveLive(live, surroundings));
  if (node.each)
    resolved.repeat = withoutUndefined({ each: node.each, as: node.repeat?.as, limit: node.repeat?.limit });
  return resolved as unknown as DeliveredNode;
}

function resolveSpan({ style, ...span }: Span, surroundings: Surroundings): DeliveredSpan {
  return (style ? { ...span, style: resolveStyle(style, surroundings) } : span) as DeliveredSpan;
}
