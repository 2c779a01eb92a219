import type { Font } from "../card/brand";
import type { Card } from "../card/card";
import { expandCard, type Expanded } from "../card/expand";
import { definitionOf } from "../card/nodes";
import type { DeliveredCard, DeliveredNode } from "./delivered";
import { markForDesign } from "./design";
import { unmetNeed, type Client } from "./needs";
import { resolveOwnKeys } from "./node";
import { absoluteUrl, resolveColor, type Surroundings } from "./style";

export interface ResolveContext extends Surroundings {
  /** The app to resolve for. "design" is the canvas, which keeps and marks what an app would not get. */
  client: Client | "design";
}

export type Resolution = { served: true; card: DeliveredCard } | { served: false; reason: string };

/** A subtree as delivered, with what the card's envelope must say about it. */
interface Drawn {
  node: DeliveredNode;
  schemaVersion: number;
  families: readonly string[];
}

/** A fallback can stand in for what is `unmet`, but nothing can for a `fault`. */
type Outcome = Drawn | "hidden" | { unmet: string } | { fault: string };

/** Returns a resolver that remembers each node, so that an edit resolves only its own path of the tree. */
export function createResolver(context: ResolveContext): (card: Card) => Resolution {
  const outcomes = new WeakMap<Expanded, Outcome>();

  const resolve = (node: Expanded): Outcome => {
    let outcome = outcomes.get(node);
    if (!outcome) {
      outcome = draw(node, context, resolve);
      if (outcome !== "hidden" && "unmet" in outcome && node.fallback) {
        outcome = node.fallback === "hide" ? "hidden" : resolve(node.fallback);
      }
      outcomes.set(node, outcome);
    }
    return outcome;
  };

  return (card) => {
    const outcome = resolve(expandCard(card, context.library.blocks));
    if (outcome === "hidden") return { served: false, reason: "The card's fallback hides it from this app." };
    if ("unmet" in outcome) return { served: false, reason: outcome.unmet };
    if ("fault" in outcome) return { served: false, reason: outcome.fault };
    return { served: true, card: envelope(outcome, context) };
  };
}

export function resolveCard(card: Card, context: ResolveContext): Resolution {
  return createResolver(context)(card);
}

/** A resolver for the canvas and thumbnails, where every card is drawn. */
export function createDesignResolver(surroundings: Surroundings): (card: Card) => DeliveredCard {
  const resolve = createResolver({ ...surroundings, client: "design" });
  return (card) => {
    const resolution = resolve(card);
    if (!resolution.served) throw new Error(resolution.reason);
    return resolution.card;
  };
}

function draw(node: Expanded, context: ResolveContext, resolve: (node: Expanded) => Outcome): Outcome {
  const unmet = context.client !== "design" && unmetNeed(node, context.client);
  if (unmet) return { unmet: node.fault?.message ?? unmet };
  let fault = context.client === "design" ? undefined : node.fault?.message;
  const definition = definitionOf(node.type);
  const resolved = resolveOwnKeys(node, context);
  const families = new Set(resolved.style?.fontFamily ? [resolved.style.fontFamily] : []);
  let { schemaVersion } = definition;
  const children: DeliveredNode[] = [];
  for (const child of node.children ?? []) {
    const outcome = resolve(child);
    if (outcome === "hidden") continue;
    if ("unmet" in outcome) return outcome;
    // A later child may yet call for a fallback, and then this fault would not be drawn.
    if ("fault" in outcome) {
      fault ??= outcome.fault;
      continue;
    }
    children.push(outcome.node);
    schemaVersion = Math.max(schemaVersion, outcome.schemaVersion);
    for (const family of outcome.families) families.add(family);
  }
  if (fault) return { fault };
  if (definition.flow) resolved.children = children;
  const shown = context.client === "design" ? markForDesign(node, resolved) : resolved;
  return { node: shown, schemaVersion, families: [...families] };
}

function envelope(
  { node, schemaVersion, families }: Drawn,
  { library, baseUrl }: Surroundings,
): DeliveredCard {
  const fonts: Font[] = library.brand.fonts
    .filter((font) => families.includes(font.family))
    .map((font) => ({ ...font, src: absoluteUrl(font.src, baseUrl) }));
  const root = { ...node, style: { color: resolveColor("$text", library.brand), ...node.style } };
  return { schemaVersion, ...(fonts.length > 0 && { fonts }), root };
}
