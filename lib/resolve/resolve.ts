import type { Card } from "../card/card";
import { expandCard, expandForRequest, type Expanded } from "../card/expand";
import { definitionOf } from "../card/nodes";
import { defaultRequest, NOBODY, type Request } from "../card/request";
import { cardNeeds, versionOf } from "../card/schema-version";
import { nodeIn } from "../card/slots";
import { resultsOf } from "../expression/fold";
import type { DeliveredCard, DeliveredNode, Mark } from "./delivered";
import { markForDesign } from "./design";
import { envelope, runtimeKeys, type Drawn } from "./envelope";
import { beyondFormat, faultOf, unmetNeed, versionNeededBy, type Client, type Withheld } from "./needs";
import { resolveOwnKeys } from "./node";
import type { Surroundings } from "./style";

export interface ResolveContext extends Surroundings {
  /** The app to resolve for. Without one, everything can be drawn. */
  client?: Client;
  /** Design mode keeps and marks what a request would not get: hidden nodes and missing values. Nothing in it is live. */
  design?: boolean;
  /** Outside design mode: the stand-ins that a preview wants, such as those for components that only an app has. */
  marks?: readonly Mark[];
}

export type Resolution =
  | { served: true; card: DeliveredCard; fellBack: boolean; replaced: readonly Withheld[] }
  | ({ served: false } & Withheld);

/** A fallback can stand in for what is `unmet`, but nothing can for a `fault`. `hidden` is a fallback of "hide". */
type Outcome = Drawn | { hidden: Withheld } | { unmet: Withheld } | { fault: Withheld };
type Resolve = (node: Expanded) => Outcome;

/** The root, with what its format lacks of the card's own keys. */
type Root = Expanded & { lacking?: string };

const NO_BEHAVIOUR = { watch: undefined, timers: undefined, remember: undefined };

const HIDDEN: Resolution = {
  served: false,
  cause: "hidden",
  reason: "The card is hidden from this request.",
};

function hiddenByFallback(unmet: Withheld): Resolution {
  const reason = "The card's fallback hides it from this app.";
  return unmet.cause === "format"
    ? { served: false, ...unmet, reason: `${unmet.reason} ${reason}` }
    : { served: false, cause: "schema", reason };
}

/**
 * Returns a resolver that remembers each node. So an edit resolves only its own path of the tree,
 * and the parts of a version that are the same for everyone are resolved once.
 */
export function createResolver(context: ResolveContext): (card: Card, request?: Request) => Resolution {
  const outcomes = new WeakMap<Expanded, Outcome>();
  const { library, design, client } = context;

  const resolve: Resolve = (node) => {
    let outcome = outcomes.get(node);
    if (!outcome) outcomes.set(node, (outcome = orFallback(draw(node, context, resolve), node, resolve)));
    return outcome;
  };
  const accepts = (copy: Expanded): boolean => {
    return !("fault" in resolve(copy));
  };

  return (card, request = design ? defaultRequest(card) : NOBODY) => {
    const expanded = design
      ? expandCard(card, library.blocks, request)
      : expandForRequest(card, library.blocks, request, accepts);
    const { root, faults } = expanded;
    // An older app gets no state, watchers or timers, so a fault in those is no concern of its.
    const interactive = (client?.schemaVersion ?? Infinity) > 1;
    const fault = design ? undefined : faults.find(({ path }) => interactive || path.length === 0);
    if (fault) return { served: false, ...faultOf(fault) };
    if (!root) return HIDDEN;
    const lacking = interactive ? client?.format?.lacksInCard(runtimeKeys(expanded)) : undefined;
    const runs = lacking !== undefined || versionOf(cardNeeds(card)) > 1;
    const outcome = resolve(runs ? needingRuntime(root, lacking) : root);
    if ("hidden" in outcome) return hiddenByFallback(outcome.hidden);
    if ("unmet" in outcome || "fault" in outcome)
      return { served: false, ...("unmet" in outcome ? outcome.unmet : outcome.fault) };
    const kept = lacking === undefined ? expanded : { ...expanded, ...NO_BEHAVIOUR };
    return {
      served: true,
      card: envelope({ ...outcome, node: titled(outcome.node) }, kept, context, interactive && !design),
      fellBack: outcome.replaced.length > 0,
      replaced: outcome.replaced,
    };
  };
}

export function resolveCard(card: Card, context: ResolveContext, request?: Request): Resolution {
  return createResolver(context)(card, request);
}

/** A resolver for the canvas and thumbnails, where every card is drawn. By default it is drawn for its first sample. */
export function createDesignResolver(
  surroundings: Surroundings,
): (card: Card, request?: Request) => DeliveredCard {
  const resolve = createResolver({ ...surroundings, design: true });
  return (card, request) => {
    const resolution = resolve(card, request);
    if (!resolution.served) throw new Error(resolution.reason);
    return resolution.card;
  };
}

/** Watchers and timers make the root need version 2. The copies of a root that repeats are the ones with its fallback. */
function needingRuntime(root: Expanded, lacking?: string): Root {
  return root.key?.startsWith("/")
    ? { ...root, children: root.children?.map((copy) => needingRuntime(copy, lacking)) }
    : { ...root, readsLive: true, ...(lacking !== undefined && { lacking }) };
}

function orFallback(outcome: Outcome, { fallback }: Expanded, resolve: Resolve): Outcome {
  if (!("unmet" in outcome) || !fallback) return outcome;
  if (fallback === "hide") return { hidden: outcome.unmet };
  const replacement = resolve(fallback);
  return "node" in replacement
    ? { ...replacement, replaced: [outcome.unmet, ...replacement.replaced] }
    : replacement;
}

function draw(node: Root, context: ResolveContext, resolve: Resolve): Outcome {
  const { client, design } = context;
  const [ownFault] = design ? [] : (node.faults ?? []);
  const resolved = resolveOwnKeys(node, context, design ?? false);
  const format = client?.format;
  const unmet =
    (client && unmetNeed(node, client)) ??
    (format && beyondFormat(node, format, node.lacking ?? format.lacks(resolved)));
  if (unmet) return ownFault?.path.length === 0 ? { fault: faultOf(ownFault, node) } : { unmet };
  let fault = ownFault && faultOf(ownFault, node);

  const drawn = {
    schemaVersion: versionNeededBy(node),
    replaced: [] as Withheld[],
    families: new Set(familiesOf(resolved)),
  };
  const children: DeliveredNode[] = [];
  const empty = nodeIn(node, "empty");
  for (const branch of [...(node.children ?? []), ...(empty ? [empty] : [])]) {
    const outcome = resolve(branch);
    if ("hidden" in outcome) drawn.replaced.push(outcome.hidden);
    else if ("unmet" in outcome) return outcome;
    // A later child may yet call for a fallback, and then this fault would not be drawn.
    else if ("fault" in outcome) fault ??= outcome.fault;
    else {
      if (branch !== empty) children.push(titled(outcome.node, node.type === "tabs" ? branch : undefined));
      else if (resolved.repeat) resolved.repeat.empty = titled(outcome.node);
      drawn.schemaVersion = Math.max(drawn.schemaVersion, outcome.schemaVersion);
      drawn.replaced.push(...outcome.replaced);
      for (const family of outcome.families) drawn.families.add(family);
    }
  }
  if (fault) return { fault };
  if (definitionOf(node.type).flow) resolved.children = children;
  if (!design && !context.marks) return { ...drawn, node: resolved };
  return { ...drawn, node: markForDesign(node, resolved, context.marks) };
}

/** Only a child of tabs has a title, which schema version 1 does not know. A fallback keeps that of its node. */
function titled(node: DeliveredNode, tab?: Expanded): DeliveredNode {
  if (tab) return node.tab === undefined && tab.tab !== undefined ? { ...node, tab: tab.tab } : node;
  const { tab: title, ...untitled } = node;
  return title === undefined ? node : untitled;
}

/** The fonts that a node uses, now or once its live values change. */
function familiesOf({ style, live = [] }: DeliveredNode): string[] {
  const chosen = live
    .filter(({ path }) => path.at(-1) === "fontFamily")
    .flatMap(({ value }) => resultsOf(value));
  return [style?.fontFamily, ...chosen].filter((family) => typeof family === "string");
}
